import type { Position } from '@seq/core';
import { checkFunction, checkOptions, OPEN_REJECTS, refuse } from '@seq/core/engine';
import type { Result } from 'neverthrow';
import { fileSystem } from '../platform/files.js';
import type { WriteError } from '../write/errors.js';
import { pathDestination } from '../write/target.js';
import { FileLog, type Handler } from './file-log.js';
import { ReasonCounts, type ReasonCount } from './reason-counts.js';
import type { ErrorIn } from './save-rejects.js';

export interface RejectsFileOptions<E = unknown, R = unknown> {
  /** A CSV file of `source,line,column,reason`, with a row for each issue. A failed import writes it too. */
  readonly report?: string | URL | undefined;
  /** Sees each reject. It may be async, and an `Err` from it ends the import. */
  readonly onReject?: ((error: E, at: Position | undefined) => R) | undefined;
}

/** A value for the option `rejects` of an import. It takes errors of type `E`, and may fail with `F`. */
export interface RejectsFile<E = unknown, F = WriteError> {
  /** The issues of the last import by column and reason, the most frequent first. */
  readonly counts: readonly ReasonCount[];
  /** For the types alone. */
  readonly '~rejects': (error: E) => Result<never, F>;
}

/**
 * Saves an import's rejects in their original text, under the CSV header if there is one, so that
 * the file can be mended and imported. The file is replaced only once the import has committed.
 *
 * @example
 * ```ts
 * import { insertRows } from '@seq/db/sqlite';
 * import Database from 'better-sqlite3';
 *
 * const db = new Database(':memory:').exec('CREATE TABLE items (id INTEGER PRIMARY KEY)');
 * const rows = readCsv(Buffer.from('id\n1\nx\n1\n'), { columns: { id: 'integer' } });
 * await insertRows(db, 'items', rows, { rejects: rejectsFile('bad.csv') }); // => ok({ inserted: 1, rejected: 2 })
 * await readLines('bad.csv').collect(); // => ok(['id', 'x', '1'])
 * ```
 */
export function rejectsFile<E = unknown, R = void>(
  path: string | URL,
  options?: RejectsFileOptions<E, R>,
): RejectsFile<E, WriteError | ErrorIn<Awaited<R>>> {
  const records = pathDestination('rejectsFile', path);
  const given = checkOptions('rejectsFile', options, { report: 1, onReject: 1 });
  const report =
    given.report === undefined ? undefined : pathDestination('rejectsFile report', given.report);
  const files = fileSystem('rejectsFile');
  if (report && (report.name === records.name || files.isSameFile(report.name, records.name))) {
    refuse(new TypeError('rejectsFile report: it would replace the rejects; give another path'));
  }
  if (given.onReject !== undefined) checkFunction('rejectsFile onReject', given.onReject);

  let counts = new ReasonCounts();
  const file = {
    get counts() {
      return counts.list();
    },
    [OPEN_REJECTS]: () =>
      new FileLog(
        records,
        report,
        (counts = new ReasonCounts()),
        given.onReject as Handler | undefined,
      ),
  };
  return file as unknown as RejectsFile<E, WriteError | ErrorIn<Awaited<R>>>;
}
