import type { Awaitable } from '@seq/core/engine';
import type { Link } from '../connection/link.js';
import type { Plan } from './options.js';

/** Where rows go. */
export interface Target extends Pick<Plan, 'table' | 'onConflict'> {
  readonly columns: readonly string[];
}

/** Inserts into one table on one connection. */
export interface Inserter {
  /** Inserts the values of `count` rows, and gives how many were written. */
  insert(values: unknown[], count: number): Awaitable<number>;
  close?(): void;
}

/** Numbers below this size go to every driver as they are, so a batch may skip `encode` for them. */
export const PLAIN_NUMBER = 1e15;

/** What a driver can bind. */
export interface Encoding {
  /** The most values in one statement. */
  readonly maxParameters: number;
  /** Converts a value that the driver would refuse or misread, or throws. */
  readonly encode?: (value: unknown) => unknown;
}

/** What differs between databases in an import. */
export interface Dialect<L extends Link> extends Encoding {
  readonly begin: string;
  inserter(link: L, target: Target): Awaitable<Inserter>;
}

/** Quotes a name, whatever it holds. */
export function quote(name: string, mark = '"'): string {
  // The protocols end a statement's text there.
  if (name.includes('\0')) throw new Error(`the name ${JSON.stringify(name)} holds a NUL`);
  return mark + name.replaceAll(mark, mark + mark) + mark;
}

/** The columns that a conflicting row overwrites. With none, that row is skipped. */
export function overwritten({ columns, onConflict }: Target): readonly string[] {
  if (typeof onConflict !== 'object') return [];
  const absent = onConflict.update?.find((column) => !columns.includes(column));
  if (absent !== undefined) {
    throw new Error(
      `onConflict would erase ${JSON.stringify(absent)}, which is outside the columns (${columns.join(', ')}): drop it from update, or give it in the rows`,
    );
  }
  return onConflict.update ?? columns.filter((column) => !onConflict.key.includes(column));
}

export function handlesConflicts({ onConflict = 'error' }: Target): boolean {
  return onConflict !== 'error';
}

/** The `ON CONFLICT` clause of PostgreSQL and SQLite. */
export function conflictClause(target: Target): string {
  if (!handlesConflicts(target)) return '';
  const { onConflict } = target;
  const key =
    typeof onConflict === 'object' ? `(${onConflict.key.map((c) => quote(c)).join()})` : '';
  const updates = overwritten(target).map((c) => `${quote(c)} = excluded.${quote(c)}`);
  return ` ON CONFLICT ${key} DO ${updates.length ? `UPDATE SET ${updates.join()}` : 'NOTHING'}`;
}

export interface Syntax {
  readonly quoteMark: string;
  /** The placeholder with this number, counted from 1. */
  readonly placeholder: (n: number) => string;
  readonly suffix: string;
}

/** Makes the function that writes the statement for a number of rows. */
export function insertSql({ table, columns }: Target, syntax: Syntax): (count: number) => string {
  const quoted = (name: string): string => quote(name, syntax.quoteMark);
  const head = `INSERT INTO ${table.map(quoted).join('.')} (${columns.map(quoted).join()}) VALUES `;
  return (count) => {
    let n = 0;
    const tuple = (): string => `(${columns.map(() => syntax.placeholder(++n)).join()})`;
    return head + Array.from({ length: count }, tuple).join() + syntax.suffix;
  };
}

/** Enough for a batch and the halves that it is split into. */
const KEPT = 24;

/** Keeps the statements for the numbers of rows used last. */
export class Statements<S> {
  readonly #kept = new Map<number, S>();
  readonly #make: (count: number) => S;
  readonly #drop: ((statement: S) => void) | undefined;

  constructor(make: (count: number) => S, drop?: (statement: S) => void) {
    this.#make = make;
    this.#drop = drop;
  }

  for(count: number): S {
    const statement = this.#kept.get(count) ?? this.#make(count);
    this.#kept.delete(count);
    this.#kept.set(count, statement);
    this.trim(KEPT);
    return statement;
  }

  trim(size: number): void {
    for (const [count, statement] of this.#kept) {
      if (this.#kept.size <= size) return;
      this.#kept.delete(count);
      this.#drop?.(statement);
    }
  }
}
