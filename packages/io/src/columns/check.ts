/** Turns the user's `columns` and `schema` into checked columns. */
import { attempt, isHalt, misuse, warnUnknown, type OptionNames } from '@seq/core/engine';
import { checkChoice } from '../base/checks.js';
import { OMITTED, type Column, type Fallback } from './column.js';
import { columnShape } from './schema/column-schema.js';
import { isSchema, type Shape } from './schema/json-schema.js';
import { checkSchema, underivable } from './schema/row-schema.js';
import type { ColumnSpec, Conventions, TypeName } from './spec.js';
import { currencyOf } from './types/currencies.js';
import { zoneOf } from './types/zones.js';

/** The options of a reader that concern its columns. */
export interface TableOptions extends Conventions {
  readonly columns?: unknown;
  readonly schema?: unknown;
  readonly requireColumns?: boolean | undefined;
  readonly nulls?: readonly string[] | undefined;
}

/** The reader's options that apply to all its columns. */
interface Shared extends Conventions {
  readonly nulls: ReadonlySet<string> | undefined;
  readonly drafts: boolean;
  readonly requireColumns: boolean;
  readonly inLooseSchema: boolean;
}

const COMMON_OPTIONS: OptionNames<Omit<ColumnSpec, 'exact' | 'currency' | 'serials' | 'timeZone'>> =
  { type: 1, from: 1, optional: 1, nulls: 1, ifAbsent: 1, decimal: 1, dateOrder: 1 };

/** The types, with the options that only some of them take. */
const TYPES: Readonly<Record<TypeName, Partial<OptionNames<ColumnSpec>>>> = {
  string: {},
  number: { exact: 1 },
  integer: { exact: 1 },
  bigint: { exact: 1 },
  money: { exact: 1, currency: 1 },
  percent: { exact: 1 },
  boolean: {},
  date: { serials: 1 },
  datetime: { serials: 1, timeZone: 1 },
};

const NULL: Fallback = { value: null };

function isStrings(list: unknown): list is readonly string[] {
  return Array.isArray(list) && list.every((item) => typeof item === 'string');
}

function checkTimeZone(name: string, timeZone: unknown): string | undefined {
  if (timeZone === undefined) return undefined;
  const expected = 'a time zone such as "Europe/Berlin"';
  if (typeof timeZone !== 'string') return misuse(name, expected, timeZone);
  return isHalt(attempt(() => zoneOf(timeZone)))
    ? misuse(name, expected, timeZone, RangeError)
    : timeZone;
}

function checkCurrency(name: string, currency: unknown): string | undefined {
  if (currency === undefined || currency === 'any') return currency;
  const known = typeof currency === 'string' ? currencyOf(currency) : undefined;
  return known ?? misuse(name, 'a code such as "EUR", a sign such as "$", or "any"', currency);
}

export function checkNulls(name: string, nulls: unknown): ReadonlySet<string> | undefined {
  if (nulls === undefined) return undefined;
  if (!isStrings(nulls)) return misuse(name, 'an array of strings', nulls);
  return new Set(nulls.map((marker) => marker.trim()));
}

function checkConventions(name: string, own: Conventions, shared?: Conventions): Conventions {
  const decimal = checkChoice(`${name} decimal`, own.decimal, ['.', ',']);
  const dateOrder = checkChoice(`${name} dateOrder`, own.dateOrder, ['dmy', 'mdy', 'ymd']);
  return {
    decimal: decimal ?? shared?.decimal,
    dateOrder: dateOrder ?? shared?.dateOrder,
    timeZone: checkTimeZone(`${name} timeZone`, own.timeZone) ?? shared?.timeZone,
  };
}

/**
 * Checks a column's `type`, and takes it apart. `field` is what the row's schema says of the
 * column.
 */
function checkType(
  name: string,
  type: unknown,
  field: Shape | undefined,
): Pick<Column, 'type' | 'schema' | 'isoPattern'> & { shape?: Shape; endsInQuestion?: boolean } {
  // Schemas are tested for before functions, since an arktype schema is a function too.
  if (isSchema(type)) {
    const shape = columnShape(type);
    return { type: shape.type ?? 'string', schema: type, isoPattern: shape.isoPattern, shape };
  }
  const plain = { schema: undefined, isoPattern: undefined };
  if (typeof type === 'function') return { ...plain, type: type as Column['type'] };
  if (type === undefined && field?.type) {
    return { ...plain, type: field.type, isoPattern: field.isoPattern };
  }
  const bare = typeof type === 'string' ? type.replace(/\?$/, '') : '';
  if (!Object.hasOwn(TYPES, bare)) {
    misuse(name, `a function, a schema or one of ${Object.keys(TYPES).join(', ')}`, type);
  }
  const isoPattern = bare === 'datetime' ? field?.isoPattern : undefined;
  return { ...plain, type: bare as TypeName, isoPattern, endsInQuestion: bare !== type };
}

