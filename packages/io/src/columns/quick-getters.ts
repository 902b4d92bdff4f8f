/*
 * Reads the usual spelling of each type where it lies in the file's text, and leaves any other cell
 * to the general getter. Each type has a function of its own, so that V8 inlines its parser.
 */
import type { Cells } from './cells.js';
import type { Field, Getter } from './fields.js';
import { parserOf } from './parsers.js';
import { Refusal } from './refusal.js';
import { plainBoolean } from './types/booleans.js';
import { isIsoDate, isoInstant } from './types/iso.js';
import { plainNumber, smallInteger } from './types/numbers.js';

function stringGetter(cells: Cells, index: number, general: Getter): Getter {
  return () => {
    const { text } = cells;
    const start = cells.start(index);
    const end = cells.end(index);
    if (start < 0 || start === end) return general();
    const first = text.charCodeAt(start);
    const last = text.charCodeAt(end - 1);
    // Visible ASCII at both ends leaves nothing to trim.
    return first > 32 && first < 127 && last > 32 && last < 127
      ? text.slice(start, end)
      : general();
  };
}

function integerGetter(cells: Cells, index: number, general: Getter): Getter {
  return () => {
    const start = cells.start(index);
    const value = start < 0 ? -1 : smallInteger(cells.text, start, cells.end(index));
    return value < 0 ? general() : value;
  };
}

function numberGetter(cells: Cells, index: number, general: Getter, pointCode: number): Getter {
  return () => {
    const start = cells.start(index);
    const value = start < 0 ? NaN : plainNumber(cells.text, start, cells.end(index), pointCode);
    return Number.isNaN(value) ? general() : value;
  };
}

function booleanGetter(cells: Cells, index: number, general: Getter): Getter {
  return () => {
    const start = cells.start(index);
    return (start < 0 ? undefined : plainBoolean(cells.text, start, cells.end(index))) ?? general();
  };
}

function dateGetter(cells: Cells, index: number, general: Getter): Getter {
  return () => {
    const { text } = cells;
    const start = cells.start(index);
    const end = cells.end(index);
    const isPlain = start >= 0 && end - start === 10 && isIsoDate(text, start);
    return isPlain ? text.slice(start, end) : general();
  };
}

function datetimeGetter(cells: Cells, index: number, general: Getter): Getter {
  return () => {
    const start = cells.start(index);
    const time = start < 0 ? NaN : isoInstant(cells.text, start, cells.end(index));
    return Number.isNaN(time) ? general() : new Date(time);
  };
}

/** Whether a null marker, such as `-999`, could pass for a value. */
function hasLookalike({ column, settled }: Field): boolean {
  const parse = parserOf(column, settled);
  return [...(column.nulls ?? [])].some((marker) => marker && !(parse(marker) instanceof Refusal));
}

/**
 * A getter that gives the same as `general`, with a fast path for the usual spelling of the field's
 * type.
 */
export function quickGetter(field: Field, cells: Cells, general: Getter): Getter {
  const { column, index, settled } = field;
  const { type } = column;
  const special = typeof type === 'function' || !!column.schema || column.exact;
  if (special || index < 0 || (column.nulls && hasLookalike(field))) return general;
  switch (type) {
    case 'string':
      return stringGetter(cells, index, general);
    case 'integer':
      return integerGetter(cells, index, general);
    case 'number': {
      const pointCode = (settled.doubtful ? undefined : settled.decimal?.charCodeAt(0)) ?? -1;
      return numberGetter(cells, index, general, pointCode);
    }
    case 'boolean':
      return booleanGetter(cells, index, general);
    case 'date':
      return dateGetter(cells, index, general);
    case 'datetime':
      return column.timeZone || column.isoPattern ? general : datetimeGetter(cells, index, general);
    default:
      return general;
  }
}
