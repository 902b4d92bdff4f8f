import { bisect, refusedRow, type Advance, type RolledBack } from '../import/advance.js';
import type { Inserter, Insertion } from '../stores/table/backend.js';
import { conflictClause, InsertBuilder, tableWithColumns } from '../stores/table/sql.js';
import { isAboutData, RELEASE, SAVEPOINT } from '../stores/table/import-transaction.js';
import type { ValueBatch } from '../stores/table/value-batch.js';
import { NO_FAST_PATHS, fastPathsOf, type FastPaths } from './catalog.js';
import { byHalves, evenly, inRounds, repeatsIn } from './ranges.js';
import { isUnsupported, Refusals, violatesPolicy } from './refusals.js';
import type { Session } from './session.js';
import { identityClause, Sieve, type Group } from './sieve.js';
import { COPY_FORMAT, type TextRows } from './text-rows.js';

/** Asking the catalog costs about as much as inserting this many rows. */
const FEW_ROWS = 200;

/**
 * Inserts by the fastest method that has the same outcome as plain `INSERT`. That is `COPY` while
 * rows are seldom refused, and otherwise the `Sieve`, a block of PL/pgSQL that sets refused rows
 * aside on the server. If neither suits the table, the rows or the server, it bisects with
 * `INSERT`.
 */
export class PostgresInserter implements Inserter {
  readonly #insertion: Insertion;
  readonly #session: Session;
  readonly #builder: InsertBuilder;
  readonly #refusals: Refusals;
  #rowsSeen = 0;
  /**
   * Unknown until the catalog has been asked. A method that the server turns out not to support is
   * removed.
   */
  #paths: FastPaths | undefined;

