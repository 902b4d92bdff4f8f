import { misuse } from '@seq/core/engine';
import type { Result } from 'neverthrow';
import { checkChoice } from '../checks.js';
import type { DateOrder } from './days.js';
import type { Decimal } from './numbers.js';

interface Values {
  string: string;
  number: number;
  integer: number;
  bigint: bigint;
  boolean: boolean;
  /** `YYYY-MM-DD`, which no time zone can shift. */
  date: string;
  datetime: Date;
}

export type TypeName = keyof Values;

/** Reads a cell that is trimmed and not empty. */
export type CellReader = (cell: string) => Result<unknown, unknown>;

/** A column's type. With `?`, an empty cell is `null`. */
export type ColumnType = TypeName | `${TypeName}?` | CellReader;

/** How numbers and dates are written, where the file does not show it. */
export interface Conventions {
  /** The sign before a fraction. */
  readonly decimal?: Decimal | undefined;
  /** The order in dates such as `03/04/2024`. Two-digit years need it too. */
  readonly dateOrder?: DateOrder | undefined;
}

/** A column with more than a type. */
export interface ColumnSpec extends Conventions {
  readonly type: ColumnType;
  /** The header, if it is not the column's key. */
  readonly from?: string | undefined;
  /** Does for a function what `?` does for a named type. */
  readonly optional?: boolean | undefined;
}

/** The `columns` of `readCsv`: the keys of a row, and their types. */
export type Columns = Readonly<Record<string, ColumnType | ColumnSpec>>;

type OkOf<R> = R extends { isOk(): boolean; readonly value: infer T } ? T : never;

type ValueOf<C> = C extends { readonly type: infer T }
  ? ValueOf<T> | ('optional' extends keyof C ? (true extends C['optional'] ? null : never) : never)
  : C extends `${infer Name extends TypeName}?`
    ? Values[Name] | null
    : C extends TypeName
      ? Values[C]
      : C extends (cell: string) => infer R
        ? OkOf<R>
        : never;

/** The row that `readCsv` gives for these `columns`. */
export type RowOf<C extends Columns> = { -readonly [Key in keyof C]: ValueOf<C[Key]> } & {};

/** A column, checked and with every default filled in. */
export interface Column extends Conventions {
  readonly key: string;
  readonly from: string;
  readonly type: TypeName | CellReader;
  readonly optional: boolean;
}

const TYPE_NAMES = ['string', 'number', 'integer', 'bigint', 'boolean', 'date', 'datetime'];

function checkConventions(name: string, own: Conventions, shared?: Conventions): Conventions {
  const decimal = checkChoice(`${name} decimal`, own.decimal, ['.', ',']);
  const dateOrder = checkChoice(`${name} dateOrder`, own.dateOrder, ['dmy', 'mdy', 'ymd']);
  return { decimal: decimal ?? shared?.decimal, dateOrder: dateOrder ?? shared?.dateOrder };
}

function checkColumn(name: string, key: string, given: unknown, shared: Conventions): Column {
  const spec = (typeof given === 'object' && given ? given : { type: given }) as ColumnSpec;
  const { type, from = key, optional = false } = spec;
  if (typeof from !== 'string') misuse(`${name} from`, 'a string', from);
  const column = { key, from, ...checkConventions(name, spec, shared) };
  if (typeof type === 'function') return { ...column, type, optional };
  const bare = typeof type === 'string' ? type.replace(/\?$/, '') : '';
  if (!TYPE_NAMES.includes(bare))
    misuse(name, `a function or one of ${TYPE_NAMES.join(', ')}`, type);
  return { ...column, type: bare as TypeName, optional: optional || bare !== type };
}

export function checkColumns(
  caller: string,
  options: Conventions & { readonly columns?: unknown },
): Column[] | undefined {
  const { columns } = options;
  const shared = checkConventions(caller, options);
  if (columns === undefined) return undefined;
  if (typeof columns !== 'object' || Array.isArray(columns) || !Object.keys(columns ?? {}).length) {
    return misuse(`${caller} columns`, 'an object with a type for each column', columns);
  }
  return Object.entries(columns as Columns).map(([key, given]) =>
    checkColumn(`${caller} column ${key}`, key, given, shared),
  );
}
