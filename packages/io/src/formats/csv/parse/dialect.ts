import type { OptionNames } from '@seq/core/engine';
import type { Quoting } from '../../../resume/stored.js';

/** The options that say how lines become cells. */
export interface DialectOptions {
  /** One character or several. The default detects a comma, a semicolon, a tab, a pipe or a `sep=` line. */
  readonly delimiter?: string | undefined;
  /** One character, or `false` where quotes are ordinary text. The default is `"`, or `'` if only that is sound. */
  readonly quote?: string | false | undefined;
  /** The character that makes the next one text, such as `'\\'`. The default is `false`, unless only a backslash is sound. */
  readonly escape?: string | false | undefined;
  /** Whether spaces and tabs may stand around a quoted field, as in `1, "Oslo"`. The default detects it. */
  readonly spaceAroundQuotes?: boolean | undefined;
  /** Lines that start with this text are passed over. */
  readonly comment?: string | undefined;
}

export const DIALECT_OPTIONS: OptionNames<DialectOptions> = {
  delimiter: 1,
  quote: 1,
  escape: 1,
  spaceAroundQuotes: 1,
  comment: 1,
};

/** How lines become cells. */
export interface Dialect extends Quoting {
  readonly delimiter: string;
  readonly comment: string | undefined;
}

/** A dialect that may change once, before the first row that would read differently. */
export interface DialectSource {
  readonly dialect: Dialect;
  /** It will not change any more. */
  readonly settled: boolean;
  /** Finds the dialect of the row on this line. Answers `false` if that takes waiting. */
  inspect(line: number): boolean;
  /** The dialect of the row on this line, once `inspect` has passed it. */
  dialectAt(line: number): Dialect;
}

/** The syntax of RFC 4180, as far as the user has not said otherwise. */
export function standardDialect(delimiter: string, given: DialectOptions): Dialect {
  const { quote = '"', escape = false, spaceAroundQuotes = false, comment } = given;
  return { delimiter, quote, escape, spaceAroundQuotes, comment };
}

export function fixed(dialect: Dialect): DialectSource {
  return { dialect, settled: true, inspect: () => true, dialectAt: () => dialect };
}
