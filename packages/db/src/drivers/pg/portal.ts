import { randomUUID } from 'node:crypto';
import { noop } from '@seq/core/engine';
import { inTurn } from '../../connection/waiting.js';
import type { Query } from '../../read/query.js';
import type { Reader, Rows } from '../../read/stream.js';
import type { PgQuery, RowParser, Wire } from './driver.js';
import { openReads, override, type PgLink } from './link.js';

/** Adds a statement to the messages of this round trip. */
function append(wire: Wire, text: string): void {
  wire.parse({ text });
  wire.bind({});
  wire.execute({});
}

/**
 * Reads a query through a named portal in a transaction. Each batch is a whole round trip, so
 * between batches the client is free for other queries, and timeouts do not count the consumer's
 * time. On a client that others use, a savepoint keeps a failed batch from spoiling their work.
 */
export class Portal implements Reader {
  readonly #link: PgLink;
  readonly #query: Query;
  readonly #name = `seq_${randomUUID()}`;
  /** That of the first batch, which alone is told the columns. */
  #parser: RowParser | undefined;
  #opened = false;
  /** This read is one of those that keep the transaction open. */
  #holdsTransaction = false;
  #failed = false;
  #closed = false;

  constructor(link: PgLink, query: Query) {
    this.#link = link;
    this.#query = query;
  }

  read(): Promise<Rows> {
    return inTurn(this.#link.connection, async () => {
      if (!this.#opened && !this.#link.borrowed) await this.#join();
      return this.#closed ? { rows: [] } : this.#fetch();
    });
  }

  async close(): Promise<void> {
    const link = this.#link;
    this.#closed = true;
    await link.interrupt();
    await link.tidy(inTurn(link.connection, () => this.#leave()));
  }

  /** Finds the caller's transaction, or else begins one that the reads on this client share. */
  async #join(): Promise<void> {
    const link = this.#link;
    const reads = openReads.get(link.connection) ?? 0;
    if ((await link.status()) === 'I') await link.run('BEGIN');
    else if (!reads) return;
    this.#holdsTransaction = true;
    openReads.set(link.connection, reads + 1);
  }

  async #fetch(): Promise<Rows> {
    const link = this.#link;
    const rows: unknown[] = [];
    let done = true;
    let unparsed: { error: unknown } | undefined;

    const query = this.#nextBatch();
    const parser = (this.#parser ??= query._result);
    override(query, {
      handlePortalSuspended: () => (done = false),
      handleDataRow({ fields }) {
        try {
          if (!unparsed) rows.push(parser.parseRow(fields));
        } catch (error) {
          unparsed = { error };
        }
      },
    });
    try {
      await link.work(query);
      if (unparsed) throw unparsed.error;
      return { rows, done };
    } catch (error) {
      this.#failed = true;
      await link.interrupt();
      if (!link.borrowed) await this.#recover().catch(noop);
      return { rows, failure: unparsed ?? { error } };
    }
  }

  #nextBatch(): PgQuery {
    const { borrowed } = this.#link;
    const { sql, params, batchSize } = this.#query;
    const [portal, first] = [this.#name, !this.#opened];
    const query = this.#link.query({ text: sql, values: params, portal, queryMode: 'extended' });
    const open = query.prepare.bind(query);
    this.#opened = true;

    return override(query, {
      prepare(wire) {
        if (!borrowed || first) append(wire, borrowed ? 'BEGIN' : 'SAVEPOINT seq_read');
        if (first) open(wire);
        else query._getRows(wire);
      },
      _getRows(wire) {
        wire.execute({ portal, rows: batchSize });
        if (!borrowed) append(wire, 'RELEASE SAVEPOINT seq_read');
        wire.sync();
      },
      // pg would start a new result after each of the added statements.
      handleCommandComplete: noop,
    });
  }

  async #recover(): Promise<void> {
    if ((await this.#link.status()) !== 'E') return;
    await this.#link.run('ROLLBACK TO SAVEPOINT seq_read; RELEASE SAVEPOINT seq_read');
  }

  async #leave(): Promise<void> {
    const link = this.#link;
    if (link.borrowed) {
      if (this.#opened) await link.run(this.#failed ? 'ROLLBACK' : 'COMMIT');
      return;
    }
    if (this.#holdsTransaction) {
      const others = (openReads.get(link.connection) ?? 1) - 1;
      if (!others) {
        openReads.delete(link.connection);
        // The caller's own statements have joined this transaction, so it commits even on failure.
        return link.run('COMMIT');
      }
      openReads.set(link.connection, others);
    }
    // Unlike the statement `CLOSE`, this message cannot fail, whatever state the transaction is in.
    const prepare = (wire: Wire): void => {
      wire.close({ type: 'P', name: this.#name });
      wire.sync();
    };
    await link.control(override(link.query({ text: '', queryMode: 'extended' }), { prepare }));
  }
}
