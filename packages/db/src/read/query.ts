import type { CloseOptions } from '@seq/core';
import { checkNumber, checkOptions, misuse, type Mark } from '@seq/core/engine';

/** The options of `streamRows`. */
export interface StreamOptions extends CloseOptions {
  /** How many rows to fetch at a time; 1,000 by default. SQLite reads one by one. */
  readonly batchSize?: number | undefined;
  /** Stops the query on the server, and ends the sequence with the fatal error `aborted`. */
  readonly signal?: AbortSignal | undefined;
}

/** The arguments of `streamRows`, checked. */
export interface Query extends StreamOptions {
  readonly sql: string;
  readonly params: object | undefined;
  readonly batchSize: number;
  /** The origin of the row with this number. */
  readonly markAt: (record: number) => Mark;
}

/** A number of rows that the protocols can carry. */
export function checkSize(name: string, size = 1000): number {
  const valid = Number.isInteger(size) && size >= 1 && size < 2 ** 31;
  return checkNumber(name, size, 'a whole number from 1 to 2147483647', valid);
}

/** The start of a query on one line, as the `source` of its rows' positions. */
function nameOf(sql: string): string {
  const line = sql.trim().replace(/\s+/g, ' ');
  return line.length > 60 ? `${line.slice(0, 59)}…` : line;
}

export function checkQuery(sql: unknown, params: unknown, options?: StreamOptions): Query {
  if (typeof sql !== 'string' || !sql.trim()) return misuse('streamRows', 'SQL text', sql);
  if (params !== undefined && (typeof params !== 'object' || !params)) {
    return misuse('streamRows params', 'an array or an object', params);
  }
  if (params && 'signal' in params && params.signal instanceof AbortSignal) {
    misuse('streamRows params', 'values, with the options as the next argument', params);
  }
  const given = checkOptions('streamRows', options);
  const source = nameOf(sql);
  return {
    ...given,
    sql,
    params,
    batchSize: checkSize('streamRows batchSize', given.batchSize),
    markAt: (record) => ({ position: () => ({ source, record }) }),
  };
}
