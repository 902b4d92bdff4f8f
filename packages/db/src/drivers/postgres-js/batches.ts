import type { Query } from '../../read/query.js';
import type { Parse } from '../../read/rows.js';
import type { Rows } from '../../read/stream.js';
import { exactParser, keepingText } from '../../postgresql/values.js';
import type { Column, PendingQuery } from './api.js';
import { copyModifiers, givesObjects, parsersOf } from './internals.js';
import type { Version } from './version.js';

/**
 * Gathers the rows of a read. Their form follows the options of `streamRows`, and the modifiers of
 * the `model`, which is the query that the user passed.
 */
export class Batches {
  readonly #version: Version;
  readonly #query: Query;
  readonly #model: PendingQuery;
  /** Version 4 compiles a row's reader anew unless each batch has the very same parsers. */
  readonly #parsers: (Parse<string> | undefined)[] = [];
  /** The keys of the rows, until they have been checked. */
  #keys: string[] | undefined = [];
  #rows: unknown[] = [];
  /** What a parser has thrown. No later row is kept. */
  #failure: Rows['failure'];

  constructor(version: Version, query: Query, model: PendingQuery) {
    this.#version = version;
    this.#query = query;
    this.#model = model;
  }

  /** Collects the rows of `query` for `take`. The query starts in the next microtask. */
  gather(query: PendingQuery): PendingQuery {
    copyModifiers(this.#model, query);
    if (this.#query.rowMode) query.values();
    if (!givesObjects(query)) this.#keys = undefined;
    this.#version.useParsers(query, (column, i) => {
      if (i === this.#parsers.length) {
        this.#parsers.push(this.#parserOf(column, i));
        this.#keys?.push(column.name);
      }
      return this.#parsers[i];
    });
    return query.forEach((row) => {
      if (!this.#failure) this.#rows.push(row);
    });
  }

  /** The rows since the last call, and the failure of a parser after them, if any. */
  take(): Rows {
    const rows = this.#rows;
    this.#rows = [];
    if (this.#keys) this.#query.checkKeys(this.#keys);
    this.#keys = undefined;
    return { rows, failure: this.#failure };
  }

  #parserOf(column: Column, index: number): Parse<string> | undefined {
    if (this.#query.exact) return exactParser(column.type);
    const own = parsersOf(this.#model)(column, index);
    if (!own) return undefined;
    const parse = keepingText(column.type, own);
    // The driver would leave out the row at which a parser throws, and go on with the next.
    return (text) => {
      try {
        return parse(text);
      } catch (error) {
        this.#failure ??= { error };
        return null;
      }
    };
  }
}
