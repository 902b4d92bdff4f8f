import { WAIT } from '@seq/core/engine';
import type { Quoting } from '../../resume/stored.js';
import { textOf, type LineScanner } from '../../text/line-scanner.js';
import { awaited, type Waiting } from '../../waiting.js';
import {
  fixed,
  standardDialect,
  type Dialect,
  type DialectOptions,
  type DialectSource,
} from './dialect.js';
import type { IsHeader } from './names.js';
import { escapesIn, hasSpacedQuote, judgeQuoting, type Candidates } from './quoting-trials.js';
import { RowScanner } from './row-scanner.js';
import { SAMPLE_LENGTH } from './sample.js';

/** How many lines are watched for a sign of another quoting. */
const WATCHED_LINES = 1000;

/**
 * The quoting of one run, which stays open for as long as the rows read the same under all of them.
 * The first row that does not is judged together with those that follow it. So an ordinary live
 * stream never waits, and the outcome depends only on the content.
 */
export class QuotingDetector implements DialectSource {
  dialect: Dialect;
  settled = false;
  onGuess: (() => void) | undefined;

  readonly #given: DialectOptions;
  readonly #isHeader: IsHeader | undefined;
  readonly #watching: Generator<unknown, void, void>;
  /** What no row has ruled out so far. */
  readonly #possible: { -readonly [Name in keyof Candidates]: boolean };
  /** Up to this line, the rows read the same under every possible quoting. */
  #cleared: number;
  /** The cells in the last of those rows, and whether a space followed each of its delimiters. */
  #width: number | undefined;
  #spaced = false;

  constructor(lines: LineScanner, delimiter: string, given: DialectOptions, isHeader?: IsHeader) {
    this.dialect = standardDialect(delimiter, given);
    this.#given = given;
    this.#isHeader = isHeader;
    const isFree = (character: string): boolean =>
      !delimiter.includes(character) && given.quote !== character && given.escape !== character;
    this.#possible = {
      singleQuotes: given.quote === undefined && isFree("'"),
      backslashes: given.escape === undefined && isFree('\\'),
      spaces: given.spaceAroundQuotes === undefined && given.quote !== false,
    };
    this.#cleared = lines.line;
    this.#watching = this.#watch(lines.fork());
  }

  inspect(line: number): boolean {
    while (!this.settled && this.#cleared < line) {
      const { done, value } = this.#watching.next();
      if (done) break;
      if (value === WAIT) return false;
    }
    return true;
  }

  /** The quoting that the text up to this line has led to. */
  quotingAt(line: number): Quoting | null {
    const { quote, escape, spaceAroundQuotes } = this.dialect;
    return this.settled && line > this.#cleared ? { quote, escape, spaceAroundQuotes } : null;
  }

  /** Takes over what an earlier run has found. The user's options still come first. */
  adopt(quoting: Partial<Quoting>): void {
    const { quote = quoting.quote, escape = quoting.escape, comment } = this.#given;
    const { spaceAroundQuotes = quoting.spaceAroundQuotes } = this.#given;
    const known = { quote, escape, spaceAroundQuotes, comment };
    this.#settle(standardDialect(this.dialect.delimiter, known));
  }

  /** Yields after each row that it has cleared. */
  *#watch(lines: LineScanner): Generator<unknown, void, void> {
    const row = new RowScanner(lines, fixed(this.dialect));
    const last = lines.line + WATCHED_LINES;
    const step = (): unknown => row.step();
    for (let length = 0; lines.line < last && length < SAMPLE_LENGTH;) {
      const before = lines.fork();
      if (yield* awaited(step)) return;
      if (!row.isComment && !row.isBlank() && this.#doubts(row)) {
        yield* this.#judge(before);
        return;
      }
      length += row.end - row.start + 1;
      this.#cleared = lines.line;
      yield undefined;
    }
    this.#settle(this.#spacedLike(this.dialect));
  }

  /** Whether this row reads differently under a quoting that is still possible. */
  #doubts(row: RowScanner): boolean {
    const possible = this.#possible;
    const { cells } = row;
    const text = textOf(row);
    if (/["'\\]/.test(text) || !!this.#given.quote) {
      const escapes = possible.backslashes && escapesIn(text, row.dialect);
      if (escapes === 'known') return true;
      if (escapes === 'unknown') possible.backslashes = false;
      if (possible.spaces && hasSpacedQuote(row)) return true;

      const unquoted = cells.unquoted().map((cell) => cell.trim());
      const opens = unquoted.some((cell) => cell.startsWith("'"));
      const closes = unquoted.some((cell) => cell.endsWith("'"));
      if (possible.singleQuotes && opens && closes) return true;
      if (opens || unquoted.length < cells.count) possible.singleQuotes = false;
    }
    if (row.flaw) return false;
    this.#width = cells.count;
    this.#spaced = cells.count > 1;
    for (let index = 1; this.#spaced && index < cells.count; index++) {
      this.#spaced = !cells.isQuoted(index) && cells.cell(index).startsWith(' ');
    }
    return false;
  }

  *#judge(before: LineScanner): Waiting<void> {
    const context = { ...this.#possible, width: this.#width, isHeader: this.#isHeader };
    const { dialect, sawSpacedQuote } = yield* judgeQuoting(before, this.dialect, context);
    this.#settle(sawSpacedQuote ? dialect : this.#spacedLike(dialect));
  }

  /** A table that puts a space after each delimiter will put one before a quote too, however late. */
  #spacedLike(dialect: Dialect): Dialect {
    return this.#possible.spaces && this.#spaced
      ? { ...dialect, spaceAroundQuotes: true }
      : dialect;
  }

  #settle(dialect: Dialect): void {
    this.dialect = dialect;
    this.settled = true;
    this.onGuess?.();
  }
}
