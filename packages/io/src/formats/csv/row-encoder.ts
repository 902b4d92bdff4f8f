import { describe, misuse } from '@seq/core/engine';
import { cellEncoder } from './cell-encoder.js';
import { BOM, isRecord, Refusal, typeOf, type Format } from '../../write/encoder.js';

/** The options of `writeCsv`, checked and with their defaults. */
export interface CsvLayout {
  readonly columns: readonly string[] | undefined;
  readonly header: boolean;
  readonly delimiter: string;
  readonly lineEnd: string;
  readonly escapeFormulas: boolean;
  readonly bom: boolean;
}

/** On the first line, a reader takes this for the name of the delimiter, quoted though it is. */
const SEP_CELL = /^"sep=[^"]"/i;

type Row = Readonly<Record<string, unknown>>;

/** Makes the function that puts a row's values in the order of the columns. */
function arranger(columns: readonly string[]): (row: Row) => unknown[] | Refusal {
  const known = new Set(columns);
  return (row) => {
    const keys = Object.keys(row);
    if (keys.length === columns.length && keys.every((key, index) => key === columns[index])) {
      return Object.values(row);
    }
    const extra = keys.find((key) => !known.has(key) && row[key] !== undefined);
    if (extra !== undefined) {
      return new Refusal(
        `its key ${describe(extra)} is not in the header; name it in columns, or map it away`,
      );
    }
    // A getter of the row's class is a value; `constructor` and `__proto__` are not.
    return columns.map((key) =>
      key in Object.prototype && !Object.hasOwn(row, key) ? undefined : row[key],
    );
  };
}

export function csvFormat(layout: CsvLayout): Format {
  const { header, delimiter, lineEnd } = layout;
  const cell = cellEncoder(delimiter, layout.escapeFormulas);
  let { columns } = layout;
  let arrange = columns && arranger(columns);
  let width = columns?.length;
  let begun = false;

  const shielded = (text: string): string => {
    if (begun) return text;
    begun = true;
    return SEP_CELL.test(text) ? lineEnd + text : text;
  };

  const line = (values: readonly unknown[], empty = ''): string | Refusal => {
    width ??= values.length;
    if (!values.length) return new Refusal('it has no cells; give it a value, or pass columns');
    if (values.length !== width) {
      return new Refusal(`expected ${width} cells as in every row, got ${values.length}`);
    }
    let text = '';
    for (let index = 0; index < width; index++) {
      const encoded = cell(values[index]);
      if (typeof encoded !== 'string') {
        return new Refusal(`${columns?.[index] ?? `cell ${index + 1}`}: ${encoded.reason}`);
      }
      text += index ? delimiter + (encoded || empty) : encoded || empty;
    }
    // A reader would skip a row of bare delimiters as blank.
    return text.length < width ? line(values, '""') : shielded(text + lineEnd);
  };
  const heading = (names: readonly string[]): string | Refusal => {
    const text = header ? line(names, '""') : '';
    if (typeof text !== 'string' || !text.includes('"') || /^\s*"/.test(text)) return text;
    // A reader that tried another delimiter could take a closing quote for an opening one. After a
    // quoted first name, only the true delimiter fits.
    const end = text.indexOf(delimiter);
    return `"${text.slice(0, end)}"${text.slice(end)}`;
  };

  const encode = (row: unknown): string | Refusal => {
    if (Array.isArray(row)) return line(row);
    if (!isRecord(row)) return new Refusal(`expected an object or an array, got ${typeOf(row)}`);
    let above: string | Refusal = '';
    if (!arrange) {
      if (width) return new Refusal('an object cannot follow arrays, unless you pass columns');
      columns = Object.keys(row);
      arrange = arranger(columns);
      above = heading(columns);
    }
    if (typeof above !== 'string') return above;
    const values = arrange(row);
    const text = values instanceof Refusal ? values : line(values);
    return typeof text === 'string' ? above + text : text;
  };

  const opening = columns ? heading(columns) : '';
  if (typeof opening !== 'string') return misuse('writeCsv columns', 'well-formed text', columns);
  return { opening: (layout.bom ? BOM : '') + opening, encode };
}
