/**
 * All that was guessed about a CSV, and the line that declares it at the top of a rejects file:
 *
 *     # read as: delimiter=semicolon trailingDelimiter total:decimal=comma day:dateOrder=dmy
 *
 * The line holds no delimiter and no quote, so a spreadsheet keeps it in one cell.
 */
import type { SettledColumns } from '../../../columns/conventions.js';
import type { Quoting } from '../../../resume/stored.js';
import { READING_PREFIX } from '../parse/fence.js';
import { PROOFS, type Proof } from './evidence.js';

/** The guesses by which a table is read. What the user gave as options is left out. */
export interface Reading {
  readonly delimiter: string | undefined;
  readonly quoting: Quoting;
  readonly proofs: readonly Proof[];
  readonly trailingDelimiter: boolean;
  /** The number of cells in a row, for a table that has no header. */
  readonly width: number | undefined;
  readonly settled: SettledColumns;
}

/** A spreadsheet may quote the line, and pads it to the table's width. */
const READING_LINE = /^("?)# read as:((?: [\w%.:=+-]+)*)\1(?: *|([^\w"])(?:\3|""|\s)*)$/;
const SIGNS = new Map([
  [',', 'comma'],
  [';', 'semicolon'],
  ['\t', 'tab'],
  ['|', 'pipe'],
  ['.', 'point'],
]);
const NAMES = new Map([...SIGNS].map(([sign, name]) => [name, sign]));

function encoded(text: string): string {
  return text.replace(/[^\w.-]/g, (unit) => {
    const code = unit.charCodeAt(0);
    return `%${code > 255 ? 'u' : ''}${code.toString(16).padStart(code > 255 ? 4 : 2, '0')}`;
  });
}

function decoded(text: string): string {
  return text.replace(/%u([\da-f]{4})|%([\da-f]{2})/g, (_, wide?: string, narrow?: string) =>
    String.fromCharCode(parseInt(wide ?? narrow ?? '', 16)),
  );
}

type Settings = Record<string, string | boolean | undefined>;

/** `name=value` for a text, `name` for `true`, and nothing for a setting that is off. */
function wordsOf(settings: object): string[] {
  return Object.entries(settings as Settings).flatMap(([name, value]) => {
    if (!value) return [];
    return value === true ? name : `${name}=${SIGNS.get(value) ?? encoded(value)}`;
  });
}

function settingsOf(words: readonly string[]): Settings {
  return Object.fromEntries(
    words.filter(Boolean).map((word) => {
      const [name = '', value] = word.split('=');
      return [name, value === undefined || (NAMES.get(value) ?? decoded(value))];
    }),
  );
}

/** The line that declares a reading, with its line end. */
export function readingLine(reading: Reading): string {
  const { delimiter, quoting, proofs, trailingDelimiter, width, settled } = reading;
  const table = wordsOf({
    delimiter,
    singleQuotes: quoting.quote === "'",
    escapes: !!quoting.escape,
    spaceAroundQuotes: quoting.spaceAroundQuotes,
    trailingDelimiter,
    width: width?.toString(),
  });
  const columns = Object.entries(settled).map(
    ([key, conventions]) => `${encoded(key)}:${wordsOf(conventions).join(':')}`,
  );
  const seen = proofs.length ? [`seen=${proofs.join('+')}`] : [];
  return `${[READING_PREFIX, ...table, ...seen, ...columns].join(' ')}\n`;
}

/** The reading that a line declares, if it is such a line. */
export function parseReading(line: string): Reading | undefined {
  const [, , text, padding] = READING_LINE.exec(line) ?? [];
  if (text === undefined) return undefined;
  const words = text.split(' ');
  const table = settingsOf(words.filter((word) => !word.includes(':')));
  const columns = words.filter((word) => word.includes(':')).map((word) => word.split(':'));
  const seen = String(table.seen).split('+');
  const delimiter = typeof table.delimiter === 'string' ? table.delimiter : undefined;
  return {
    // A spreadsheet may have saved the file with another delimiter. It then pads this line with
    // that delimiter, which overrides the declared name.
    delimiter: delimiter && padding && padding !== '.' && SIGNS.has(padding) ? padding : delimiter,
    quoting: {
      quote: table.singleQuotes ? "'" : '"',
      escape: table.escapes ? '\\' : false,
      spaceAroundQuotes: !!table.spaceAroundQuotes,
    },
    proofs: PROOFS.filter((proof) => seen.includes(proof)),
    trailingDelimiter: !!table.trailingDelimiter,
    width: /^[1-9]\d{0,6}$/.test(String(table.width)) ? Number(table.width) : undefined,
    settled: Object.fromEntries(
      columns.map(([key = '', ...own]) => [decoded(key), settingsOf(own)]),
    ),
  };
}

/** Whether single quotes or escapes were guessed, which change the text of cells. */
export function changesCells({ quoting }: Reading): boolean {
  return quoting.quote === "'" || !!quoting.escape;
}

const AMBIGUOUS_NUMBER = /\d[.,]\d{3}(?!\d)/;
const AMBIGUOUS_DATES = [
  /(?<!\d)(?:(?:0?\d|1[0-2])[./-] ?){2}\d{4}/,
  /(?<!\d)(?:\d\d?[./-] ?){2}\d\d(?!\d)/,
];

/** The conventions on which a value in this text may depend, as `1.234` and `01/02/24` do. */
export function twoReadingsIn(record: string): ('decimal' | 'dateOrder')[] {
  return [
    ...(AMBIGUOUS_NUMBER.test(record) ? (['decimal'] as const) : []),
    ...(AMBIGUOUS_DATES.some((date) => date.test(record)) ? (['dateOrder'] as const) : []),
  ];
}
