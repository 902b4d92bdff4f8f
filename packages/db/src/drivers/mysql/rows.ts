import type { Query } from '../../read/query.js';
import { rowMaker } from '../../read/rows.js';
import { zoneless } from '../../read/stored.js';
import { exactValues, TYPES } from './exact.js';
import type { Field, ParseRow, RowShape } from './internals.js';

const ZONELESS: readonly number[] = [TYPES.date, TYPES.datetime, TYPES.timestamp];

type Row = Record<string | number, unknown>;

/** The keys that lead to a column's value in a row of this shape. */
function pathOf({ table, name }: Field, index: number, shape: RowShape): (string | number)[] {
  const { nestTables, rowsAsArray } = shape;
  if (typeof nestTables === 'string') return [table + nestTables + name];
  return nestTables ? [table, name] : [rowsAsArray ? index : name];
}

/**
 * Wraps the driver's parser, so that the `Date` for a day or a zoneless time remembers the server's
 * text.
 */
function keepingText(parse: ParseRow, fields: readonly Field[], shape: RowShape): ParseRow {
  const paths = fields.map((field, i) =>
    ZONELESS.includes(field.columnType) ? pathOf(field, i, shape) : undefined,
  );
  paths.length = paths.findLastIndex(Boolean) + 1;
  if (!paths.length) return parse;
  return (packet, fieldsAgain, options) => {
    const start = packet.offset;
    const row = parse(packet, fieldsAgain, options);
    packet.offset = start;
    for (const path of paths) {
      const size = packet.readLengthCodedNumber() ?? 0;
      packet.offset += size;
      if (!path || !size) continue;
      const value = path.reduce<unknown>((owner, key) => (owner as Row)[key], row);
      zoneless(value, packet.buffer.toString('latin1', packet.offset - size, packet.offset));
    }
    return row;
  };
}

/** Puts values into the driver's shape, in which `nestTables` makes an object for each table. */
function shaper(fields: readonly Field[], shape: RowShape): (values: unknown[]) => unknown {
  const paths = fields.map((field, i) => pathOf(field, i, shape) as string[]);
  if (!shape.nestTables && shape.rowsAsArray) return (values) => values;
  if (shape.nestTables !== true) return rowMaker(paths.flat(), []);
  const tables = [...new Set(fields.map(({ table }) => table))];
  const columnsOf = (table: string, values: unknown[]): Row =>
    Object.fromEntries(fields.flatMap((f, i) => (f.table === table ? [[f.name, values[i]]] : [])));
  return (values) => Object.fromEntries(tables.map((table) => [table, columnsOf(table, values)]));
}

/** Gives the parser for the rows of one result. `parse` is the driver's parser for them. */
export function rowParser(
  parse: ParseRow,
  fields: readonly Field[],
  shape: RowShape,
  { exact, checkKeys }: Query,
): ParseRow {
  checkKeys(fields.map((field, i) => pathOf(field, i, shape).join('.')));
  if (!exact) return keepingText(parse, fields, shape);
  const valuesOf = exactValues(fields);
  const makeRow = shaper(fields, shape);
  return (packet) => makeRow(valuesOf(packet));
}
