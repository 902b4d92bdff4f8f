import type { Position } from '@seq/core';
import { fieldsOf, located, reasonOf } from '../format-error.js';

/** One thing that is wrong with a record. What is not known is absent. */
export interface RecordIssue {
  readonly source?: string;
  readonly line?: number;
  /** The column's key or, for a nested value, its path with dots. */
  readonly column?: string;
  readonly reason: string;
}

function listOf(items: unknown): Readonly<Record<string, unknown>>[] {
  return Array.isArray(items) ? items.map(fieldsOf) : [];
}

/** Each column at fault, with its reason. */
export function faultsOf(error: unknown): [column: unknown, reason: string][] {
  const { kind, cells, issues, column, cause } = fieldsOf(error);
  const faults: [unknown, string][] =
    kind === 'invalid-cells'
      ? listOf(cells).map((cell) => [cell.column, reasonOf(cell)])
      : listOf(issues).map((issue) => [
          Array.isArray(issue.path) && issue.path.map(String).join('.'),
          reasonOf(issue),
        ]);
  const named = column ?? (kind === 'rejected-row' && fieldsOf(cause).column);
  return faults.length ? faults : [[named, reasonOf(error)]];
}

/**
 * The issues of any error in one shape: one for each bad cell, one for each complaint of a schema,
 * and one for a row that the database refused or any other error. `at` gives the position of an
 * error that does not carry one.
 *
 * @example
 * ```ts
 * const rows = readCsv(Buffer.from('id\nx\n'), { name: 'a.csv', columns: { id: 'integer' } });
 * const result = await rows.collect();
 * result.isErr() && issuesOf(result.error).map(({ line, column }) => [line, column]); // => [[2, 'id']]
 * ```
 */
export function issuesOf(error: unknown, at?: Position): RecordIssue[] {
  const [inner, position] = located(error, at);
  const { source = fieldsOf(inner).source, line, record } = position ?? {};
  // A query's row has no line, and must still be found.
  const lead = record !== undefined && line === undefined ? `record ${record}: ` : '';
  return faultsOf(inner).map(([column, reason]) => {
    // Built by spreading, each issue would get a shape of its own, which only a full collection frees.
    const place: { source?: string; line?: number; column?: string } = {};
    if (typeof source === 'string') place.source = source;
    if (line !== undefined) place.line = line;
    if (typeof column === 'string' && column) place.column = column;
    return Object.assign(place, { reason: lead + reason });
  });
}
