import { isHalt, type Halt } from '@seq/core/engine';
import type { BadCell } from '../errors/types.js';
import { detached, quoted } from '../errors/failure.js';
import type { Reporter } from '../errors/reporter.js';
import { badCells } from './bad-cells.js';
import type { Cells } from './cells.js';
import { OMITTED } from './column.js';
import { generalGetter, type Field, type Getter } from './fields.js';
import { objectMaker, type Row } from './objects.js';
import { quickGetter } from './quick-getters.js';
import { OwnRefusal, Refusal } from './refusal.js';
import { PartialRow } from './schema/validated.js';

const NONE: readonly BadCell[] = [];

/**
 * Finds the fields of `row` that hold a `Refusal`, and puts each cell's text in its place. Gives
 * those bad cells, or a fatal error if a refusal must end the run.
 */
function badCellsOf(
  row: Row,
  fields: readonly Field[],
  cells: Cells,
  reporter: Reporter,
): BadCell[] | Halt {
  const bad: BadCell[] = [];
  for (const field of fields) {
    const { key: column } = field.column;
    const refusal = row[column];
    if (!(refusal instanceof Refusal)) continue;
    const value = (row[column] = detached(cells.trimmed(field.index)));
    if (refusal.ambiguous) {
      const message = `${column}: ${quoted(value)} can be read in two ways, and the opening rows do not show which: ${refusal.advice}`;
      return reporter.stop('ambiguous-value', message, { column, value });
    }
    bad.push(...badCells(field.column, value, refusal));
    if (refusal instanceof OwnRefusal && refusal.fatal) {
      const message = `${column}: ${bad.at(-1)?.message ?? ''}`;
      return reporter.stop('column-failed', message, { column, cause: refusal.cause });
    }
  }
  return bad;
}

/** A copy without the omitted fields. `delete` would turn the row into a hash table. */
function withoutOmitted(row: Row, keys: readonly string[]): Row {
  if (Object.hasOwn(row, '__proto__')) {
    return Object.fromEntries(Object.entries(row).filter(([, value]) => value !== OMITTED));
  }
  const copy: Row = {};
  for (const key of keys) {
    const value = row[key];
    if (value !== OMITTED) copy[key] = value;
  }
  return copy;
}

/**
 * Makes the function that gives the current row as a typed object, or its error. With a row schema,
 * a row that has bad cells or omitted fields becomes a `PartialRow` instead.
 */
export function typedMaker(all: readonly Field[], cells: Cells, reporter: Reporter): () => unknown {
  const fields = all.filter(
    ({ column, index }) => index >= 0 || column.ifAbsent?.value !== OMITTED,
  );
  const keys = fields.map((field) => field.column.key);
  const drafts = all.some((field) => field.column.drafts);
  let refused = false;
  let omitted = false;

  const getterOf = (field: Field): Getter => {
    const get = generalGetter(field, cells);
    return quickGetter(field, cells, () => {
      const value = get();
      if (value === OMITTED) omitted = true;
      else if (value instanceof Refusal) refused = true;
      return value;
    });
  };
  const getters = fields.map(getterOf);
  const make = objectMaker(keys, getters);

  const lacking = (row: Row): unknown => {
    const bad = refused ? badCellsOf(row, fields, cells, reporter) : NONE;
    const given = omitted ? withoutOmitted(row, keys) : row;
    refused = omitted = false;
    if (isHalt(bad)) return bad;
    if (drafts) return new PartialRow(given, bad, keys);
    const message = bad.map((cell) => `${cell.column}: ${cell.message}`).join('; ');
    return reporter.fail('invalid-cells', message, { cells: bad });
  };
  return () => {
    const row = make();
    return refused || omitted ? lacking(row) : row;
  };
}
