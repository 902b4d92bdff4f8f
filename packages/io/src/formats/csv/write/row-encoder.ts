import { describe, interned, isRecord, misuse, typeOf, type ByteBuffer } from '@seq/core/engine';
import { BOM, Unwritable, type Encoder } from '../../../write/encoder.js';
import { cellEncoder, plainCellWriter, type CellStyle } from './cell-encoder.js';

/** The options of `writeCsv`, checked and with their defaults. */
export interface CsvLayout extends CellStyle {
  readonly columns: readonly string[] | undefined;
  readonly header: boolean;
  readonly lineEnd: string;
  readonly bom: boolean;
}

/**
 * On the first line, a reader takes this cell for Excel's `sep=` line, even though it is quoted.
 */
const SEP_CELL = /^"sep=[^"]"/i;

const ALL_NULL = new Unwritable(
  'all its cells are null, so with an empty nullAs it would be a blank row; pass a marker such as "NULL"',
);

type Row = Readonly<Record<string, unknown>>;

/** Makes the function that puts a row's values in the order of the columns. */
function arranger(columns: readonly string[]): (row: Row) => unknown[] | Unwritable {
  const known = new Set(columns);
  const keys = interned(columns);
  const values: unknown[] = keys.map(() => null);
  const isInOrder = (row: Row): boolean => {
    let index = 0;
    for (const key in row) {
      if (index === keys.length || key !== keys[index]) return false;
      values[index++] = row[key];
    }
    return index === keys.length;
  };

  return (row) => {
    if (isInOrder(row)) return values;
    const extra = Object.keys(row).find((key) => !known.has(key) && row[key] !== undefined);
    if (extra !== undefined) {
      return new Unwritable(
        `its key ${describe(extra)} is not in the header; name it in columns, or map it away`,
      );
    }
    // A getter of the row's class is a value; `constructor` and `__proto__` are not.
    return columns.map((key) =>
      key in Object.prototype && !Object.hasOwn(row, key) ? undefined : row[key],
    );
  };
}

export function csvEncoder(layout: CsvLayout): Encoder {
  const { header, delimiter, lineEnd, nullAs } = layout;
  const cell = cellEncoder(layout);
  const addPlain = plainCellWriter(layout);
  let { columns } = layout;
  let arrange = columns && arranger(columns);
  let width = columns?.length;
  let begun = false;

  /**
   * Gives a blank line to write first if the file would start with a `SEP_CELL`, and otherwise
   * `''`.
   */
  const shield = (first: string | Unwritable): string => {
    const needed = !begun && typeof first === 'string' && SEP_CELL.test(first);
    begun = true;
    return needed ? lineEnd : '';
  };
  const unfitAt = (index: number, { reason }: Unwritable): Unwritable =>
    new Unwritable(`${columns?.[index] ?? `cell ${index + 1}`}: ${reason}`);

  const line = (values: readonly unknown[], buffer: ByteBuffer): '' | Unwritable => {
    width ??= values.length;
    if (!values.length) return new Unwritable('it has no cells; give it a value, or pass columns');
    if (values.length !== width) {
      return new Unwritable(`expected ${width} cells as in every row, got ${values.length}`);
    }
    if (!begun) buffer.add(shield(cell(values[0])));
    const start = buffer.end;
    let blank = true;
    for (let index = 0; index < width; index++) {
      if (index) buffer.add(delimiter);
      const value = values[index];
      if (!addPlain(value, buffer)) {
        const text = cell(value);
        if (typeof text !== 'string') return unfitAt(index, text);
        if (!text) continue;
        buffer.add(text);
      }
      blank = false;
    }
    // A reader would skip a row of bare delimiters as blank.
    if (blank) {
      if (nullAs !== undefined) return ALL_NULL;
      buffer.end = start;
      buffer.add(`${`""${delimiter}`.repeat(width - 1)}""`);
    }
    buffer.add(lineEnd);
    buffer.endRecord();
    return '';
  };

  const heading = (names: readonly string[]): string | Unwritable => {
    if (!header) return '';
    const cells: string[] = [];
    for (const name of names) {
      const text = cell(name);
      if (typeof text !== 'string') return unfitAt(cells.length, text);
      cells.push(text || '""');
    }
    // If any name is quoted, the first is quoted too. A reader that tries a wrong delimiter could
    // otherwise take a closing quote for an opening quote. After a quoted first name, only the true
    // delimiter fits.
    const [first = ''] = cells;
    if (!first.startsWith('"') && cells.some((text) => text.includes('"'))) cells[0] = `"${first}"`;
    return shield(first) + cells.join(delimiter) + lineEnd;
  };

  const encode: Encoder['encode'] = (row, buffer, mark) => {
    buffer.startRecord();
    if (Array.isArray(row)) return line(row, buffer);
    if (!isRecord(row)) return new Unwritable(`expected an object or an array, got ${typeOf(row)}`);
    if (!arrange) {
      if (width) return new Unwritable('an object cannot follow arrays, unless you pass columns');
      columns = mark?.()?.keysOf?.(row) ?? Object.keys(row);
      arrange = arranger(columns);
      const above = heading(columns);
      if (typeof above !== 'string') return above;
      buffer.add(above);
    }
    const values = arrange(row);
    return Array.isArray(values) ? line(values, buffer) : values;
  };

  const opening = columns ? heading(columns) : '';
  if (typeof opening !== 'string') return misuse('writeCsv columns', 'well-formed text', columns);
  return { opening: (layout.bom ? BOM : '') + opening, encode };
}
