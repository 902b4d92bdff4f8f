import { WAIT } from '@seq/core/engine';
import { awaited } from '../../../base/waiting.js';
import { textOf, type LineScanner } from '../../../text/line-scanner.js';
import type { Dialect, DialectOptions, DialectSource } from '../parse/dialect.js';
import { RowScanner } from '../parse/row-scanner.js';
import { backslashUses, cellsWrappedIn, isSpaced, quoteUse, rowsWithin } from './row-signs.js';
import { SAMPLE_LENGTH, WATCHED_LINES } from './sample.js';

/**
 * What the opening rows prove of the program that wrote them.
 *
 * - `quotes`: it quotes fields, so two quotes that are lines apart may well be a pair.
 * - `singles`: its single quotes are quotes also around a field that needs none.
 * - `backslashes`: it doubles a backslash.
 * - `controls`: it writes control characters as `\n`, `\t` and so on.
 * - `spaces`: it puts a space after each delimiter.
 */
export const PROOFS = ['quotes', 'singles', 'backslashes', 'controls', 'spaces'] as const;

export type Proof = (typeof PROOFS)[number];

/**
 * Wraps a `DialectSource`, and collects `PROOFS` from the first `WATCHED_LINES` lines. It reads no
 * further ahead than the reader until it meets a row whose reading depends on a proof, and only
 * then reads all those lines. So an ordinary live stream never waits, and the proofs do not depend
 * on how the bytes arrive.
 */
export class Evidence implements DialectSource {
  /** The reading of some row among the watched lines depends on a proof. */
  needed = false;
  /** No doubtful guess is in force, so only a row that spans several lines needs to be checked. */
  isPlain = false;

  readonly #source: DialectSource;
  readonly #given: DialectOptions;
  readonly #declared: readonly Proof[] | undefined;
  #watching: Generator<unknown, void, void> | undefined;
  /** Up to this line, no row depends on a proof. */
  #cleared: number;
  /**
   * How many rows were watched, and how many of them are quoted, are spaced, or have each
   * `BackslashUse`.
   */
  readonly #rows = { all: 0, quoted: 0, spaced: 0, syntax: 0, doubled: 0, null: 0, control: 0 };
  /**
   * How many rows make each `quoteUse` of single quotes, and whether the first of them has every
   * cell quoted, as a header does.
   */
  readonly #singles = { needed: 0, needless: 0, aroundNames: false };

  constructor(
    lines: LineScanner,
    source: DialectSource,
    given: DialectOptions,
    declared: readonly Proof[] | undefined,
  ) {
    this.#source = source;
    this.#given = given;
    this.#declared = declared;
    this.#cleared = lines.line;
    this.#watching = declared ? undefined : this.#watch(lines.fork());
  }

  get dialect(): Dialect {
    return this.#source.dialect;
  }

  get settled(): boolean {
    return this.#source.settled && !this.#watching;
  }

  dialectAt(line: number): Dialect {
    return this.#source.dialectAt(line);
  }

  /** Whether backslashes are read as escapes although the user did not say so. */
  guessesEscapes({ escape }: Dialect): boolean {
    return this.#given.escape === undefined && !!escape;
  }

  /** Whether single quotes are read as quotes although the user did not say so. */
  guessesSingleQuotes({ quote }: Dialect): boolean {
    return this.#given.quote === undefined && quote === "'";
  }

  /** Whether a quote after a space is read as text although the user did not say so. */
  guessesNoSpaces({ spaceAroundQuotes }: Dialect): boolean {
    return this.#given.spaceAroundQuotes === undefined && !spaceAroundQuotes;
  }

  inspect(line: number): boolean {
    if (!this.#source.inspect(line)) return false;
    while (this.#watching && (this.needed || this.#cleared < line)) {
      const { done, value } = this.#watching.next();
      if (value === WAIT) return false;
      if (done) this.#watching = undefined;
    }
    const { dialect } = this;
    const departs = this.guessesEscapes(dialect) || this.guessesSingleQuotes(dialect);
    this.isPlain =
      !this.#watching && !departs && !(this.guessesNoSpaces(dialect) && this.proves('spaces'));
    return true;
  }

  proves(proof: Proof): boolean {
    if (this.#declared) return this.#declared.includes(proof);
    const rows = this.#rows;
    if (proof === 'quotes') return rows.quoted > 0;
    // A single row such as `1,'a, b'` may be a bad row, so it is no proof that the quotes of several
    // other rows are not text.
    const { needed, needless, aroundNames } = this.#singles;
    if (proof === 'singles') return aroundNames || needed > 1 || needless === 1;
    if (proof === 'spaces') return rows.spaced * 2 > rows.all;
    // A single `\"` may be a typing error, so it is no proof that the backslashes of several other
    // rows are escapes.
    if (proof === 'backslashes') return rows.syntax > 1 || rows.null > 0 || rows.doubled === 1;
    // A program that doubles backslashes, or writes `\N`, never writes a bare backslash as text. So
    // its `\n` and `\t` are escapes too.
    const witnesses = rows.doubled + rows.null;
    return this.proves('backslashes') && witnesses >= (rows.control > 1 ? 2 : 1);
  }

  /** Counts the signs in the watched lines, and yields after each row. */
  *#watch(lines: LineScanner): Generator<unknown, void, void> {
    const row = new RowScanner(lines, this.#source);
    const last = lines.line + WATCHED_LINES;
    const step = (): unknown => row.step();
    for (let length = 0; lines.line < last && length < SAMPLE_LENGTH;) {
      if (yield* awaited(step)) return;
      if (!row.isComment && !row.isBlank() && !row.flaw) this.#count(row);
      length += row.end - row.start + 1;
      this.#cleared = lines.line;
      yield undefined;
    }
  }

  #count(row: RowScanner): void {
    const rows = this.#rows;
    const { quote } = row.dialect;
    rows.all++;
    if (isSpaced(row)) rows.spaced++;
    if (quote && textOf(row).includes(quote)) {
      if (rowsWithin(row)) this.needed ||= this.#given.quote === undefined && !rows.quoted;
      else if (row.cells.unquoted().length < row.cells.count) rows.quoted++;
      this.needed ||= this.guessesNoSpaces(row.dialect) && cellsWrappedIn(quote, row) > 0;
    }
    if (this.guessesSingleQuotes(row.dialect)) this.#countSingles(row);
    const uses = backslashUses(row);
    if (uses.has('syntax')) rows.syntax++;
    if (uses.has('null')) rows.null++;
    if (uses.has('doubled')) rows.doubled++;
    else if (uses.has('control')) rows.control++;
    this.needed ||=
      this.guessesEscapes(row.dialect) && (uses.has('doubled') || uses.has('control'));
  }

  #countSingles(row: RowScanner): void {
    const singles = this.#singles;
    const use = quoteUse(row);
    if (!use) return;
    const isWhollyQuoted =
      !row.cells.unquoted().length && (row.cells.count > 1 || use === 'needless');
    singles.aroundNames ||= isWhollyQuoted && !singles.needed && !singles.needless;
    singles[use]++;
    this.needed ||= use === 'needless' && !singles.aroundNames && singles.needed < 2;
  }
}
