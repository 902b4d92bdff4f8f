import { describe, misuse } from '@seq/core/engine';
import { cellEncoder, type CellStyle } from './cell-encoder.js';
import { BOM, isRecord, Unfit, typeOf, type Encoder } from '../../write/encoder.js';

/** The options of `writeCsv`, checked and with their defaults. */
export interface CsvLayout extends CellStyle {
  readonly columns: readonly string[] | undefined;
  readonly header: boolean;
  readonly lineEnd: string;
  readonly bom: boolean;
}

/** On the first line, a reader takes this for the name of the delimiter, quoted though it is. */
const SEP_CELL = /^"sep=[^"]"/i;

const ALL_NULL = new Unfit(
  'all its cells are null, so with an empty nullAs it would be a blank row; pass a marker such as "NULL"',
);

type Row = Readonly<Record<string, unknown>>;

/** Makes the function that puts a row's values in the order of the columns. */
function arranger(columns: readonly string[]): (row: Row) => unknown[] | Unfit {
  const known = new Set(columns);
  // A key that has been through an object is interned, and is then compared by identity.
  const keys = columns.flatMap((name) => Object.keys({ [name]: null }));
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
      return new Unfit(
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
  let { columns } = layout;
  let arrange = columns && arranger(columns);
  let width = columns?.length;
  let begun = false;

  const shielded = (text: string): string => {
    if (begun) return text;
    begun = true;
    return SEP_CELL.test(text) ? lineEnd + text : text;
  };

  const line = (values: readonly unknown[], empty = ''): string | Unfit => {
    width ??= values.length;
    if (!values.length) return new Unfit('it has no cells; give it a value, or pass columns');
    if (values.length !== width) {
      return new Unfit(`expected ${width} cells as in every row, got ${values.length}`);
    }
    let text = '';
    for (let index = 0; index < width; index++) {
      const encoded = cell(values[index]);
      if (typeof encoded !== 'string') {
        return new Unfit(`${columns?.[index] ?? `cell ${index + 1}`}: ${encoded.reason}`);
      }
      text += index ? delimiter + (encoded || empty) : encoded || empty;
    }
    // A reader would skip a row of bare delimiters as blank.
    if (text.length >= width) return shielded(text + lineEnd);
    return nullAs === undefined ? line(values, '""') : ALL_NULL;
  };
  const heading = (names: readonly string[]): string | Unfit => {
    const text = header ? line(names, '""') : '';
    if (typeof text !== 'string' || !text.includes('"') || /^\s*"/.test(text)) return text;
    // A reader that tried another delimiter could take a closing quote for an opening one. After a
    // quoted first name, only the true delimiter fits.
    const end = text.indexOf(delimiter);
    return `"${text.slice(0, end)}"${text.slice(end)}`;
  };

  const encode: Encoder['encode'] = (row, mark) => {
    if (Array.isArray(row)) return line(row);
    if (!isRecord(row)) return new Unfit(`expected an object or an array, got ${typeOf(row)}`);
    let above: string | Unfit = '';
    if (!arrange) {
      if (width) return new Unfit('an object cannot follow arrays, unless you pass columns');
      columns = mark?.()?.keysOf?.(row) ?? Object.keys(row);
      arrange = arranger(columns);
      above = heading(columns);
    }
    if (typeof above !== 'string') return above;
    const values = arrange(row);
    const text = values instanceof Unfit ? values : line(values);
    return typeof text === 'string' ? above + text : text;
  };

  const opening = columns ? heading(columns) : '';
  if (typeof opening !== 'string') return misuse('writeCsv columns', 'well-formed text', columns);
  return { opening: (layout.bom ? BOM : '') + opening, encode };
}
