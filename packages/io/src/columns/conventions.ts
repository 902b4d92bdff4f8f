/** Guesses from the opening rows how each column writes its numbers, dates and money. */
import type { Waiting } from '../base/waiting.js';
import type { Sample } from './cells.js';
import type { Column } from './column.js';
import { Poll, type Question, type Vote } from './poll.js';
import type { Conventions } from './spec.js';
import { orderEvidence } from './types/days.js';
import { currencyIn, moneyEvidence } from './types/money.js';
import { decimalVote, type Decimal } from './types/numbers.js';
import { percentEvidence } from './types/percent.js';
import { offsetEvidence, type Offsets } from './types/spans.js';

/**
 * How many rows every column is judged by. The sample goes on beyond them while a column is
 * undecided.
 */
const EVIDENCE_ROWS = 1000;

/** A column's conventions in one file. */
export interface Settled extends Conventions {
  readonly currency?: string | undefined;
  readonly offsets?: Offsets | undefined;
  /**
   * The evidence is tied or thin. Cells that contradict the guess are still refused, but the guess
   * is not used to read a cell that has two readings.
   */
  readonly doubtful?: boolean;
}

/** The guesses for each column that needed any, by its key. It is plain JSON, and `{}` means that nothing was settled. */
export type SettledColumns = Readonly<Record<string, Settled>>;

/** What the conventions of a table are settled from. */
export interface SampledTable {
  /** Where each column is in a row, or -1 for one that the file lacks. */
  readonly indexes: readonly number[];
  readonly sample: Sample;
  /**
   * The decimal sign that files with this delimiter usually have. It never settles a column by
   * itself.
   */
  readonly usualDecimal: Decimal | undefined;
  /** What a rejects file declares of its source's columns. Those columns are not guessed again. */
  readonly remembered?: SettledColumns | undefined;
}

const wholeVote: Vote = (cell) => decimalVote(cell, true);

/** For each type, the questions that its cells must settle, and how a cell votes on each. */
const VOTES: Readonly<Record<string, Readonly<Partial<Record<Question, Vote>>>>> = {
  number: { decimal: (cell) => decimalVote(cell, false) },
  integer: { decimal: wholeVote },
  bigint: { decimal: wholeVote },
  money: { decimal: moneyEvidence, currency: currencyIn },
  percent: { decimal: percentEvidence },
  date: { dateOrder: orderEvidence },
  datetime: { dateOrder: orderEvidence, offsets: offsetEvidence },
};

export function votesOf({ type }: Column): Readonly<Partial<Record<Question, Vote>>> {
  return (typeof type === 'string' && VOTES[type]) || {};
}

function pollsFor(column: Column, index: number, usualDecimal: Decimal | undefined): Poll[] {
  const votes = Object.entries(votesOf(column)) as [Question, Vote][];
  return votes
    .filter(([question]) => question === 'offsets' || !column[question])
    .map(([question, vote]) => new Poll(question, vote, column, index, usualDecimal));
}

function outcomeOf(polls: readonly Poll[], unseenRows: boolean): Settled {
  const settled: Record<string, unknown> = {};
  for (const poll of polls) {
    const [winner, doubtful] = [poll.winner(), poll.isDoubtful(unseenRows)];
    if (!winner && poll.distrustsSigns) settled.doubtful = true;
    // `doubtful` applies only to the decimal sign and the order of dates. Doubtful offsets are left
    // unsettled.
    if (!winner || (doubtful && poll.question === 'offsets')) continue;
    settled[poll.question] = winner;
    if (doubtful) settled.doubtful = true;
  }
  return settled;
}

/**
 * Each column's conventions, as the opening rows show them. Later rows have no say, so a
 * shard and a resumed run read every cell as an unbroken run does.
 */
export function* settleConventions(
  { sample, indexes, usualDecimal, remembered = {} }: SampledTable,
  columns: readonly Column[],
): Waiting<SettledColumns> {
  const polls = columns.map((column, place) => {
    const index = indexes[place] as number;
    const isKnown = index < 0 || Object.hasOwn(remembered, column.key);
    return isKnown ? [] : pollsFor(column, index, usualDecimal);
  });
  let open = polls.flat();
  const visit: Parameters<Sample>[0] = (row, count) => {
    if (row) for (const poll of open) poll.add(row, count > EVIDENCE_ROWS);
    if (count >= EVIDENCE_ROWS) open = open.filter((poll) => poll.needsMore());
    return open.length > 0;
  };
  const unseenRows = open.length > 0 && (yield* sample(visit));
  const entries = columns.flatMap(({ key }, place) => {
    const own = polls[place] ?? [];
    return own.length ? [[key, outcomeOf(own, unseenRows)] as const] : [];
  });
  return { ...remembered, ...Object.fromEntries(entries) };
}
