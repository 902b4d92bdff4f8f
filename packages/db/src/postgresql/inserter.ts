import { bisect, refusedRow, type Progress, type RolledBack } from '../import/progress.js';
import type { Inserter, Insertion } from '../stores/table/backend.js';
import { conflictClause, InsertBuilder, tableWithColumns } from '../stores/table/sql.js';
import { isAboutData, RELEASE, SAVEPOINT } from '../stores/table/transaction.js';
import type { ValueBatch } from '../stores/table/value-batch.js';
import { NO_FAST_PATHS, fastPathsOf, type FastPaths } from './catalog.js';
import { dateWriter } from './date-text.js';
import { byHalves, evenly, repeatsIn, type Ranges } from './ranges.js';
import { RowEncoder } from './row-text.js';
import type { Diagnostics, Session } from './session.js';
import { identityClause, INSUFFICIENT_PRIVILEGE, Sieve } from './sieve.js';
import { asTexts, TextBatch } from './text-batch.js';

/** Asking the catalog costs about as much as inserting this many rows. */
const FEW_ROWS = 200;
/** The server or a proxy cannot do this, or the role may not. `INSERT` may yet work. */
const UNSUPPORTED = /^(0A|42|XX)/;

interface ServerError extends Error {
  readonly code?: string;
  readonly routine?: string;
  readonly severity?: string;
}

/**
 * Takes the fastest way that has the outcome of `INSERT`: `COPY` while rows are seldom refused, and
 * else the sieve. Where neither fits the table, the rows or the server, it bisects with `INSERT`.
 */
export class PostgresInserter implements Inserter {
  readonly #insertion: Insertion;
  readonly #session: Session;
  readonly #builder: InsertBuilder;
  /** One for the batch that is being written, and one for the next. */
  readonly #encoders = [new RowEncoder(), new RowEncoder()];
  /** The same two batches. One without a text goes by `INSERT`. */
  readonly #texts = new Map<ValueBatch, TextBatch | undefined>();
  readonly #valueText: (value: object) => unknown;
  readonly #policies = new Set<string>();
  #fastPaths: FastPaths | undefined;
  #sieve: Sieve | undefined;
  #rowsSeen = 0;
  /** The driver's own error for a refused row. The sieve's errors are made in its likeness. */
  #sample: ServerError | undefined;
  /** The sieve has stopped before the next row, which `INSERT` is to try alone. */
  #blocked = false;
  /** The sieve last stopped after a refused row, and is likely to again. */
  #stopsEarly = false;