function specOf(given: unknown): Partial<ColumnSpec> {
  const isSpec = typeof given === 'object' && given !== null && !isSchema(given);
  return isSpec ? given : ({ type: given } as Partial<ColumnSpec>);
}

/**
 * The values that a schema's field takes for an empty cell, and for a cell that is one of the
 * `nulls`.
 */
function fallbacksOf(shape: Shape | undefined): Partial<Record<'empty' | 'null', Fallback>> {
  if (shape?.omissible) {
    return { empty: { value: OMITTED }, null: shape.nullable ? NULL : { value: OMITTED } };
  }
  return shape?.nullable ? { empty: NULL, null: NULL } : {};
}

function checkColumn(
  name: string,
  key: string,
  spec: Partial<ColumnSpec>,
  shared: Shared,
  field?: Shape,
): Column {
  const { shape, endsInQuestion, ...typed } = checkType(name, spec.type, field);
  const own = typeof typed.type === 'string' ? TYPES[typed.type] : {};
  warnUnknown(name, spec, { ...COMMON_OPTIONS, ...own });
  const from = [spec.from ?? key].flat();
  if (!isStrings(from) || !from.length) {
    misuse(`${name} from`, 'a string or an array of one or more', spec.from);
  }
  const nulls = checkNulls(`${name} nulls`, spec.nulls);
  const optional = endsInQuestion || spec.optional ? NULL : undefined;
  const fallbacks = fallbacksOf(shape ?? field);
  const hasIfAbsent = 'ifAbsent' in spec;
  const bySchema = shared.requireColumns ? undefined : fallbacksOf(field).empty;
  const ifAbsent = hasIfAbsent ? { value: spec.ifAbsent } : bySchema;
  const flag = (option: 'exact' | 'serials'): boolean =>
    !!own[option] && !!checkChoice(`${name} ${option}`, spec[option], [true, false]);
  return {
    key,
    from,
    ...typed,
    ...checkConventions(name, spec, shared),
    exact: flag('exact'),
    serials: flag('serials'),
    currency: own.currency && checkCurrency(`${name} currency`, spec.currency),
    nulls: nulls ? (nulls.size ? nulls : undefined) : shared.nulls,
    ifEmpty: fallbacks.empty ?? optional,
    ifNull: fallbacks.null ?? (nulls ? NULL : optional),
    ifAbsent,
    hasIfAbsent,
    mayBeAbsent: !!ifAbsent,
    inLooseSchema: shared.inLooseSchema,
    drafts: shared.drafts,
  };
}

export function checkColumns(caller: string, options: TableOptions): Column[] | undefined {
  const { columns, schema } = options;
  const nulls = checkNulls(`${caller} nulls`, options.nulls);
  const conventions = checkConventions(caller, options);
  const drafts = schema !== undefined;
  const requireColumns = !!checkChoice(`${caller} requireColumns`, options.requireColumns, [
    true,
    false,
  ]);
  if (columns === undefined && schema === undefined) return undefined;
  const isObject = typeof columns === 'object' && columns !== null && !Array.isArray(columns);
  const specs = new Map(Object.entries(isObject ? columns : {}));
  if (columns !== undefined && (!isObject || isSchema(columns) || !(specs.size || drafts))) {
    const hint = isSchema(columns) ? ' (a schema for the row goes in `schema`)' : '';
    return misuse(`${caller} columns`, `an object with a type for each column${hint}`, columns);
  }

  const row = drafts ? checkSchema(caller, schema, specs.size > 0) : undefined;
  const fields = row?.fields;
  const keys = [...(fields?.size ? fields : specs).keys()];
  const stray = [...specs.keys()].find((key) => !keys.includes(key));
  if (stray !== undefined) {
    misuse(`${caller} columns`, `only fields of the schema (${keys.join(', ')})`, stray);
  }
  const untyped = keys.filter(
    (key) => fields?.has(key) && !fields.get(key)?.type && !specOf(specs.get(key)).type,
  );
  if (untyped.length) underivable(caller, untyped);
  const shared = { ...conventions, nulls, drafts, requireColumns, inLooseSchema: !!row?.isLoose };
  return keys.map((key) =>
    checkColumn(`${caller} column ${key}`, key, specOf(specs.get(key)), shared, fields?.get(key)),
  );
}
