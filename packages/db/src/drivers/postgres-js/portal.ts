import { noop } from '@seq/core/engine';
import type { Query } from '../../read/query.js';
import type { Parse } from '../../read/rows.js';
import type { Rows } from '../../read/stream.js';
import type { Frame, Portal } from '../../postgresql/cursor.js';
import { exactParser, keepingText } from '../../postgresql/values.js';
import {
  hasLostRow,
  queryLike,
  type Connection,
  type PendingQuery,
  type Result,
} from './internals.js';
import type { PostgresJsLink } from './link.js';

/**
 * The driver's cursor, in its callback form. Its iterator would not say when an early exit has
 * closed the portal, and would drop the rows of a batch that fails.
 */
export class PostgresJsPortal implements Portal {
  readonly #link: PostgresJsLink;
  readonly #query: Query;
  readonly #model: PendingQuery | undefined;
  #rows: unknown[] = [];
  /** Hears of the end of a batch, and whether it was the last. */
  #answer: (error: Error | null, done: boolean) => void = noop;
  /** Set while the driver waits between two batches. */
  #paused: { resume(): void; stop(reason: Error): void } | undefined;
  /** What has ended the query between two batches. */
  #broken: Error | null = null;

  /** Without a `model`, the query is the text and the parameters of `query`. */
  constructor(link: PostgresJsLink, query: Query, model: PendingQuery | undefined) {
    this.#link = link;
    this.#query = query;
    this.#model = model;
  }

  async fetch({ before, after, undo }: Frame): Promise<Rows> {
    const link = this.#link;
    const rows: unknown[] = (this.#rows = []);
    const framed = async (driver: Connection): Promise<Rows> => {
      if (before.length) await link.run(before.join(';'));
      try {
        const done = await this.#next(driver);
        if (after.length) await link.run(after.join(';'));
        return { rows, done };
      } catch (error) {
        if (undo) await link.run(undo).catch(noop);
        throw error;
      }
    };
    return link.work(framed).catch((error: unknown) => ({ rows, failure: { error } }));
  }

  async close(): Promise<void> {
    const paused = this.#paused;
    if (!paused) return;
    // The driver closes the portal when the callback fails, and holds back a `COMMIT` until then.
    const reason = new Error('the read has ended');
    await this.#link.call<boolean>((done) => {
      this.#answer = (error) => done(error === reason ? null : error, true);
      paused.stop(reason);
    });
  }

  #next(driver: Connection): Promise<boolean> {
    return this.#link.call((done) => {
      const paused = this.#paused;
      [this.#answer, this.#paused] = [done, undefined];
      if (this.#broken) done(this.#broken, true);
      else if (paused) paused.resume();
      else this.#open(driver);
    });
  }

  #open(driver: Connection): void {
    const { connection } = this.#link;
    const { sql, params, batchSize, exact, rowMode, checkKeys } = this.#query;
    const model = this.#model ?? connection.unsafe(sql, params as unknown[] | undefined);
    const [query, parserOf] = queryLike(connection, model);
    if (rowMode) query.values();

    // The driver compiles a row's reader anew unless each batch has the very same parsers.
    const parsers: (Parse<string> | undefined)[] = [];
    query.parsers((column, i) => {
      if (i < parsers.length) return parsers[i];
      const own = parserOf(column, i) ?? undefined;
      return (parsers[i] = exact ? exactParser(column.type) : own && keepingText(column.type, own));
    });

    const onBatch = ({ command }: Result): Promise<void> | undefined =>
      command
        ? undefined
        : new Promise((resume, stop) => {
            this.#paused = { resume, stop };
            this.#answer(null, false);
          });
    let checked = !!query.isRaw;
    const onRow = (row: unknown, { columns }: Result): void => {
      if (!checked) checkKeys(columns?.map(({ name }) => name) ?? []);
      checked = true;
      if (!hasLostRow(driver)) this.#rows.push(row);
    };
    this.#link.start(query.cursor(batchSize, onBatch).forEach(onRow), (error) => {
      [this.#broken, this.#paused] = [error, undefined];
      this.#answer(error, true);
    });
  }
}
