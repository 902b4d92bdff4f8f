import { noop } from '@seq/core/engine';
import { watchStall } from '../../connection/waiting.js';
import { Busy } from '../../errors.js';
import type { Query } from '../../read/query.js';
import type { RowCursor, Rows } from '../../read/stream.js';
import { hasQueued, wrapRowParser, type Command, type Field } from './internals.js';
import type { MysqlLink } from './link.js';
import { rowParser } from './rows.js';

const BLOCKED =
  'another query waits for this connection while streamRows is reading from it: use a pool, or a second connection';

/**
 * Reads a query from the driver's `result` events, which unlike its stream deliver every row before
 * an error. The server sends the whole answer unasked, so backpressure is a paused socket.
 */
export class Results implements RowCursor {
  readonly #link: MysqlLink;
  readonly #query: Query;
  readonly #delivered: () => number;
  #started = false;
  #rows: unknown[] = [];
  #ending: Omit<Rows, 'rows'> | undefined;
  #notify = noop;
  #stopWatch = noop;

  constructor(link: MysqlLink, query: Query, delivered: () => number) {
    this.#link = link;
    this.#query = query;
    this.#delivered = delivered;
  }

  async read(): Promise<Rows> {
    if (!this.#started) {
      this.#started = true;
      // Earlier queries of the caller's end first, so that no `KILL` of ours can hit them.
      if (!this.#link.borrowed) await this.#link.ping();
      this.#start();
    }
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

  #start(): void {
    if (this.#ending) return;
    const link = this.#link;
    const { core } = link;
    const { batchSize } = this.#query;

    // A statement without rows has no fields, and gives its summary in place of a row.
    let hasRows = false;
    const onRow = (row: unknown): void => {
      if (this.#ending || !hasRows) return;
      const count = this.#rows.push(row);
      if (count === 1) this.#notify();
      // The driver's own `pause()` copies each packet that is left in the chunk.
      if (count === batchSize) core.stream.pause();
    };
    const answered = link.call<undefined>((done) => {
      const query = this.#send();
      const finish = (error?: Error): void => {
        core.stream.resume();
        done(error, undefined);
      };
      query.on('fields', (fields: unknown) => (hasRows = fields !== undefined));
      query.on('result', onRow);
      query.on('error', finish);
      query.on('end', finish);
    });
    link.track(answered).then(
      () => this.#end({ done: true }),
      (error: unknown) => this.#end({ failure: { error } }),
    );

    // If the consumer awaits a query that is queued behind this read, it never pulls again, and
    // both wait for ever.
    const blocks = (): boolean => !!link.running && hasQueued(core) && !!this.#rows.length;
    this.#stopWatch = watchStall(
      () => (blocks() ? this.#delivered() : undefined),
      () => void this.#stop(new Busy(BLOCKED)),
    );
  }

  #send(): Command {
    const { core } = this.#link;
    const { sql, params, exact, rowMode } = this.#query;
    const { rowsAsArray, nestTables } = core.config;
    const shape = rowMode ? { rowsAsArray: true, nestTables: false } : { rowsAsArray, nestTables };
    // `exact` needs a prepared statement. Its parameters go into the text, as those of `query` do.
    const statement = { sql: exact ? core.format(sql, params) : sql, ...shape };
    const command = exact ? core.execute(statement, []) : core.query(statement, params);
    if (exact) command.on('end', () => this.#link.lost ?? core.unprepare(statement));
    let fields: readonly Field[] = [];
    command.on('fields', (given: Field[] = []) => (fields = given));
    wrapRowParser(command, (parse) => rowParser(parse, fields, shape, this.#query));
    return command;
  }

  async #stop(error: Error): Promise<void> {
    this.#stopWatch();
    this.#end({ failure: { error } });
    // A short answer may have ended along with its first row, and then needs no killing.
    await new Promise((resolve) => process.nextTick(resolve));
    await this.#link.interrupt();
  }

  #end(ending: Omit<Rows, 'rows'>): void {
    this.#ending ??= ending;
    this.#notify();
  }
}
