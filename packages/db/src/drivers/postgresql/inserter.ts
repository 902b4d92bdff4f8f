import { bisect, refusedRow, type Progress, type Undone } from '../../import/progress.js';
import type { Inserter, Insertion } from '../../insert/backend.js';
import { conflictClause, InsertBuilder, tableWithColumns } from '../../insert/sql.js';
import { isAboutData, RELEASE, SAVEPOINT } from '../../insert/transaction.js';
import type { ValueBatch } from '../../insert/value-batch.js';
import { NO_SHORTCUTS, shortcutsOf, type Shortcuts } from './catalog.js';
import { byHalves, evenly, inRounds, repeatsIn, type Ranges } from './ranges.js';
import { arrayLiteral, copyData, firstWithNul, textsOf, type Texts } from './row-text.js';
import type { Diagnostics, Session } from './session.js';
import { identityClause, INSUFFICIENT_PRIVILEGE, Sieve } from './sieve.js';

/** Asking the catalog costs about as much as inserting this many rows. */
const FEW_ROWS = 200;
/** The server or a proxy cannot do this, or the role may not. `INSERT` may yet work. */
const UNSUPPORTED = /^(0A|42|XX)/;

interface ServerError extends Error {
  readonly code?: string;
  readonly routine?: string;
  readonly severity?: string;
}

/** What has been worked out of a batch. Without `texts` it goes by `INSERT`. */
interface Encoded {
  readonly texts: Texts | undefined;
  readonly repeats: Int32Array | undefined;
  data?: Buffer;
}

/**
 * Takes the fastest way that has the outcome of `INSERT`: `COPY` while rows are seldom refused, and
 * else the sieve. Where neither fits the table, the rows or the server, it bisects with `INSERT`.
 */
export class PostgresInserter implements Inserter {
  readonly #insertion: Insertion;
  readonly #session: Session;
  readonly #builder: InsertBuilder;
  readonly #encoded = new WeakMap<ValueBatch, Encoded>();
  readonly #policies = new Set<string>();
  #shortcuts: Shortcuts | undefined;
  #sieve: Sieve | undefined;
  #rowsSeen = 0;
  /** The driver's own error for a refused row. The sieve's errors are made in its likeness. */
  #sample: ServerError | undefined;
  /** The sieve has stopped before the next row, which `INSERT` is to try alone. */
  #stopped = false;

