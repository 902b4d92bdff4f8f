import type { CloseOptions } from '@seq/core';
import {
  checkNumber,
  checkOptions,
  CLOSE_OPTIONS,
  misuse,
  onceWarner,
  type Mark,
  type OptionNames,
} from '@seq/core/engine';

/** The options of `streamRows`. */
export interface StreamOptions extends CloseOptions {
  /** How many rows to fetch at a time; 1,000 by default. SQLite reads one by one. */
  readonly batchSize?: number | undefined;
  /**
   * Gives values that lose nothing, whatever the driver's settings: what a number, a boolean or a
   * `Buffer` cannot hold whole comes as the database's text.
   */
  readonly exact?: boolean | undefined;
  /** With `'array'` a row is its values in order, so two columns may have one name. */
  readonly rowMode?: 'array' | undefined;
  /** Stops the query on the server, and ends the sequence with the fatal error `aborted`. */
  readonly signal?: AbortSignal | undefined;
}

export const STREAM_OPTIONS: OptionNames<StreamOptions> = {
  ...CLOSE_OPTIONS,
  batchSize: 1,
  exact: 1,
  rowMode: 1,
  signal: 1,
};

/** The arguments of `streamRows`, checked. */
export interface Query extends StreamOptions {
  readonly sql: string;
  readonly params: object | undefined;
  readonly batchSize: number;
  /** The origin of the row with this number. */
  readonly markAt: (record: number) => Mark;
  /** Takes the keys of the rows, and warns once if two columns have the same key. */
  readonly checkKeys: (keys: readonly string[]) => void;
}

/** Checks a batch size or a page size. The protocols carry it in 32 bits. */
export function checkSize(name: string, size = 1000): number {
  const valid = Number.isInteger(size) && size >= 1 && size < 2 ** 31;
  return checkNumber(name, size, 'a whole number from 1 to 2147483647', valid);
}

/** The start of a query on one line, as the `source` of its rows' positions. */
function nameOf(sql: string): string {
  const line = sql.trim().replace(/\s+/g, ' ');
  return line.length > 60 ? `${line.slice(0, 59)}…` : line;
}

/**
 * A query that runs again and again warns only once. The limit is for queries with generated text.
 */
const warnOnce = onceWarner(100);

function warnOfRepeats(source: string, keys: readonly string[]): void {
  if (new Set(keys).size === keys.length) return;
  const repeated = new Set(keys.filter((key, i) => keys.indexOf(key) < i));
  const names = [...repeated].map((key) => JSON.stringify(key)).join(', ');
  const message = `streamRows: "${source}" has more than one column named ${names}, and a row keeps only the last: rename them with AS, or pass rowMode: 'array'`;
  warnOnce(message);
}

export function checkQuery(
  sql: unknown,
  params: unknown,
  options?: StreamOptions,
  known = STREAM_OPTIONS,
): Query {
  if (typeof sql !== 'string' || !sql.trim()) return misuse('streamRows', 'SQL text', sql);
  if (params !== undefined && (typeof params !== 'object' || !params)) {
    return misuse('streamRows params', 'an array or an object', params);
  }
  if (params && 'signal' in params && params.signal instanceof AbortSignal) {
    misuse('streamRows params', 'values, with the options as the next argument', params);
  }
  const given = checkOptions('streamRows', options, known);
  const { exact = false, rowMode = 'array' } = given as Record<string, unknown>;
  if (typeof exact !== 'boolean') misuse('streamRows exact', 'a boolean', exact);
  if (rowMode !== 'array') misuse('streamRows rowMode', "'array'", rowMode);
  const source = nameOf(sql);
  return {
    ...given,
    sql,
    params,
    batchSize: checkSize('streamRows batchSize', given.batchSize),
    markAt: (record) => ({ position: () => ({ source, record }) }),
    checkKeys: (keys) => warnOfRepeats(source, keys),
  };
}
