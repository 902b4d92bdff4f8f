import type { Cells } from './cells.js';
import { OMITTED, type Column, type Fallback } from './column.js';
import type { Settled } from './conventions.js';
import { parserOf } from './parsers.js';
import { Refusal } from './refusal.js';
import { schemaCheck } from './schema/column-schema.js';

/** A column, bound to its place in a file. */
export interface Field {
  readonly column: Column;
  /** Its place in a row, or -1 if the file lacks it. */
  readonly index: number;
  readonly settled: Settled;
}

/** Gives a field's value in the current row: `OMITTED`, a `Refusal`, or what the cell holds. */
export type Getter = () => unknown;

const NOT_OPTIONAL = new Refusal(
  'a value',
  'that is one of the `nulls`, so make the column optional, or give it `nulls` of its own',
);

/** The getter that handles every case. `quickGetter` puts a fast path in front of it. */
export function generalGetter({ column, index, settled }: Field, cells: Cells): Getter {
  const { type, nulls, ifEmpty, ifNull, ifAbsent, schema } = column;
  if (index < 0) return () => ifAbsent?.value;

  const parse = parserOf(column, settled);
  const check = schema && schemaCheck(column.key, schema);
  // An omitted value goes through the column's schema too, since that may have a default.
  const fallBack = ({ value }: Fallback): unknown =>
    check && value === OMITTED ? check(undefined) : value;
  // In a column of text, a quoted null marker such as `"NA"` is text. In a column of numbers or
  // dates it is null all the same.
  const keepsQuoted = !!nulls && (type === 'string' || typeof type === 'function');

  return () => {
    const cell = cells.trimmed(index);
    const isMarker = nulls?.has(cell);
    if (isMarker || !cell) {
      const isText = keepsQuoted && (type === 'string' || !!cell) && cells.isLiteral(index);
      const fallback = isMarker ? ifNull : ifEmpty;
      if (fallback && !isText) return fallBack(fallback);
      if (isMarker && !isText) return NOT_OPTIONAL;
    }
    const value = parse(cell);
    return !check || value instanceof Refusal ? value : check(value);
  };
}
