import { noop } from '@seq/core/engine';
import { watchStall } from '../../connection/waiting.js';
import { Busy } from '../../errors.js';
import type { Query } from '../../read/query.js';
import type { Reader, Rows } from '../../read/stream.js';
import type { MysqlLink } from './link.js';

const BLOCKED =
  'another query waits for this connection while streamRows is reading from it: use a pool, or a second connection';

/**
 * Reads a query from the driver's `result` events, which unlike its stream deliver every row before
 * an error. The server sends the whole answer unasked, so backpressure is a paused socket.
 */
export class Results implements Reader {
  readonly #link: MysqlLink;
  readonly #stopWatch: () => void;
  #rows: unknown[] = [];
  #ending: Omit<Rows, 'rows'> | undefined;
  #notify = noop;

  constructor(link: MysqlLink, { sql, params, batchSize }: Query, delivered: () => number) {
    const { core } = link;
    this.#link = link;

    const onRow = (row: unknown, resultSet: number | undefined): void => {
      // The summary of a statement without rows comes with no index.
      if (this.#ending || resultSet === undefined) return;
      const count = this.#rows.push(row);
      if (count === 1) this.#notify();
      // The driver's own `pause()` copies each packet that is left in the chunk.
      if (count === batchSize) core.stream.pause();
    };
    link
      .call<undefined>((done) => {
        const query = core.query(sql, params);
        const finish = (error?: Error): void => {
          link.busy = false;
          core.stream.resume();
          done(error, undefined);
        };
        link.busy = true;
        query.on('result', onRow);
        query.on('error', finish);
        query.on('end', finish);
      })
      .then(
        () => this.#end({ done: true }),
        (error: unknown) => this.#end({ failure: { error } }),
      );

    // A consumer that awaits a query on this connection would never pull again.
    this.#stopWatch = watchStall(
      () => (link.busy && core._commands.length && this.#rows.length ? delivered() : undefined),
      () => void this.#stop(new Busy(BLOCKED)),
    );
  }

  async read(): Promise<Rows> {
    if (!this.#rows.length && !this.#ending) {
      await new Promise<void>((resolve) => (this.#notify = resolve));
    }
    const rows = this.#rows;
    this.#rows = [];
    if (!this.#ending) this.#link.core.stream.resume();
    return { rows, ...this.#ending };
  }

  async close(): Promise<void> {
    const link = this.#link;
    const sound = !link.lost;
    await this.#stop(new Error('the read has ended'));
    if (sound && link.lost && !link.borrowed) throw link.lost;
  }

  #stop(error: Error): Promise<void> {
    this.#stopWatch();
    this.#end({ failure: { error } });
    if (this.#link.busy) this.#link.core.stream.pause();
    return this.#link.interrupt();
  }

  #end(ending: Omit<Rows, 'rows'>): void {
    this.#ending ??= ending;
    this.#notify();
  }
}
