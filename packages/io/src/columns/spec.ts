import type { StandardSchema } from '@seq/err';
import type { Result } from 'neverthrow';
import type { DateOrder } from './types/days.js';
import type { Decimal } from './types/numbers.js';

interface Values {
  string: string;
  number: number;
  integer: number;
  bigint: bigint;
  money: number;
  /** The fraction: `7.1%` is 0.071. */
  percent: number;
  boolean: boolean;
  /** `YYYY-MM-DD`, which no time zone can shift. */
  date: string;
  datetime: Date;
}

export type TypeName = keyof Values;

/** Reads a cell that is trimmed and not empty. */
export type CellFunction = (cell: string) => Result<unknown, unknown>;

/** A column's type: a name, a function or a Standard Schema. With `?`, an empty cell is `null`. */
export type ColumnType = TypeName | `${TypeName}?` | CellFunction | StandardSchema;

/** How numbers and dates are written, where the file does not show it. */
export interface Conventions {
  /** The sign before a fraction. */
  readonly decimal?: Decimal | undefined;
  /** The order in dates such as `03/04/2024`. Two-digit years need it too. */
  readonly dateOrder?: DateOrder | undefined;
  /** The zone of times that have no offset, such as `'Europe/Berlin'`. The default is UTC. */
  readonly timeZone?: string | undefined;
}

/** A column with more than a type. */
export interface ColumnSpec extends Conventions {
  readonly type: ColumnType;
  /** The header, if it is not the column's key. Of several, the first that the file has is read. */
  readonly from?: string | readonly string[] | undefined;
  /** Does for a function what `?` does for a named type. */
  readonly optional?: boolean | undefined;
  /** The cells that are `null` in this column, in place of the reader's `nulls`. */
  readonly nulls?: readonly string[] | undefined;
  /** The file may lack the column, and every row then has this value. */
  readonly ifAbsent?: unknown;
  /** Gives a number as a plain string with every digit, such as `'-1200.50'`. */
  readonly exact?: boolean | undefined;
  /** The currency of `money`, such as `'EUR'` or `'$'`, or `'any'`. The default is that of the opening rows. */
  readonly currency?: string | undefined;
  /** Reads a spreadsheet's day numbers, such as `45322`, as dates. */
  readonly serials?: boolean | undefined;
}

/** The `columns` of `readCsv`: the keys of a row, and their types. */
export type Columns = Readonly<Record<string, ColumnType | ColumnSpec>>;

type KeysOf<T> = T extends unknown ? keyof T & string : never;

/** The `columns` beside a `schema`: how some of its fields are read. They may leave out the `type`. */
export type Overrides<S> = S extends {
  readonly '~standard': { readonly types?: { readonly input: infer Input } | undefined };
}
  ? {
      readonly [Key in unknown extends Input ? string : KeysOf<Input>]?:
        ColumnType | Partial<ColumnSpec>;
    }
  : Readonly<Record<string, ColumnType | Partial<ColumnSpec>>>;

/** What a Standard Schema gives. */
export type OutputOf<S> = S extends StandardSchema<infer Output> ? Output : never;

type OkOf<R> = R extends { isOk(): boolean; readonly value: infer T } ? T : never;

/** An option of a column, or `Otherwise` if it has none. */
type OptionOf<C, Key extends string, Otherwise> = Key extends keyof C ? C[Key] : Otherwise;

type NamedValue<Name extends TypeName, Exact> = Values[Name] extends number | bigint
  ? Exact extends true
    ? string
    : Values[Name]
  : Values[Name];

type TypeValue<T, Exact> = T extends StandardSchema
  ? OutputOf<T>
  : T extends `${infer Name extends TypeName}?`
    ? NamedValue<Name, Exact> | null
    : T extends TypeName
      ? NamedValue<T, Exact>
      : T extends (cell: string) => infer R
        ? OkOf<R>
        : never;

type NullOf<C> =
  | (true extends OptionOf<C, 'optional', false> ? null : never)
  | (OptionOf<C, 'nulls', undefined> extends readonly [] | undefined ? never : null);

type ValueOf<C> = C extends ColumnType
  ? TypeValue<C, false>
  : C extends { readonly type: infer T }
    ? TypeValue<T, OptionOf<C, 'exact', false>> | NullOf<C> | OptionOf<C, 'ifAbsent', never>
    : never;

/** The row that `readCsv` gives for these `columns`. */
export type RowOf<C extends Columns> = { -readonly [Key in keyof C]: ValueOf<C[Key]> } & {};
