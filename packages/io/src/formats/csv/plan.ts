import { misuse } from '@seq/core/engine';
import { checkChoice } from '../../checks.js';
import { checkColumns, type TableOptions } from '../../columns/check.js';
import type { Column } from '../../columns/column.js';
import type { IsHeader } from './delimiter.js';
import type { DialectOptions } from './dialect.js';
import { missingFrom, repeated } from './names.js';
import type { CsvOptions } from './options.js';

/** The options that concern CSV, checked and with their defaults. Nothing below reads the options. */
export interface CsvPlan {
  /** As much of the dialect as the user gave. */
  readonly given: DialectOptions;
  readonly header: boolean | readonly string[];
  readonly columns: readonly Column[] | undefined;
  readonly isHeader: IsHeader | undefined;
  readonly skipBlankRows: boolean;
}

function checkDialect(caller: string, { delimiter, quote = '"' }: DialectOptions): void {
  const isCharacter = (value: unknown): boolean =>
    typeof value === 'string' && /^[^\r\n]$/.test(value);
  if (quote !== false && !isCharacter(quote)) {
    misuse(`${caller} quote`, 'one character or false', quote);
  }
  if (delimiter !== undefined && (!isCharacter(delimiter) || delimiter === quote)) {
    misuse(`${caller} delimiter`, 'one character other than the quote', delimiter);
  }
}

function checkHeader(caller: string, header: CsvOptions['header'], typed: boolean): void {
  const name = `${caller} header`;
  if (header === false && typed) misuse(name, 'true or a list of names, for columns', header);
  if (header === undefined || typeof header === 'boolean') return;
  const isList = Array.isArray(header) && header.every((key) => typeof key === 'string');
  if (!isList || !header.length || repeated(header).length) {
    misuse(name, 'a boolean or a list of distinct names', header);
  }
}

export function planCsv(
  caller: string,
  options: Omit<CsvOptions, 'onDetect' | 'columns'> & TableOptions,
): CsvPlan {
  const { delimiter, quote, header = true, skipBlankRows = true } = options;
  checkDialect(caller, options);
  checkChoice(`${caller} skipBlankRows`, skipBlankRows, [true, false]);
  const columns = checkColumns(caller, options);
  checkHeader(caller, options.header, !!columns);
  const wanted = header === true ? columns : undefined;
  return {
    given: { delimiter, quote },
    header: typeof header === 'boolean' ? header : [...header],
    columns,
    isHeader: wanted && ((cells) => !missingFrom(cells, wanted).length),
    skipBlankRows,
  };
}
