import type { OptionNames } from '@seq/core/engine';
import type { Quoting } from '../../../resume/stored.js';

/** The options that say how lines become cells. */
export interface DialectOptions {
  /** One character or several. The default detects a comma, a semicolon, a tab, a pipe or a `sep=` line. */
  readonly delimiter?: string | undefined;
  /**
   * One character, or `false` where quotes are ordinary text. The default is `"`, or `'` if the
   * rows read well only with that.
   */
  readonly quote?: string | false | undefined;
  /**
   * The character that makes the next character text, such as `'\\'`. The default is `false`, or a
   * backslash if the rows read well only with that.
   */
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

/**
 * Gives a scanner its dialect, which may change once: before the first row that would read
 * differently.
 */
export interface DialectSource {
  readonly dialect: Dialect;
  /** `dialect` will not change any more. */
  readonly settled: boolean;
  /**
   * Works out the dialect of the row on this line. Answers `false` if it must wait for more input.
   */
  inspect(line: number): boolean;
  /** The dialect of the row on this line, once `inspect(line)` has answered `true`. */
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
