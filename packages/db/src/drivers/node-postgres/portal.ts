import { randomUUID } from 'node:crypto';
import { noop } from '@seq/core/engine';
import type { Query } from '../../read/query.js';
import { rowMaker, type Parse } from '../../read/rows.js';
import type { Rows } from '../../read/stream.js';
import type { Enclosure, Portal } from '../../postgresql/cursor.js';
import { exactParser, keepingText } from '../../postgresql/values.js';
import type { PgTypes } from './driver.js';
import { intercept, override, type Field, type PgQuery, type Wire } from './internals.js';
import type { PgLink } from './link.js';

/** Adds statements to the messages of this round trip. */
function append(wire: Wire, statements: readonly string[]): void {
  for (const text of statements) {
    wire.parse({ text });
    wire.bind({});
    wire.execute({});
  }
}

/** A named portal of the extended protocol. A batch and its enclosure are one round trip. */
export class PgPortal implements Portal {
  readonly #link: PgLink;
  readonly #query: Query;
  readonly #types: PgTypes;
  readonly #name = `seq_${randomUUID()}`;
  /**
   * It is kept between batches, since the server describes the columns only for the first batch.
   */
  #makeRow: ((cells: readonly (string | null)[]) => unknown) | undefined;
  #opened = false;

  constructor(link: PgLink, query: Query, types: PgTypes = link.connection) {
    this.#link = link;
    this.#query = query;
    this.#types = types;
  }

  async fetch(enclosure: Enclosure): Promise<Rows> {
    const rows: unknown[] = [];
    let done = true;
    let failure: Rows['failure'] = undefined;

    const query = override(this.#nextBatch(enclosure), {
      handlePortalSuspended: () => (done = false),
      handleRowDescription: ({ fields }) => {
        try {
          this.#describe(fields);
        } catch (error) {
          failure = { error };
        }
      },
      handleDataRow: ({ fields }) => {
        try {
          if (!failure) rows.push(this.#makeRow?.(fields));
        } catch (error) {
          failure = { error };
        }
      },
      // pg would start a new result after each statement of the enclosure.
      handleCommandComplete: noop,
    });
    await this.#link.work(query, enclosure.undo).catch((error: unknown) => (failure ??= { error }));
    return { rows, done, failure };
  }

  async close(ending: boolean): Promise<void> {
    if (ending) return;
    // Unlike the statement `CLOSE`, this message cannot fail.
    const prepare = (wire: Wire): void => {
      wire.close({ type: 'P', name: this.#name });
      wire.sync();
    };
    const link = this.#link;
    await link.control(override(link.query({ text: '', queryMode: 'extended' }), { prepare }));
  }

  #describe(fields: readonly Field[]): void {
    const { exact, rowMode, checkKeys } = this.#query;
    const names = rowMode ? undefined : fields.map(({ name }) => name);
    if (names) checkKeys(names);
    const parsers = fields.map(({ dataTypeID: type, format }) => {
      if (exact) return exactParser(type);
      const parse = this.#types.getTypeParser(type as never, format as never) as Parse<unknown>;
      return format === 'text' ? keepingText(type, parse) : (s: string) => parse(Buffer.from(s));
    });
    this.#makeRow = rowMaker(names, parsers);
  }

  #nextBatch({ before, after }: Enclosure): PgQuery {
    const { sql, params, batchSize, exact } = this.#query;
    const portal = this.#name;
    const first = !this.#opened;
    const query = this.#link.query({ text: sql, values: params, portal, queryMode: 'extended' });
    const open = query.prepare.bind(query);
    this.#opened = true;

    return override(query, {
      prepare(wire) {
        const execute = (): void => wire.execute({ portal, rows: batchSize });
        if (exact) query.binary = false;
        append(wire, before);
        if (first) open(intercept(wire, { execute, sync: noop }));
        else execute();
        append(wire, after);
        wire.sync();
      },
    });
  }
}
