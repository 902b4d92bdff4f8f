import { randomUUID } from 'node:crypto';
import { noop } from '@seq/core/engine';
import { causedBy } from '../../errors.js';
import type { PendingQuery } from './api.js';
import type { Batches } from './batches.js';
import { copyOf } from './internals.js';
import type { PostgresJsLink } from './link.js';

const SAVEPOINT = 'SAVEPOINT seq_cursor';
const RELEASE = `RELEASE ${SAVEPOINT}`;
const UNDO = `ROLLBACK TO ${SAVEPOINT}; ${RELEASE}`;
/** How the server refuses a cursor for a statement that writes, or that is no query. */
const NOT_FOR_CURSORS = /^(42601|0A000)$/;

/**
 * A cursor made by `DECLARE`, which leaves the connection free between its batches. The server
 * sends a batch only once it is complete, so a batch that fails gives no rows.
 */
export class DeclaredCursor {
  readonly #link: PostgresJsLink;
  readonly #model: PendingQuery;
  readonly #batches: Batches;
  readonly #batchSize: number;
  readonly #name = `"seq_${randomUUID()}"`;
  #declared = false;

  constructor(link: PostgresJsLink, model: PendingQuery, batches: Batches, batchSize: number) {
    this.#link = link;
    this.#model = model;
    this.#batches = batches;
    this.#batchSize = batchSize;
  }

  /** Fetches a batch, and says whether it was the last. */
  async next(): Promise<boolean> {
    const link = this.#link;
    this.#declared ||= await this.#declare();
    if (!this.#declared) {
      // A statement such as `INSERT … RETURNING` comes in one batch.
      await link.send(this.#batches.gather(copyOf(link.connection, this.#model)));
      return true;
    }
    const fetch = link.connection.unsafe(`FETCH ${this.#batchSize} FROM ${this.#name}`);
    const [result] = await link.send(this.#batches.gather(fetch));
    return result?.count !== this.#batchSize;
  }

  /** If `ending`, the transaction is about to end and takes the cursor with it. */
  async close(ending: boolean): Promise<void> {
    const link = this.#link;
    if (ending || !this.#declared || (await link.status()) !== 'T') return;
    // The caller may have ended the cursor's transaction, and begun one that must not fail.
    await link.run(`${SAVEPOINT}; CLOSE ${this.#name}; ${RELEASE}`).catch(() => link.run(UNDO));
  }

  /** Says whether the statement can have a cursor. */
  async #declare(): Promise<boolean> {
    const link = this.#link;
    const prefix = `DECLARE ${this.#name} NO SCROLL CURSOR FOR `;
    await link.run(SAVEPOINT);
    try {
      await link.send(copyOf(link.connection, this.#model, prefix));
    } catch (error) {
      await link.run(UNDO).catch(noop);
      if (NOT_FOR_CURSORS.test(causedBy(error).code ?? '')) return false;
      throw error;
    }
    await link.run(RELEASE);
    return true;
  }
}