  constructor(insertion: Insertion, session: Session) {
    this.#insertion = insertion;
    this.#session = session;
    this.#builder = new InsertBuilder(insertion.target, {
      quoteMark: '"',
      placeholder: (n) => `$${n}`,
      modifier: identityClause(insertion.target),
      hasDefault: true,
      conflictClause,
    });
  }

  prepare(batch: ValueBatch): void {
    if (!this.#shortcuts || batch.ambiguous) return;
    const encoded = this.#encode(batch, this.#shortcuts);
    if (encoded.texts && this.#copies(batch)) {
      encoded.data = copyData(encoded.texts, batch.columns.length);
    }
  }

  async insert(batch: ValueBatch, from: number): Promise<Progress> {
    if (this.#stopped) return this.#alone(batch, from);
    if (!this.#shortcuts) {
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
    const anyBytes = batch.columns.map(() => true);
    const texts = batch.sparse ? undefined : textsOf(batch, anyBytes, this.#session);
    return !!texts && !!repeatsIn(texts, this.#insertion.target);
  }

  async #lookUp(): Promise<void> {
    const { transaction, target } = this.#insertion;
    const found = await transaction.attempt(
      () => shortcutsOf(this.#session, target),
      isUnsupported,
    );
    const shortcuts = (this.#shortcuts = 'error' in found ? NO_SHORTCUTS : found);
    if (shortcuts.types) this.#sieve = new Sieve(this.#session, target, shortcuts.types);
  }

  #encode(batch: ValueBatch, { binary }: Shortcuts): Encoded {
    let encoded = this.#encoded.get(batch);
    if (!encoded) {
      const texts =
        batch.sparse || !binary.length ? undefined : textsOf(batch, binary, this.#session);
      encoded = { texts, repeats: texts && repeatsIn(texts, this.#insertion.target) };
      this.#encoded.set(batch, encoded);
    }
    return encoded;
  }

  /** Whether a batch is more likely than not to pass whole. */
  #looksClean(batch: ValueBatch): boolean {
    return this.#insertion.rejectGap() > batch.sound * 2;
  }

  #copies(batch: ValueBatch): boolean {
    return !!this.#shortcuts?.copy && !!this.#session.copy && this.#looksClean(batch);
  }

  /** Gives nothing if `INSERT` must do it. */
  async #quickly(batch: ValueBatch, from: number): Promise<Progress | undefined> {
    const shortcuts = this.#shortcuts as Shortcuts;
    const encoded = this.#encode(batch, shortcuts);
    const { texts, repeats } = encoded;
    if (!texts) return undefined;
    const { rejectGap, stopsAtReject } = this.#insertion;
    const { sound, columns } = batch;

    if (!from && this.#copies(batch)) {
      const copied = await this.#copy(encoded.data ?? copyData(texts, columns.length));
      if (copied !== undefined) return { next: sound, written: copied };
    }
    if (!this.#sieve) return undefined;
    if (!from && repeats && shortcuts.reorder && this.#looksClean(batch)) {
      const sieved = await this.#sift(batch, texts, inRounds(repeats), true);
      if (sieved) return sieved;
    }
    if (!shortcuts.regroup) return this.#sift(batch, texts, byHalves(from, sound, repeats));

    // Rows after the first refusal would be sent in vain.
    const reach = stopsAtReject ? Math.ceil(rejectGap() * 3) + 16 : Infinity;
    const to = firstWithNul(texts, columns.length, from, Math.min(from + reach, sound));
    if (to === from) return this.#alone(batch, from);
    return this.#sift(batch, texts, evenly(from, to, groupSize(rejectGap()), repeats));
  }

  /** Gives how many rows were written, or nothing if none were. */
  async #copy(data: Buffer): Promise<number | undefined> {
    const { transaction, target, sent } = this.#insertion;
    const text = `${SAVEPOINT}; COPY ${tableWithColumns(target)} FROM STDIN; ${RELEASE}`;
    const copy = this.#session.copy as NonNullable<Session['copy']>;
    const outcome = await transaction.enclosed(() => copy(text, data, sent), this.#recoverable);
    if ('count' in outcome) return outcome.count;
    if (isUnsupported(outcome.error)) {
      this.#shortcuts = { ...(this.#shortcuts as Shortcuts), copy: false };
    }
    return undefined;
  }

  /** Gives nothing if the sieve has failed, and so has written nothing. */
  async #sift(
    batch: ValueBatch,
    texts: Texts,
    { rows, ends }: Ranges,
    whole = false,
  ): Promise<Progress | undefined> {
    const { transaction, stopsAtReject, sent } = this.#insertion;
    const sieve = this.#sieve;
    if (!sieve) return undefined;
    const quota = !this.#sample ? 0 : stopsAtReject ? 1 : rows.length;
    const orders = { ends: [...ends].reverse(), quota, whole, policies: [...this.#policies] };
    const literal = arrayLiteral(texts, batch.columns.length, rows);
    const outcome = await transaction.enclosed(
      () => sieve.run(literal, orders, () => transaction.checkGoing(), sent),
      this.#recoverable,
    );
    if ('error' in outcome) {
      if (!whole && isUnsupported(outcome.error)) this.#sieve = undefined;
      return undefined;
    }
    const from = rows[0] as number;
    const { next, written, refused } = outcome;
    this.#stopped = next < rows.length && (!quota || refused.length < quota);
    return {
      next: from + next,
      written,
      refused: refused.map(([row, found]) => ({ index: from + row, error: this.#errorOf(found) })),
    };
  }

  async #alone(batch: ValueBatch, row: number): Promise<Progress> {
    this.#stopped = false;
    const outcome = await this.#plain(batch, row, row + 1);
    return 'next' in outcome ? outcome : this.#refuse(row, outcome.error);
  }

  #refuse(row: number, error: unknown): Progress {
    const refusal = Object(error) as ServerError;
    if (refusal.severity) this.#sample = refusal;
    if (violatesPolicy(refusal)) this.#policies.add(refusal.message);
    return refusedRow(row, error);
  }

  #plain(batch: ValueBatch, from: number, to: number): Promise<Progress | Undone> {
    const { transaction, sent } = this.#insertion;
    const { sql, values, next } = this.#builder.build(batch, from, to);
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
  return gap < 16 ? 1 : Math.round(Math.sqrt(gap) * 1.5);
}
