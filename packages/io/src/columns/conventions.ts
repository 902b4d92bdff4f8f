import type { Waiting } from '../waiting.js';
import type { Cells, Sample } from './cells.js';
import type { Column } from './column.js';
import type { Conventions } from './spec.js';
import { orderEvidence } from './types/days.js';
import { currencyIn, moneyEvidence } from './types/money.js';
import { decimalVote, type Decimal } from './types/numbers.js';
import { percentEvidence } from './types/percent.js';

/** How many rows give evidence. The sample goes on beyond them while a column needs it. */
const EVIDENCE_ROWS = 1000;

/**
 * A decimal sign needs one vote for this many cells with two readings. Real fractions show it far
 * more often, so fewer votes may be typing errors. Dates may be sorted, and need only one.
 */
const CELLS_PER_VOTE = 100;

/** A column's conventions in one file. */
export interface Settled extends Conventions {
  readonly currency?: string | undefined;
  /** The evidence is tied or thin: it refuses cells that contradict it, but reads none with two readings. */
  readonly doubtful?: boolean;
}

/** The guesses for each column that needed any, by its key. It is plain JSON, and `{}` means that nothing was settled. */
export type SettledColumns = Readonly<Record<string, Settled>>;

/** What the conventions of a table are settled from. */
export interface SampledTable {
  /** Where each column is in a row, or -1 for one that the file lacks. */
  readonly indexes: readonly number[];
  readonly sample: Sample;
  /** The decimal sign that such a file usually has. It never settles a column by itself. */
  readonly usualDecimal: Decimal | undefined;
  /** What was settled for the file that these rows were copied from. It takes the place of the sample. */
  readonly remembered?: SettledColumns | undefined;
}

type Option = 'decimal' | 'dateOrder' | 'currency';

/** What one cell says of an option. */
type Vote = (cell: string) => string | undefined;

const wholeVote: Vote = (cell) => decimalVote(cell, true);

/** The options that each type depends on. */
const VOTES: Readonly<Record<string, Readonly<Partial<Record<Option, Vote>>>>> = {
  number: { decimal: (cell) => decimalVote(cell, false) },
  integer: { decimal: wholeVote },
  bigint: { decimal: wholeVote },
  money: { decimal: moneyEvidence, currency: currencyIn },
  percent: { decimal: percentEvidence },
  date: { dateOrder: orderEvidence },
  datetime: { dateOrder: orderEvidence },
};

export function votesOf({ type }: Column): Readonly<Partial<Record<Option, Vote>>> {
  return (typeof type === 'string' && VOTES[type]) || {};
}

/** Counts the evidence for one option of a column. The majority wins, so that one bad cell does not spoil the rest. */
class Poll {
  readonly #votes = new Map<string, number>();
  #ambiguous = 0;
  #yearFirst = 0;

  constructor(
    readonly option: Option,
    private readonly vote: Vote,
    private readonly column: Column,
    private readonly index: number,
  ) {}

  add(row: Cells): void {
    const cell = row.trimmed(this.index);
    const evidence = cell && !this.column.nulls?.has(cell) && this.vote(cell);
    if (evidence === 'ambiguous') this.#ambiguous++;
    else if (evidence === 'ymd') this.#yearFirst++;
    else if (evidence) this.#votes.set(evidence, (this.#votes.get(evidence) ?? 0) + 1);
  }

  winner(): string | undefined {
    const [first] = this.#ranked();
    // Dates that start with the year are read under any order, so they decide only by default.
    return first?.[0] ?? (this.#yearFirst > this.#ambiguous ? 'ymd' : undefined);
  }

  isDoubtful(): boolean {
    const [most, next] = this.#ranked().map(([, votes]) => votes);
    if (!most || this.option === 'currency') return false;
    return most === next || (this.option === 'decimal' && most * CELLS_PER_VOTE < this.#ambiguous);
  }

  /** Most integer columns never give evidence, and never need it. */
  needsMore(): boolean {
    return this.winner() ? this.isDoubtful() : this.vote !== wholeVote || this.#ambiguous > 0;
  }

  #ranked(): [convention: string, votes: number][] {
    return [...this.#votes].sort((a, b) => b[1] - a[1]);
  }
}

/**
 * Each column's conventions, as the opening rows show them. Later rows have no say, so a
 * shard and a resumed run read every cell as an unbroken run does.
 */
export function* settleConventions(
  { sample, indexes, remembered = {} }: SampledTable,
  columns: readonly Column[],
): Waiting<SettledColumns> {
  const polls = columns.map((column, place) => {
    const index = indexes[place] as number;
    if (Object.hasOwn(remembered, column.key)) return [];
    const votes = Object.entries(votesOf(column)) as [Option, Vote][];
    const wanted = votes.filter(([option]) => index >= 0 && !column[option]);
    return wanted.map(([option, vote]) => new Poll(option, vote, column, index));
  });
  let open = polls.flat();
  if (open.length) {
    yield* sample((row, count) => {
      if (row) for (const poll of open) poll.add(row);
      if (count >= EVIDENCE_ROWS) open = open.filter((poll) => poll.needsMore());
      return open.length > 0;
    });
  }
  const entries = columns.flatMap(({ key }, place) => {
    const own = polls[place] ?? [];
    const found = own.map((poll) => [poll.option, poll.winner()]).filter(([, value]) => value);
    const doubtful = own.some((poll) => poll.isDoubtful());
    const settled = { ...Object.fromEntries(found), ...(doubtful && { doubtful }) } as Settled;
    return own.length ? [[key, settled] as const] : [];
  });
  return { ...remembered, ...Object.fromEntries(entries) };
}
