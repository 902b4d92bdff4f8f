import { noop } from '@seq/core/engine';
import type { Enclosure, Portal } from '../../postgresql/cursor.js';
import type { Query } from '../../read/query.js';
import type { Rows } from '../../read/stream.js';
import type { PendingQuery } from './api.js';
import { Batches } from './batches.js';
import { DeclaredCursor } from './declared-cursor.js';
import { DriverCursor } from './driver-cursor.js';
import { copyOf } from './internals.js';
import type { PostgresJsLink } from './link.js';
import type { Connection } from './version.js';

const IF_TIME_LIMIT =
  "SELECT WHERE pg_catalog.current_setting('statement_timeout') OPERATOR(pg_catalog.<>) '0'";

/**
 * Reads through the driver's own cursor. It uses `DECLARE` instead if that cursor would block the
 * caller's other queries, or run into `statement_timeout`.
 */
export class PostgresJsPortal implements Portal {
  readonly #link: PostgresJsLink;
  readonly #model: PendingQuery;
  readonly #batchSize: number;
  readonly #batches: Batches;
  #cursor: DriverCursor | DeclaredCursor | undefined;

  /** Without a `model`, the query is the text and the parameters of `query`. */
  constructor(link: PostgresJsLink, query: Query, model: PendingQuery | undefined) {
    this.#link = link;
    this.#model = model ?? link.connection.unsafe(query.sql, query.params as unknown[] | undefined);
    this.#batchSize = query.batchSize;
    this.#batches = new Batches(link.version, query, this.#model);
  }

  async fetch({ before, after, undo }: Enclosure): Promise<Rows> {
    const link = this.#link;
    const next = async (driver: Connection): Promise<boolean> => {
      try {
        this.#cursor ??= await this.#choose(driver);
        const done = await this.#cursor.next();
        if (after.length) await link.run(after.join(';'));
        return done;
      } catch (error) {
        if (undo) await link.run(undo).catch(noop);
        throw error;
      }
    };
    try {
      const done = await link.work(next, before.join(';'));
      return { done, ...this.#batches.take() };
    } catch (error) {
      const { rows, failure } = this.#batches.take();
      if ('severity' in Object(error)) return { rows, failure: failure ?? { error } };
      // The error is not the server's, so a `transform` may have thrown. That puts the cursor of
      // version 3 out of step with the server's answers.
      if (!link.version.endsEachBatch) link.discard();
      // Both versions leave out the row at which a `transform` threw. The batch may have a gap, so
      // none of its rows is delivered.
      return { rows: [], failure: failure ?? { error } };
    }
  }

  async close(ending: boolean): Promise<void> {
    await this.#cursor?.close(ending);
  }

  async #choose(driver: Connection): Promise<DriverCursor | DeclaredCursor> {
    const link = this.#link;
    const model = this.#model;
    return (await this.#fitsDriverCursor(driver))
      ? new DriverCursor(link, copyOf(link.connection, model), this.#batches, this.#batchSize)
      : new DeclaredCursor(link, model, this.#batches, this.#batchSize);
  }

  async #fitsDriverCursor({ sharesWithCursor }: Connection): Promise<boolean> {
    const link = this.#link;
    if (sharesWithCursor) return true;
    if (!link.borrowed) return false;
    // The whole read would be one statement, and `statement_timeout` would count the consumer's time.
    return !(await link.control(IF_TIME_LIMIT))[0]?.count;
  }
}