  constructor(insertion: Insertion, session: Session) {
    this.#insertion = insertion;
    this.#session = session;
    this.#refusals = new Refusals(session);
    this.#builder = new InsertBuilder(insertion.target, {
      quoteChar: '"',
      placeholder: (n) => `$${n}`,
      modifier: identityClause(insertion.target),
      hasDefault: true,
      conflictClause,
    });
  }

  get takesMore(): boolean {
    return !!this.#paths?.regroup && !!this.#paths.types;
  }

  async insert(batch: ValueBatch, from: number): Promise<Advance> {
    const count = batch.sound;
    if (!this.#paths && (this.#rowsSeen += count) < FEW_ROWS) {
      const advance = await this.#tryPlain(batch, from);
      if (advance) return advance;
    }
    const paths = (this.#paths ??= await this.#lookUp());
    const advance = rowsOf(batch).complete ? await this.#quickly(batch, from, paths) : undefined;
    return advance ?? bisect(from, count, (start, end) => this.#plain(batch, start, end));
  }

  /**
   * Tries a single `INSERT`, which spares a small import the catalog query. Gives `undefined` if
   * that cannot write the rows.
   */
  async #tryPlain(batch: ValueBatch, from: number): Promise<Advance | undefined> {
    const count = batch.sound;
    if (count === 1) return this.#alone(batch, from);
    if (repeatsIn(rowsOf(batch), from, count, this.#insertion.target)) return undefined;
    const outcome = await this.#plain(batch, from, count);
    return 'next' in outcome ? outcome : undefined;
  }

  async #lookUp(): Promise<FastPaths> {
    const { transaction, target } = this.#insertion;
    const ask = (): Promise<FastPaths> => fastPathsOf(this.#session, target);
    const found = await transaction.attempt(ask, isUnsupported);
    return 'error' in found ? NO_FAST_PATHS : found;
  }

  /** Tries `COPY` and then the sieve. Gives `undefined` if the rows are left to `INSERT`. */
  async #quickly(batch: ValueBatch, from: number, paths: FastPaths): Promise<Advance | undefined> {
    const { target, rejectGap, stopsAtReject } = this.#insertion;
    const rows = rowsOf(batch);
    const count = batch.sound;
    const likelyClean = !from && rejectGap() > count * 2;

    const copied = likelyClean && paths.copy ? await this.#copy(rows, count, paths) : undefined;
    if (copied || !paths.types) return copied;
    if (!paths.regroup) {
      // `jsonb` cannot hold a NUL, and here no statement may be cut to leave that row out.
      if (rows.firstWithNul(from, count) < count) return undefined;
      const ends = byHalves(from, count, repeatsIn(rows, from, count, target));
      return this.#sift(batch, from, groupsOf(rows, from, ends));
    }

    // If the sieve stops at a refused row, the rows far beyond that one are sent in vain.
    const reach = stopsAtReject ? Math.ceil(rejectGap() * 3) + 16 : Infinity;
    const to = rows.firstWithNul(from, Math.min(from + reach, count));
    if (to === from) return this.#alone(batch, from);
    const repeats = repeatsIn(rows, from, to, target);
    if (repeats && likelyClean && paths.reorder) {
      const rounds = inRounds(repeats).map((round) => ({
        count: round.length,
        json: rows.jsonOf(round),
      }));
      const sieved = await this.#sift(batch, from, rounds, { reordered: true });
      if (sieved) return sieved;
    }
    const ends = evenly(to - from, groupSize(rejectGap()), repeats);
    return this.#sift(batch, from, groupsOf(rows, from, ends));
  }

  /** Gives nothing if `COPY` has failed, and so has written nothing. */
  async #copy(rows: TextRows, count: number, paths: FastPaths): Promise<Advance | undefined> {
    const { transaction, target, sent } = this.#insertion;
    const { copy } = this.#session;
    const text = `${SAVEPOINT}; COPY ${tableWithColumns(target)} FROM STDIN ${COPY_FORMAT}; ${RELEASE}`;
    const send = (): ReturnType<typeof copy> => copy(text, rows.copyData(count), sent);
    const outcome = await transaction.enclosed(send, this.#recoverable);
    if ('count' in outcome) return { next: count, written: outcome.count };
    if (isUnsupported(outcome.error)) this.#paths = { ...paths, copy: false };
    return undefined;
  }

  /** Gives nothing if the sieve has failed, and so has written nothing. */
  async #sift(
    batch: ValueBatch,
    from: number,
    groups: readonly Group[],
    { reordered = false } = {},
  ): Promise<Advance | undefined> {
    const { transaction, target, stopsAtReject, sent } = this.#insertion;
    const paths = this.#paths;
    const refusals = this.#refusals;
    if (!paths?.types) return undefined;
    const sieve = new Sieve(this.#session, target, paths.types);
    const quota = !refusals.hasSample ? 0 : stopsAtReject ? 1 : batch.sound;
    const rules = { reordered, quota, policies: [...refusals.policies], infers: paths.regroup };
    const outcome = await transaction.enclosed(
      () => sieve.run(groups, rules, () => transaction.checkGoing(), sent),
      this.#recoverable,
    );
    if ('error' in outcome) {
      if (!reordered && isUnsupported(outcome.error)) this.#paths = { ...paths, types: undefined };
      return undefined;
    }
    const { next, written, refused } = outcome;
    // The sieve has stopped at the first row. `INSERT` tries that row, and its error serves
    // `Refusals` as a model for later ones.
    if (!next) return this.#alone(batch, from);
    return {
      next: from + next,
      written,
      refused: refused.map(([row, found]) => ({
        index: from + row,
        error: refusals.errorOf(found),
      })),
    };
  }

  async #alone(batch: ValueBatch, row: number): Promise<Advance> {
    const outcome = await this.#plain(batch, row, row + 1);
    if ('next' in outcome) return outcome;
    this.#refusals.note(outcome.error);
    return refusedRow(row, outcome.error);
  }

  async #plain(batch: ValueBatch, from: number, to: number): Promise<Advance | RolledBack> {
    const { transaction, sent } = this.#insertion;
    const end = Math.min(to, from + batch.statementRows);
    const refusal = rowsOf(batch).unsendable(from, end, batch.columns);
    if (refusal && !this.#aboutData(refusal.error)) throw refusal.error;
    if (refusal) return refusal;
    const { sql, values, next } = this.#builder.build(batch, from, end);
    return transaction.attempt(async () => {
      const { count } = await this.#session.query(sql, values, sent);
      return { next, written: count };
    }, this.#aboutData);
  }

  readonly #aboutData = (error: unknown): boolean =>
    isAboutData(this.#insertion.link, error) || violatesPolicy(error);

  readonly #recoverable = (error: unknown): boolean =>
    this.#aboutData(error) || isUnsupported(error);
}

function rowsOf(batch: ValueBatch): TextRows {
  // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- the backend gives every batch one
  return batch.buffer as TextRows;
}

/** Cuts the rows from `from` on at the `ends`, which are counted from that row. */
function groupsOf(rows: TextRows, from: number, ends: readonly number[]): Group[] {
  return ends.map((end, i) => {
    const start = ends[i - 1] ?? 0;
    return { count: end - start, json: rows.json(from + start, from + end) };
  });
}

/**
 * How many rows the sieve puts in one statement, if `gap` rows come between two refusals. Each
 * statement costs as much as several rows, but a refused statement must be run again in halves.
 */
function groupSize(gap: number): number {
  return gap < 16 ? 1 : Math.round(Math.sqrt(gap) * 2);
}
