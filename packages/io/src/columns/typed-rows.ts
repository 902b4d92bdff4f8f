import { messageOf, type Halt } from '@seq/core/engine';
import type { BadCell } from '../errors.js';
import { detached, quoted } from '../failure.js';
import type { Reporter } from '../reporter.js';
import type { Cells } from './cells.js';
import { objectMaker, type Row } from './objects.js';
import { OwnRefusal } from './parsers.js';
import { Refusal, type Parser } from './refusal.js';

/** A column, bound to its place in a file. */
export interface Field {
  readonly key: string;
  readonly index: number;
  readonly optional: boolean;
  readonly parse: Parser;
}

function badCell(column: string, value: string, refusal: Refusal): BadCell {
  if (refusal instanceof OwnRefusal) {
    return { column, value, message: messageOf(refusal.cause), cause: refusal.cause };
  }
  const { expected, advice } = refusal;
  const got = value ? quoted(value) : 'an empty cell';
  return { column, value, message: `expected ${expected}, got ${got}${advice && `: ${advice}`}` };
}

/** The error of a row that holds a `Refusal` for each bad cell. */
function refuse(row: Row, fields: readonly Field[], cells: Cells, reporter: Reporter): Halt {
  const bad: BadCell[] = [];
  for (const { key: column, index } of fields) {
    const refusal = row[column];
    if (!(refusal instanceof Refusal)) continue;
    const value = detached(cells.trimmed(index));
    if (refusal.ambiguous) {
      const message = `${column}: ${quoted(value)} can be read in two ways, and the opening rows do not show which: ${refusal.advice}`;
      return reporter.stop('ambiguous-value', message, { column, value });
    }
    const cell = badCell(column, value, refusal);
    if (refusal instanceof OwnRefusal && refusal.fatal) {
      return reporter.stop('column-failed', `${column}: ${cell.message}`, {
        column,
        cause: cell.cause,
      });
    }
    bad.push(cell);
  }
  const message = bad.map((cell) => `${cell.column}: ${cell.message}`).join('; ');
  return reporter.fail('invalid-cells', message, { cells: bad });
}

/** Makes a typed object of the current row, or its error. */
export function typedMaker(
  fields: readonly Field[],
  cells: Cells,
  reporter: Reporter,
): () => Row | Halt {
  let refusals = 0;
  const valueAt = (place: number): unknown => {
    const { index, optional, parse } = fields[place] as Field;
    const cell = cells.trimmed(index);
    if (optional && !cell) return null;
    const value = parse(cell);
    if (typeof value === 'object' && value instanceof Refusal) refusals++;
    return value;
  };
  const keys = fields.map((field) => field.key);
  const make = objectMaker(keys, valueAt);
  return () => {
    const before = refusals;
    const row = make();
    return refusals > before ? refuse(row, fields, cells, reporter) : row;
  };
}
