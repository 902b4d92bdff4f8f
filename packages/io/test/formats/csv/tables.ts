// Tables as programs of each dialect write them, and the odd rows that people add.
import fc from 'fast-check';

export interface Style {
  readonly quote: string;
  readonly backslashes?: boolean;
  readonly spaced?: boolean;
  readonly trailing?: boolean;
  /** The texts that such a table holds. Those that need its quoting come often enough to show it. */
  readonly texts: readonly string[];
}

const PLAIN = ['tea', 'green jam', "O'Neil", 'é'];
const NEEDING_QUOTES = ['a,b;c|d\te', 'two\nlines'];

export const STYLES: Readonly<Record<string, Style>> = {
  'no quotes': { quote: '', texts: [...PLAIN, '5" pipe', 'temp\\new'] },
  'quotes that are text': { quote: '', texts: [...PLAIN, "'literal'"] },
  standard: { quote: '"', texts: [...PLAIN, ...NEEDING_QUOTES, 'say "hi"', 'temp\\new', 'a\\\\b'] },
  backslashes: {
    quote: '"',
    backslashes: true,
    texts: [...PLAIN, ...NEEDING_QUOTES, '5" pipe', 'a\\b'],
  },
  'single quotes': { quote: "'", texts: [...PLAIN, ...NEEDING_QUOTES] },
  spaces: { quote: '"', spaced: true, texts: [...PLAIN, ...NEEDING_QUOTES] },
  'spaces and no quotes': { quote: '', spaced: true, texts: PLAIN },
  'a trailing delimiter': { quote: '"', trailing: true, texts: [...PLAIN, ...NEEDING_QUOTES] },
};

export const delimiters = fc.constantFrom(',', ';', '\t', '|');

export function lineOf(cells: readonly string[], style: Style, delimiter: string): string {
  const { quote, backslashes, spaced, trailing } = style;
  const encode = (cell: string): string => {
    const needs = cell.includes(delimiter) || /[\n"\\]/.test(cell) || cell.includes(quote);
    if (!quote || !needs) return cell;
    const escaped = backslashes
      ? cell.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')
      : cell.replaceAll(quote, quote + quote);
    return quote + escaped + quote;
  };
  return cells.map(encode).join(spaced ? `${delimiter} ` : delimiter) + (trailing ? delimiter : '');
}

/** Raw cells, of a row in a table of three columns. */
export const ODD_ROWS = [
  ['0', '"', '4'],
  ['0', '"open', '4'],
  ['0', 'close"', '4'],
  ['0', '"a"b', '4'],
  ['0', '"quoted"', '4'],
  ['0', ' "spaced"', '4'],
  ['0', ' space', ' 4'],
  ['0', "'single'", '4'],
  ['0', "'tis", '4'],
  ['0', "'a", "b'", '4'],
  ['0', '"5\\" pipe"', '4'],
  ['0', 'C:\\data', '4'],
  ['0', 'C:\\temp\\new', '4'],
  ['0', 'a', 'C:\\'],
  ['0', '1', '200', ''],
  ['0', 'a', 'b', 'c'],
  ['0', 'a,b;c|d\te', '4'],
  ['name', 'city', 'land'],
  ['0', 'short'],
  ['Total of all rows'],
];

export const oddRows = fc.constantFrom(...ODD_ROWS);
