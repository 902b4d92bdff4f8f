import type { Position } from '@seq/core';
import { fieldsOf, located, reasonOf } from '../errors/format-error.js';
import { explainCell, explainError, type Explanation } from './hints.js';

/** One thing that is wrong with a record. What is not known is absent. */
export interface RecordIssue {
  readonly source?: string;
  readonly line?: number;
  /** The column's key or, for a nested value, its path with dots. */
  readonly column?: string;
  /** What is wrong, for the person who made the file. */
  readonly reason: string;
  /** The option that would read it, for the programmer. */
  readonly hint?: string;
}

function listOf(items: unknown): Readonly<Record<string, unknown>>[] {
  return Array.isArray(items) ? items.map(fieldsOf) : [];
}

type ColumnFault = [column: unknown, explanation: Explanation];

/** `too-many-errors` names its own option, and ends with the message of the last bad record. */
function explainLimit(message: string, last: unknown): Explanation {
  const [, excess, raise] = /^(.*?) or (raise .*?)\. The last: /.exec(message) ?? [];
  if (!excess) return { reason: message };
  const faults = faultsOf(last);
  const reasons = faults.map(([column, { reason }]) =>
    typeof column === 'string' && column ? `${column}: ${reason}` : reason,
  );
  const hints = [raise, ...faults.flatMap(([, { hint }]) => hint ?? [])];
  return { reason: `${excess}. The last: ${reasons.join('; ')}`, hint: hints.join('; ') };
}

/** Each column at fault, with what is wrong. */
export function faultsOf(error: unknown): ColumnFault[] {
  const { kind, source, cells, issues, column, cause } = fieldsOf(error);
  const faults: ColumnFault[] =
    kind === 'invalid-cells'
      ? listOf(cells).map((cell) => [cell.column, explainCell(reasonOf(cell))])
      : listOf(issues).map((issue) => [
          Array.isArray(issue.path) && issue.path.map(String).join('.'),
          explainCell(reasonOf(issue)),
        ]);
  if (faults.length) return faults;
  const message = reasonOf(error);
  if (kind === 'too-many-errors') return [[undefined, explainLimit(message, cause)]];
  const named = column ?? (kind === 'rejected-row' && fieldsOf(cause).column);
  return [[named, explainError(message, kind, source)]];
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
  return faultsOf(inner).map(([column, { reason, hint }]) => {
    // The fields are assigned one by one. With spreads V8 would make a new hidden class for each
    // issue, and only a full collection frees those.
    const place: { source?: string; line?: number; column?: string } = {};
    if (typeof source === 'string') place.source = source;
    if (line !== undefined) place.line = line;
    if (typeof column === 'string' && column) place.column = column;
    return Object.assign(place, { reason: lead + reason }, hint && { hint });
  });
}
