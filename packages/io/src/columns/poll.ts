import type { Cells } from './cells.js';
import type { Column } from './column.js';
import type { Decimal } from './types/numbers.js';

/** What a column's cells are asked about. */
export type Question = 'decimal' | 'dateOrder' | 'currency' | 'offsets';

/** What one cell says: the answer that it proves, `'ambiguous'`, `'grouped'` (see `moneyEvidence`), or nothing. */
export type Vote = (cell: string) => string | undefined;

/**
 * A decimal sign is doubtful unless it has a vote for every so many cells with two readings. A
 * column of real fractions shows its sign far more often, so fewer votes may be typing errors.
 */
const CELLS_PER_VOTE = 100;

/**
 * A single vote may be a typing error, so it is doubtful if it would decide this many cells. One
 * value that is only repeated does not count as many.
 */
const MANY_CELLS = 10;

/** A single vote is also doubtful if it would give this many cells their less usual reading. */
const FEW_CELLS = 3;

/** Several votes are doubtful if each would give more cells than this their less usual reading. */
const CELLS_PER_UNUSUAL_VOTE = 20;

/** A column with a dissenting cell for every so many votes is taken to mix two conventions. */
const VOTES_PER_DISSENT = 10;

/** Captures the decimal sign of a cell that has a sign and three digits at its end. */
const THREE_DECIMALS = /([.,])\d{3}\D*$/;

/** Counts what the cells of one column say on one question. The majority wins, so that one bad cell does not spoil the rest. */
export class Poll {
  readonly question: Question;

  readonly #vote: Vote;
  readonly #column: Column;
  readonly #index: number;
  readonly #usualDecimal: Decimal | undefined;
  readonly #votes = new Map<string, number>();
  /** The first few different cells with two readings. */
  readonly #ambiguousValues = new Set<string>();
  #ambiguous = 0;
  #yearFirst = 0;
  #grouped = 0;
  #hasOverruled = false;
  /** The cell that gave the latest vote. */
  #voter = '';

  constructor(
    question: Question,
    vote: Vote,
    column: Column,
    index: number,
    usualDecimal?: Decimal,
  ) {
    this.question = question;
    this.#vote = vote;
    this.#column = column;
    this.#index = index;
    this.#usualDecimal = usualDecimal;
  }

  /** Counts the row's cell. `isLate` says that the row comes after the `EVIDENCE_ROWS`. */
  add(row: Cells, isLate: boolean): void {
    const cell = row.trimmed(this.#index);
    const evidence = cell && !this.#column.nulls?.has(cell) && this.#vote(cell);
    if (evidence === 'ambiguous') {
      this.#ambiguous++;
      if (this.#ambiguousValues.size < MANY_CELLS) this.#ambiguousValues.add(cell);
    } else if (evidence === 'ymd') this.#yearFirst++;
    else if (evidence === 'grouped') this.#grouped++;
    else if (evidence && isLate && this.#overrules(evidence)) this.#hasOverruled = true;
    else if (evidence) {
      this.#votes.set(evidence, (this.#votes.get(evidence) ?? 0) + 1);
      this.#voter = cell;
    }
  }

  winner(): string | undefined {
    // Dates that start with the year are read under any order, so they decide only by default.
    return this.#count()?.winner ?? (this.#yearFirst > this.#ambiguous ? 'ymd' : undefined);
  }

  /** Whether the winner must not be used for cells with two readings. With `unseenRows`, the table goes on past the sample. */
  isDoubtful(unseenRows: boolean): boolean {
    const count = this.#count();
    if (!count || this.question === 'currency') return false;
    const { winner, votes, dissent } = count;
    if (dissent === votes || (dissent > 1 && dissent * VOTES_PER_DISSENT >= votes)) return true;
    if (winner === ',' && this.#grouped >= votes) return true;
    if (this.#grouped === votes && this.distrustsSigns) return true;
    if (this.question === 'decimal' && votes * CELLS_PER_VOTE < this.#ambiguous) return true;
    const isOrdinary = this.#isOrdinary(winner);
    if (votes > 1) {
      const isUnusual = this.question === 'decimal' && isOrdinary === false;
      return isUnusual && votes * CELLS_PER_UNUSUAL_VOTE < this.#ambiguous;
    }
    // A vote with three decimals, such as `0.809`, is written like `1.137` and is no odd cell.
    const hasThreeDecimals = THREE_DECIMALS.exec(this.#voter)?.[1] === winner;
    if (isOrdinary && (hasThreeDecimals || this.#onlyThousands())) return false;
    if (isOrdinary === false && this.#ambiguous >= FEW_CELLS) return true;
    return unseenRows || (this.#ambiguous >= MANY_CELLS && this.#ambiguousValues.size > 1);
  }

  /**
   * Whether `$1,659` has two readings. Its sign suggests thousands, but a file that is usually
   * written with decimal commas suggests a fraction.
   */
  get distrustsSigns(): boolean {
    const isMoney = this.question === 'decimal' && this.#column.type === 'money';
    return isMoney && this.#usualDecimal === ',';
  }

  needsMore(): boolean {
    if (this.winner()) return this.isDoubtful(true);
    // Most columns of integers and of times never give this evidence, and never need it.
    return this.#ambiguous > 0 || !(this.#isWhole() || this.question === 'offsets');
  }

  /**
   * Whether to ignore a late cell that contradicts a settled column. The first such cell is
   * ignored, and so becomes a bad cell, as it would beyond the sample.
   */
  #overrules(evidence: string): boolean {
    const winner = this.#count()?.winner;
    return !this.#hasOverruled && !!winner && winner !== evidence && !this.isDoubtful(false);
  }

  #isWhole(): boolean {
    return this.#column.type === 'integer' || this.#column.type === 'bigint';
  }

  /** Whether a cell such as `25,125` in a column of integers leaves only the reading as thousands. */
  #onlyThousands(): boolean {
    return this.#isWhole() && [...this.#ambiguousValues].some((cell) => !cell.endsWith('000'));
  }

  /**
   * Whether `winner` gives the cells with two readings their usual reading, or `undefined` if there
   * is no usual reading.
   */
  #isOrdinary(winner: string): boolean | undefined {
    if (this.question !== 'decimal') return this.question === 'offsets' ? false : undefined;
    if (winner === this.#usualDecimal) return true;
    // An integer's `25,000` is ordinarily thousands.
    if (this.#isWhole() && this.#ambiguous) {
      return ![...this.#ambiguousValues].some((cell) => cell.includes(winner));
    }
    return this.#usualDecimal ? false : undefined;
  }

  /**
   * The leading answer. Cells like `$1,200` add to the votes for a decimal point, but never outvote
   * a cell that proves a comma.
   */
  #count(): { winner: string; votes: number; dissent: number } | undefined {
    const [first, second] = [...this.#votes].sort((a, b) => b[1] - a[1]);
    if (!first && !this.#grouped) return undefined;
    const [winner, proofs] = first ?? ['.', 0];
    const dissent = second?.[1] ?? 0;
    const signs = winner === '.' && proofs !== second?.[1] ? this.#grouped : 0;
    return { winner, votes: proofs + signs, dissent };
  }
}
