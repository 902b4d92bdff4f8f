import { misuse } from '@seq/core/engine';
import { checkChoice } from '../../base/checks.js';
import { checkColumns, checkNulls, type TableOptions } from '../../columns/check.js';
import type { Column } from '../../columns/column.js';
import { normalized } from '../../columns/headers.js';
import type { CsvOptions, LayoutOptions } from './options.js';
import type { DialectOptions } from './parse/dialect.js';
import { absentFrom, distinct, missingFrom, repeated, type IsHeader } from './table/names.js';

/**
 * The CSV options, checked and with their defaults. The rest of the reader uses this, never the
 * user's options.
 */
export interface CsvPlan {
  /** As much of the dialect as the user gave. */
  readonly given: DialectOptions;
  readonly header: boolean | readonly string[];
  /** The keys that the cells of a header row give. */
  readonly namesOf: (cells: readonly string[]) => readonly string[];
  readonly columns: readonly Column[] | undefined;
  readonly isHeader: IsHeader | undefined;
  /**
   * How many of the `columns` a row would have as the header, or 0 if it lacks a required one. A name
   * that matches only without its punctuation, as in the title `Name:`, counts a little less.
   */
  readonly headerRank: (cells: readonly string[]) => number;
  /** The user has said on which line the table starts. */
  readonly skipsLines: boolean;
  /** Titles are told from the header by their look, since no option says where it is. */
  readonly detectsTitles: boolean;
  readonly stopAt: LayoutOptions['stopAt'];
  readonly ragged: LayoutOptions['ragged'];
  readonly trailingDelimiter: boolean | undefined;
  readonly skipBlankRows: boolean;
  readonly nulls: ReadonlySet<string> | undefined;
}

const BOOLEANS = [true, false];

function isText(value: unknown): value is string {
  return typeof value === 'string' && /^[^\r\n]+$/.test(value);
}

function checkCharacter(name: string, value: unknown): void {
  if (value === undefined || value === false || (isText(value) && value.length === 1)) return;
  misuse(name, 'one character or false', value);
}

function checkDialect(caller: string, options: DialectOptions): DialectOptions {
  const { delimiter, quote, spaceAroundQuotes, comment } = options;
  checkCharacter(`${caller} quote`, quote);
  checkCharacter(`${caller} escape`, options.escape);
  // Other parsers take `escape: '"'` to mean that quotes are doubled. Here doubled quotes are
  // always read, so that is the same as no escape.
  const escape = options.escape === (quote ?? '"') ? false : options.escape;
  const holds = (text: string): boolean =>
    [quote ?? '"', escape].some((c) => c && text.includes(c));
  if (delimiter !== undefined && (!isText(delimiter) || holds(delimiter))) {
    misuse(`${caller} delimiter`, 'text without a line end, the quote or the escape', delimiter);
  }
  if (comment !== undefined && !isText(comment)) {
    misuse(`${caller} comment`, 'the text with which a comment starts, such as "#"', comment);
  }
  checkChoice(`${caller} spaceAroundQuotes`, spaceAroundQuotes, BOOLEANS);
  return { delimiter, quote, escape, spaceAroundQuotes, comment };
}

function checkHeader(name: string, header: unknown, typed: boolean): CsvPlan['header'] {
  if (header === false && typed) misuse(name, 'true or a list of names, for columns', header);
  if (typeof header === 'boolean') return header;
  const isList = Array.isArray(header) && header.every((key) => typeof key === 'string');
  if (isList && header.length && !repeated(header).length) return [...header];
  return misuse(name, 'a boolean or a list of distinct names', header);
}

function checkStopAt(name: string, stopAt: unknown): CsvPlan['stopAt'] {
  if (stopAt === undefined || stopAt === 'blank-row') return stopAt;
  if (Object.prototype.toString.call(stopAt) !== '[object RegExp]') {
    return misuse(name, 'a regular expression or "blank-row"', stopAt);
  }
  // With the flag `g` or `y`, each `test` would start where the previous match ended.
  const { source, flags } = stopAt as RegExp;
  return new RegExp(flags.includes('y') ? `^(?:${source})` : source, flags.replace(/[gy]/g, ''));
}

function rankOf(names: readonly string[], wanted: readonly Column[]): number {
  const found = wanted.length - absentFrom(names, wanted).length;
  const forms = new Set(names.map(normalized));
  const plain = wanted.filter(({ from }) => from.some((name) => forms.has(normalized(name))));
  return found - (found - plain.length) / (wanted.length + 1);
}

export function planCsv(
  caller: string,
  options: Omit<CsvOptions, 'onDetect' | 'columns'> & TableOptions,
): CsvPlan {
  const { skipBlankRows = true, renameDuplicates = false, header: asked = true } = options;
  const given = checkDialect(caller, options);
  const columns = checkColumns(caller, options);
  const header = checkHeader(`${caller} header`, asked, !!columns);
  const ragged = checkChoice(`${caller} ragged`, options.ragged, ['pad', 'any']);
  checkChoice(`${caller} renameDuplicates`, renameDuplicates, BOOLEANS);
  const namesOf: CsvPlan['namesOf'] = (cells) =>
    columns && !renameDuplicates ? cells : distinct(cells, renameDuplicates);
  const wanted = header === true ? columns : undefined;
  const isHeader: IsHeader | undefined =
    wanted && ((cells) => !missingFrom(namesOf(cells), wanted).length);
  const skipsLines = options.skipLines !== undefined;
  return {
    given,
    header,
    namesOf,
    columns,
    isHeader,
    headerRank: (cells) => (wanted && isHeader?.(cells) ? rankOf(namesOf(cells), wanted) : 0),
    skipsLines,
    detectsTitles: header === true && !columns && !skipsLines && ragged !== 'any',
    stopAt: checkStopAt(`${caller} stopAt`, options.stopAt),
    ragged,
    trailingDelimiter: checkChoice(
      `${caller} trailingDelimiter`,
      options.trailingDelimiter,
      BOOLEANS,
    ),
    skipBlankRows: checkChoice(`${caller} skipBlankRows`, skipBlankRows, BOOLEANS),
    nulls: checkNulls(`${caller} nulls`, options.nulls),
  };
}
