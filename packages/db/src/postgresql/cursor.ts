import { noop } from '@seq/core/engine';
import { sharedBy } from '../connection/shared.js';
import { inTurn } from '../connection/waiting.js';
import { causedBy, IN_FAILED_TRANSACTION } from '../errors.js';
import type { Query } from '../read/query.js';
import type { RowCursor, Rows } from '../read/stream.js';
import type { PostgresqlLink } from './base-link.js';

/** The statements around one batch. Nothing of the caller's may come between them. */
export interface Enclosure {
  readonly before: readonly string[];
  readonly after: readonly string[];
  /** Makes the transaction usable again if the server fails the batch. */
  readonly undo?: string;
}

/** A query that is open on the server, as one driver reaches it. */
export interface Portal {
  /** Fetches a batch, the first of which opens the query. A failure comes with the rows before it. */
  fetch(enclosure: Enclosure): Promise<Rows>;
  /** Closes the query, whatever state the transaction is in. If `ending`, the transaction ends next. */
  close(ending: boolean): Promise<void>;
}

const UNDO = 'ROLLBACK TO SAVEPOINT seq_read; RELEASE SAVEPOINT seq_read';
/** Some hosts lower this setting, and the server then rounds the last digits of a float away. */
const ALL_DIGITS = 'SET LOCAL extra_float_digits = 3';

/** The text of a statement without the space and the comments before it. */
function bare(sql: string): string {
  return sql.replace(/^(?:\s+|--.*|\/\*[^]*?\*\/)*/, '');
}

/** `COPY` with `STDOUT` sends a file and no rows, and with `STDIN` it waits for a file. */
function checkNotCopy(sql: string): void {
  if (!/^copy\b[^]*\b(?:to|from)\s+std(?:in|out)\b/i.test(bare(sql))) return;
  throw new Error(
    'streamRows cannot run COPY with STDOUT or STDIN: pass the SELECT itself, and write its rows with writeCsv',
  );
}

/**
 * Reads a query through a named portal in a transaction. Each batch is a whole round trip, so
 * between batches the connection is free for other queries, and timeouts do not count the consumer's
 * time. On a connection that others use, a savepoint keeps a failed batch from spoiling their work.
 */
export class PostgresqlCursor implements RowCursor {
  readonly #link: PostgresqlLink;
  readonly #query: Query;
  readonly #portal: Portal;
  #opened = false;
  /** This read is one of those that keep the transaction open. */
  #holdsTransaction = false;
  #failed = false;
  #closed = false;

  constructor(link: PostgresqlLink, query: Query, portal: Portal) {
    checkNotCopy(query.sql);
    this.#link = link;
    this.#query = query;
    this.#portal = portal;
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

  /** Finds the caller's transaction, or else begins one that the reads on this connection share. */
  async #join(): Promise<void> {
    const link = this.#link;
    const shared = sharedBy(link.identity);
    const reads = shared.openReads ?? 0;
    if ((await link.status()) === 'I') await link.run('BEGIN');
    else if (!reads) return;
    this.#holdsTransaction = true;
    shared.openReads = reads + 1;
  }

  async #fetch(): Promise<Rows> {
    const link = this.#link;
    const first = !this.#opened;
    const settings = first && this.#query.exact ? [ALL_DIGITS] : [];
    this.#opened = true;
    const batch = await this.#portal.fetch(
      link.borrowed
        ? { before: first ? ['BEGIN', ...settings] : [], after: [] }
        : {
            before: ['SAVEPOINT seq_read', ...settings],
            after: ['RELEASE SAVEPOINT seq_read'],
            undo: UNDO,
          },
    );
    if (!batch.failure) return batch;
    this.#failed = true;
    await link.interrupt();
    // If the transaction had failed before this batch, it is left for the caller to roll back.
    const ours = causedBy(batch.failure.error).code !== IN_FAILED_TRANSACTION;
    if (ours && !link.borrowed) await this.#recover().catch(noop);
    return batch;
  }

  async #recover(): Promise<void> {
    if ((await this.#link.status()) === 'E') await this.#link.run(UNDO);
  }

  async #leave(): Promise<void> {
    const link = this.#link;
    const shared = sharedBy(link.identity);
    const others = (shared.openReads ?? 1) - 1;
    if (this.#holdsTransaction) shared.openReads = others;

    const ending = link.borrowed ? this.#opened : this.#holdsTransaction && !others;
    if (this.#opened) await this.#portal.close(ending);
    // The caller's own statements may have joined the transaction, so it commits even on failure.
    if (ending) await link.run(link.borrowed && this.#failed ? 'ROLLBACK' : 'COMMIT');
  }
}
