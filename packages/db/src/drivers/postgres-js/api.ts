/* The parts of the documented interface of postgres.js that this package uses. */
import type { Socket } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import type { Awaitable } from '@seq/core/engine';
import type { Parse } from '../../read/rows.js';

export interface Column {
  readonly name: string;
  readonly type: number;
  readonly parser?: Parse<string> | null | undefined;
}

export interface Result extends ReadonlyArray<unknown> {
  readonly command: string | null;
  readonly count: number | null;
  readonly columns: readonly Column[] | null;
}

export type ChooseParser = (column: Column, index: number) => Parse<string> | null | undefined;

export interface CustomType {
  readonly to: number | string;
  readonly serialize?: (value: unknown) => unknown;
}

/** The options of `postgres()`, as it has parsed them. */
export interface Options {
  max: number;
  connect_timeout: number;
  readonly path?: string | false;
  readonly ssl: boolean | string | ConnectionOptions;
  readonly sslnegotiation?: string | null;
  readonly socket?: (options: Options, host: string, port: number) => Awaitable<Socket>;
  readonly types: Readonly<Record<string, CustomType>>;
}

export interface PendingQuery extends PromiseLike<Result | Result[]> {
  raw(): this;
  values(): this;
  cursor(rows: number, onBatch: (batch: Result) => unknown): this;
  forEach(onRow: (row: unknown) => void): this;
}

export interface Sql {
  (strings: readonly string[], ...args: unknown[]): PendingQuery;
  unsafe(text: string, values?: readonly unknown[], options?: object): PendingQuery;
  file(...args: unknown[]): PendingQuery;
  /** It has a method for each custom type. */
  readonly typed: (value: unknown, type: number) => unknown;
  /** Only a reserved connection has it. */
  release?(): void;
}

export interface Pool extends Sql {
  readonly options: Options;
  /** Only version 4 has it. */
  readonly stats?: Readonly<Record<'connections' | 'opening' | 'leased' | 'waiting', number>>;
  reserve(): Promise<Sql> & { cancel?(): unknown };
}
