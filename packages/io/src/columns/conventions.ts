import type { Waiting } from '../waiting.js';
import type { Sample } from './cells.js';
import { orderEvidence } from './days.js';
import { decimalVote } from './numbers.js';
import type { Column, Conventions } from './spec.js';

/** How many rows give evidence. The sample goes on beyond them while a column needs it. */
const EVIDENCE_ROWS = 1000;

/**
 * A decimal sign needs one vote for this many cells with two readings. Real fractions show it far
 * more often, so fewer votes may be typing errors. Dates may be sorted, and need only one.
 */
const CELLS_PER_VOTE = 100;

/** A column's conventions in one file. */
export interface Settled extends Conventions {
  /** The evidence is tied or thin: it refuses cells that contradict it, but reads none with two readings. */
  readonly doubtful?: boolean;
}

/** The convention that a column's type depends on. */
export function conventionOf({ type }: Column): keyof Conventions | undefined {
  if (type === 'number' || type === 'integer' || type === 'bigint') return 'decimal';
  return type === 'date' || type === 'datetime' ? 'dateOrder' : undefined;
}

/** Counts the evidence of one column. The majority wins, so that one bad cell does not spoil the rest. */
class Poll {
  readonly #votes = new Map<string, number>();
  readonly #integer: boolean;
  readonly #decimal: boolean;
  #ambiguous = 0;
  #yearFirst = 0;

  constructor(column: Column) {
    this.#decimal = conventionOf(column) === 'decimal';
    this.#integer = this.#decimal && column.type !== 'number';
  }

  add(cell: string): void {
    const evidence = this.#decimal ? decimalVote(cell, this.#integer) : orderEvidence(cell);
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
    if (!most) return false;
    return most === next || (this.#decimal && most * CELLS_PER_VOTE < this.#ambiguous);
  }

  /** Most integer columns never give evidence, and never need it. */
  needsMore(): boolean {
    return this.winner() ? this.isDoubtful() : !this.#integer || this.#ambiguous > 0;
  }

  #ranked(): [convention: string, votes: number][] {
    return [...this.#votes].sort((a, b) => b[1] - a[1]);
  }
}

/**
 * Each column's conventions, as given or as the opening rows show them. Later rows have no say, so a
 * shard and a resumed run read every cell as an unbroken run does.
 */
export function* settleConventions(
  sample: Sample,
  columns: readonly Column[],
  indexes: readonly number[],
): Waiting<Settled[]> {
  const polls = columns.map((column, place) => {
    const option = conventionOf(column);
    if (!option || column[option]) return undefined;
    return { option, index: indexes[place] as number, poll: new Poll(column) };
  });
  let open = polls.filter((entry) => !!entry);
  if (open.length) {
    yield* sample((row, count) => {
      if (row) for (const { poll, index } of open) poll.add(row.trimmed(index));
      if (count >= EVIDENCE_ROWS) open = open.filter(({ poll }) => poll.needsMore());
      return open.length > 0;
    });
  }
  return columns.map(({ decimal, dateOrder }, place) => {
    const entry = polls[place];
    if (!entry) return { decimal, dateOrder };
    return { [entry.option]: entry.poll.winner(), doubtful: entry.poll.isDoubtful() };
  });
}