  constructor(insertion: Insertion, session: Session) {
    this.#insertion = insertion;
    this.#session = session;
    let dateText: ((date: Date) => unknown) | undefined;
    this.#valueText = (value) =>
      value instanceof Date
        ? (dateText ??= dateWriter(session.textOf))(value)
        : session.textOf(value);
    this.#builder = new InsertBuilder(insertion.target, {
      quoteChar: '"',
      placeholder: (n) => `$${n}`,
      modifier: identityClause(insertion.target),
      hasDefault: true,
      conflictClause,
    });
  }

  get takesMore(): boolean {
    return !!this.#fastPaths?.regroup && !!this.#sieve;
  }

  prepare(batch: ValueBatch): void {
    const text =
      this.#fastPaths && batch.sound && !batch.ambiguous ? this.#textOf(batch) : undefined;
    if (!text) return;
    if (this.#copies(text)) text.copyData();
    else if (this.#reorders(text) && text.repeats) text.rounds(text.repeats);
    else if (!this.#insertion.stopsAtReject || this.#looksClean(text)) text.slice();
  }

  async insert(batch: ValueBatch, from: number): Promise<Progress> {
    const progress = await this.#step(batch, from);
    if (progress.next === batch.sound) {
      this.#texts.get(batch)?.release();
      this.#texts.delete(batch);
    }
    return progress;
  }

  async #step(batch: ValueBatch, from: number): Promise<Progress> {
    if (this.#blocked) return this.#alone(batch, from);
    if (!this.#fastPaths) {
      const { target } = this.#insertion;
      const mayRepeat = typeof target.onConflict === 'object' && this.#repeatsKey(batch);
      if (!from && (this.#rowsSeen += batch.sound) < FEW_ROWS && !mayRepeat) {
        const outcome = await this.#plain(batch, from, batch.sound);
        if ('next' in outcome) return outcome;
        if (batch.sound === 1) return this.#refuse(from, outcome.error);
      }
      await this.#lookUp();
    }
    const progress = await this.#quickly(batch, from);
    if (progress) return progress;
    return bisect(from, batch.sound, (start, end) => this.#plain(batch, start, end));
  }

  #repeatsKey(batch: ValueBatch): boolean {
    const texts = asTexts(batch, [], this.#valueText);
    return !!texts && !!repeatsIn(texts, batch.sound, this.#insertion.target);
  }

  async #lookUp(): Promise<void> {
    const { transaction, target } = this.#insertion;
    const found = await transaction.attempt(
      () => fastPathsOf(this.#session, target),
      isUnsupported,
    );
    const fastPaths = (this.#fastPaths = 'error' in found ? NO_FAST_PATHS : found);
    if (fastPaths.types) this.#sieve = new Sieve(this.#session, target, fastPaths.types);
  }

  #textOf(batch: ValueBatch): TextBatch | undefined {
    if (!this.#texts.has(batch)) {
      const { binary } = this.#fastPaths as FastPaths;
      const texts = binary.length ? asTexts(batch, binary, this.#valueText) : undefined;
      const encoder = this.#encoders.reverse()[0] as RowEncoder;
      this.#texts.set(
        batch,
        texts && new TextBatch(texts, batch.sound, this.#insertion.target, encoder),
      );
    }
    return this.#texts.get(batch);
  }

  /** Whether a batch is more likely than not to pass whole. */
  #looksClean({ count }: TextBatch): boolean {
    return this.#insertion.rejectGap() > count * 2;
  }

  #copies(text: TextBatch): boolean {
    return !!this.#fastPaths?.copy && !!this.#session.copy && this.#looksClean(text);
  }

  #reorders(text: TextBatch): boolean {
    return !!this.#fastPaths?.reorder && this.#looksClean(text);
  }

  /** Gives nothing if `INSERT` must do it. */
  async #quickly(batch: ValueBatch, from: number): Promise<Progress | undefined> {
    const text = this.#textOf(batch);
    if (!text) return undefined;
    const { rejectGap, stopsAtReject } = this.#insertion;
    const { count, repeats } = text;

    if (!from && this.#copies(text)) {
      const copied = await this.#copy(text.copyData());
      if (copied !== undefined) return { next: count, written: copied };
    }
    if (!this.#sieve) return undefined;
    if (!from && repeats && this.#reorders(text)) {
      const sieved = await this.#sift(...text.rounds(repeats), true);
      if (sieved) return sieved;
    }
    if (!this.#fastPaths?.regroup)
      return this.#sift(text.slice(from), byHalves(from, count, repeats));

    // Rows after the first refusal would be sent in vain.
    const reach = stopsAtReject || this.#stopsEarly ? Math.ceil(rejectGap() * 3) + 16 : Infinity;
    const to = text.firstWithNul(from, Math.min(from + reach, count));
    if (to === from) return this.#alone(batch, from);
    return this.#sift(text.slice(from, to), evenly(from, to, groupSize(rejectGap()), repeats));
  }

  /** Gives how many rows were written, or nothing if none were. */
  async #copy(data: Buffer): Promise<number | undefined> {
    const { transaction, target, sent } = this.#insertion;
    const text = `${SAVEPOINT}; COPY ${tableWithColumns(target)} FROM STDIN; ${RELEASE}`;
    const copy = this.#session.copy as NonNullable<Session['copy']>;
    const outcome = await transaction.enclosed(() => copy(text, data, sent), this.#recoverable);
    if ('count' in outcome) return outcome.count;
    if (isUnsupported(outcome.error)) {
      this.#fastPaths = { ...(this.#fastPaths as FastPaths), copy: false };
    }
    return undefined;
  }

  /** Gives nothing if the sieve has failed, and so has written nothing. */
  async #sift(
    literal: string,
    { from, ends }: Ranges,
    whole = false,
  ): Promise<Progress | undefined> {
    const count = ends.at(-1) as number;
    const { transaction, stopsAtReject, mayMend, sent } = this.#insertion;
    const sieve = this.#sieve;
    if (!sieve) return undefined;
    const quota = !this.#sample ? 0 : stopsAtReject ? 1 : count;
    const orders = {
      ends: [...ends].reverse(),
      quota,
      whole,
      mayMend,
      infers: !!this.#fastPaths?.regroup,
      policies: [...this.#policies],
    };
    const outcome = await transaction.enclosed(
      () => sieve.run(literal, orders, () => transaction.checkGoing(), sent),
      this.#recoverable,
    );
    if ('error' in outcome) {
      if (!whole && isUnsupported(outcome.error)) this.#sieve = undefined;
      return undefined;
    }
    const { next, written, blocked, refused } = outcome;
    this.#blocked = blocked;
    this.#stopsEarly = refused.at(-1)?.[0] === next - 1 && next < count;
    return {
      next: from + next,
      written,
      refused: refused.map(([row, found]) => ({ index: from + row, error: this.#errorOf(found) })),
    };
  }

  async #alone(batch: ValueBatch, row: number): Promise<Progress> {
    this.#blocked = false;
    const outcome = await this.#plain(batch, row, row + 1);
    return 'next' in outcome ? outcome : this.#refuse(row, outcome.error);
  }

  #refuse(row: number, error: unknown): Progress {
    const refusal = Object(error) as ServerError;
    if (refusal.severity) this.#sample = refusal;
    if (violatesPolicy(refusal)) this.#policies.add(refusal.message);
    return refusedRow(row, error);
  }

  #plain(batch: ValueBatch, from: number, to: number): Promise<Progress | RolledBack> {
    const { transaction, sent } = this.#insertion;
    const { sql, values, next } = this.#builder.build(
      batch,
      from,
      Math.min(to, from + batch.statementRows),
    );
    return transaction.attempt(async () => {
      const { count } = await this.#session.query(sql, values, sent);
      return { next, written: count };
    }, this.#aboutData);
  }

  #errorOf(diagnostics: Diagnostics): unknown {
    const sample = this.#sample as ServerError;
    const error = Object.create(Object.getPrototypeOf(sample) as object) as object;
    const { name, severity } = sample;
    const fields = { name, severity, ...this.#session.errorFields(diagnostics) };
    // As on any error, the message is not among its keys.
    return Object.defineProperty(Object.assign(error, fields), 'message', {
      value: diagnostics.message,
      enumerable: false,
      writable: true,
    });
  }

  readonly #aboutData = (error: unknown): boolean =>
    isAboutData(this.#insertion.link, error) || violatesPolicy(Object(error) as ServerError);

  readonly #recoverable = (error: unknown): boolean =>
    this.#aboutData(error) || isUnsupported(error);
}

function isUnsupported(error: unknown): boolean {
  return UNSUPPORTED.test(String((Object(error) as ServerError).code));
}

/** By the server's function that raised it, since the message may be in any language. */
function violatesPolicy({ code, routine }: ServerError): boolean {
  return code === INSUFFICIENT_PRIVILEGE && routine === 'ExecWithCheckOptions';
}

/** A statement costs as much as several rows, and a refused one is sent again in halves. */
function groupSize(gap: number): number {
  return gap < 16 ? 1 : Math.round(Math.sqrt(gap) * 2);
}
