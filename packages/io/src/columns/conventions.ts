import type { Layout } from '../csv/header.js';
import type { RowScanner } from '../csv/row-scanner.js';
import { sample } from '../csv/sample.js';
import type { Waiting } from '../waiting.js';
import { orderEvidence } from './days.js';
import { decimalEvidence } from './numbers.js';
import type { Evidence } from './refusal.js';
import type { Column, Conventions } from './spec.js';

/** How many rows give evidence. The sample goes on beyond them while a column needs it. */
const EVIDENCE_ROWS = 1000;

/** The convention that a column's type depends on. */
export function conventionOf({ type }: Column): keyof Conventions | undefined {
  if (type === 'number' || type === 'integer' || type === 'bigint') return 'decimal';
  return type === 'date' || type === 'datetime' ? 'dateOrder' : undefined;
}

/** Counts the evidence of one column. The majority wins, so that one bad cell does not spoil the rest. */
class Poll {
  readonly #votes = new Map<string, number>();
  #ambiguous = 0;
  #yearFirst = 0;

  add(evidence: Evidence<string>): void {
    if (evidence === 'ambiguous') this.#ambiguous++;
    else if (evidence === 'ymd') this.#yearFirst++;
    else if (evidence) this.#votes.set(evidence, (this.#votes.get(evidence) ?? 0) + 1);
  }

  winner(): string | undefined {
    const [first] = [...this.#votes].sort((a, b) => b[1] - a[1]);
    // Dates that start with the year are read under any order, so they decide only by default.
    return first?.[0] ?? (this.#yearFirst > this.#ambiguous ? 'ymd' : undefined);
  }

  /** Most integer columns never give evidence, and never need it. */
  needsMore({ type }: Column): boolean {
    const integer = type === 'integer' || type === 'bigint';
    return !this.winner() && (!integer || this.#ambiguous > 0);
  }
}

/**
 * Each column's conventions, as given or as the opening rows show them. Later rows have no say, so a
 * shard and a resumed run read every cell as an unbroken run does.
 */
export function* settleConventions(
  scanner: RowScanner,
  { width, fullWidth }: Layout,
  columns: readonly Column[],
  indexes: readonly number[],
): Waiting<Conventions[]> {
  const polls = columns.map((column, place) => {
    const option = conventionOf(column);
    if (!option || column[option]) return undefined;
    const evidenceOf = option === 'decimal' ? decimalEvidence : orderEvidence;
    return { column, option, evidenceOf, index: indexes[place] as number, poll: new Poll() };
  });
  let open = polls.filter((entry) => !!entry);
  if (open.length) {
    yield* sample(scanner, (row, count) => {
      const { splitter } = row;
      if (row.isSound() && splitter.count >= width && splitter.count <= fullWidth) {
        for (const { poll, evidenceOf, index } of open)
          poll.add(evidenceOf(splitter.trimmed(index)));
      }
      if (count >= EVIDENCE_ROWS) open = open.filter(({ poll, column }) => poll.needsMore(column));
      return open.length > 0;
    });
  }
  return columns.map(({ decimal, dateOrder }, place) => {
    const entry = polls[place];
    return { decimal, dateOrder, ...(entry && { [entry.option]: entry.poll.winner() }) };
  });
}
