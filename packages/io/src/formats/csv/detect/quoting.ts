import { WAIT } from '@seq/core/engine';
import { awaited, type Waiting } from '../../../base/waiting.js';
import type { Quoting } from '../../../resume/stored.js';
import { textOf, type LineScanner } from '../../../text/line-scanner.js';
import {
  fixed,
  standardDialect,
  type Dialect,
  type DialectOptions,
  type DialectSource,
} from '../parse/dialect.js';
import { RowScanner } from '../parse/row-scanner.js';
import type { CsvPlan } from '../plan.js';
import type { IsHeader } from '../table/names.js';
import { judgeQuoting, type Candidates, type Objections } from './quoting-trials.js';
import { escapesIn, hasSpacedQuote, isSpaced } from './row-signs.js';
import { SAMPLE_LENGTH, WATCHED_LINES } from './sample.js';

/**
 * So many objections rule out single quotes or backslash escapes. A single objection may come from
 * a bad row.
 */
const RULING_OUT = 2;

/**
 * Guesses the quoting of one run. It makes no guess while the rows read the same under every
 * candidate. The first row that does not is judged together with the rows that follow it. So an
 * ordinary live stream never waits, and the guess does not depend on how the bytes arrive.
 */
export class QuotingDetector implements DialectSource {
  dialect: Dialect;
  settled = false;
  onGuess: (() => void) | undefined;

  readonly #standard: Dialect;
  readonly #given: DialectOptions;
  readonly #isHeader: IsHeader | undefined;
  readonly #hasHeader: boolean;
  readonly #watching: Generator<unknown, void, void>;
  /** The departures from the standard quoting that the user's options allow. */
  readonly #allowed: Candidates;
  readonly #objections: Objections = { singleQuotes: 0, backslashes: 0 };
  /** Up to this line, the rows read the same under every possible quoting. */
  #cleared: number;
  /** Up to this line, an earlier run has found nothing to doubt. */
  #trusted = 0;
  /** The number of cells in the last cleared row. */
  #width: number | undefined;
  /** How many cleared rows have a space after each delimiter, minus how many do not. */
  #spacedLead = 0;

  constructor(lines: LineScanner, delimiter: string, { given, isHeader, header }: CsvPlan) {
    this.dialect = this.#standard = standardDialect(delimiter, given);
    this.#given = given;
    this.#isHeader = isHeader;
    this.#hasHeader = header === true;
    const isFree = (character: string): boolean =>
      !delimiter.includes(character) && given.quote !== character && given.escape !== character;
    this.#allowed = {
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

  /**
   * Rows up to `#cleared` keep the standard quoting even after a guess. A stream has delivered them
   * by then, and a file must read as a stream does.
   */
  dialectAt(line: number): Dialect {
    return line > this.#cleared ? this.dialect : this.#standard;
  }

  /**
   * The quoting to store in the checkpoint of this line, or `null` if it was not yet guessed there.
   */
  quotingAt(line: number): Quoting | null {
    const { quote, escape, spaceAroundQuotes } = this.dialect;
    return this.settled && line > this.#cleared ? { quote, escape, spaceAroundQuotes } : null;
  }

  /**
   * Takes the quoting that a checkpoint, a shard or the file itself declares. The user's options
   * still come first.
   */
  adopt(quoting: Partial<Quoting>): void {
    const { quote = quoting.quote, escape = quoting.escape, comment } = this.#given;
    const { spaceAroundQuotes = quoting.spaceAroundQuotes } = this.#given;
    const known = { quote, escape, spaceAroundQuotes, comment };
    this.#settle(standardDialect(this.dialect.delimiter, known));
  }

  /**
   * Keeps the standard quoting up to this line, since an earlier run came that far without a guess.
   */
  trust(line: number): void {
    this.#trusted = line;
  }

  get #possible(): Candidates {
    const { singleQuotes, backslashes, spaces } = this.#allowed;
    return {
      singleQuotes: singleQuotes && this.#objections.singleQuotes < RULING_OUT,
      backslashes: backslashes && this.#objections.backslashes < RULING_OUT,
      spaces,
    };
  }

  /**
   * Clears row after row, and yields after each. It ends once the quoting is settled or the file
   * ends.
   */
  *#watch(lines: LineScanner): Generator<unknown, void, void> {
    const row = new RowScanner(lines, fixed(this.dialect));
    const last = lines.line + WATCHED_LINES;
    const step = (): unknown => row.step();
    for (let length = 0; lines.line < last && length < SAMPLE_LENGTH;) {
      const before = lines.fork();
      if (yield* awaited(step)) return;
      if (!row.isComment && !row.isBlank() && this.#doubts(row) && row.line > this.#trusted) {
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
    const { cells } = row;
    const text = textOf(row);
    if (/["'\\]/.test(text) || !!this.#given.quote) {
      const possible = this.#possible;
      const escapes = possible.backslashes && escapesIn(text, row.dialect);
      if (escapes === 'known') return true;
      // An objection from the header is enough to rule a departure out.
      const weight = this.#hasHeader && this.#width === undefined ? RULING_OUT : 1;
      if (escapes === 'unknown') this.#objections.backslashes += weight;
      if (possible.spaces && hasSpacedQuote(row)) return true;

      const unquoted = cells.unquoted().map((cell) => cell.trim());
      const opens = unquoted.some((cell) => cell.startsWith("'"));
      const closes = unquoted.some((cell) => cell.endsWith("'"));
      // A short row may be the first line of a quoted field.
      const isShort = cells.count < (this.#width ?? (this.#hasHeader ? 0 : Infinity));
      if (possible.singleQuotes && opens && (closes || isShort)) return true;
      if (opens || unquoted.length < cells.count) this.#objections.singleQuotes += weight;
    }
    if (row.flaw) return false;
    this.#width = cells.count;
    this.#spacedLead += isSpaced(row) ? 1 : -1;
    return false;
  }

  *#judge(before: LineScanner): Waiting<void> {
    const context = {
      ...this.#possible,
      objections: this.#objections,
      width: this.#width,
      isHeader: this.#isHeader,
    };
    const { dialect, sawSpacedQuote } = yield* judgeQuoting(before, this.dialect, context);
    this.#settle(sawSpacedQuote ? dialect : this.#spacedLike(dialect));
  }

  /**
   * Turns `spaceAroundQuotes` on if most rows have a space after each delimiter. Such a table will
   * have a space before its quotes too, even if the first quote comes after the watched lines.
   */
  #spacedLike(dialect: Dialect): Dialect {
    return this.#allowed.spaces && this.#spacedLead > 0
      ? { ...dialect, spaceAroundQuotes: true }
      : dialect;
  }

  #settle(dialect: Dialect): void {
    this.dialect = dialect;
    this.settled = true;
    this.onGuess?.();
  }
}
