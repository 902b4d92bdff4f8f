import type { AsyncErrSeq } from '@seq/err';
import { formatError } from '@seq/io';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { usage } from '../fail.js';
import { openDatabase, type OrdersDatabase } from './database.js';
import { readOrders, type OrderFileOptions, type Problem } from './read-orders.js';
import { rejectsPathFor } from './rejects-path.js';
import { createReport, type Report } from './report.js';

const USAGE = `usage: npm start -- [FILE] [OPTIONS]

FILE holds orders with an id, a day, a product and a total: as CSV if it is named
.csv, .tsv or .txt, and otherwise as JSON Lines. It may be gzipped.

  --db PATH          the SQLite file to add to (default: a temporary one)
  --rejects PATH     where to save the bad lines (default: beside FILE)
  --encoding LABEL   such as windows-1251
  --delimiter CHAR   between the cells of a CSV file
  --decimal CHAR     . or ,
  --dateOrder ORDER  dmy or mdy`;

const BUNDLED = fileURLToPath(new URL('../../data/orders.jsonl', import.meta.url));

export interface Job {
  readonly records: AsyncErrSeq<unknown, Problem>;
  readonly rejectsPath: string;
  readonly db: OrdersDatabase;
  readonly report: Report;
}

/** Aborts on Ctrl-C, so that the import rolls back and leaves no temporary file. */
function interruption(): AbortSignal {
  const controller = new AbortController();
  // Not `once`: npm passes on a signal that the terminal has already sent to this process too.
  for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => controller.abort(name));
  return controller.signal;
}

function parse(): Job {
  const text = { type: 'string' } as const;
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      ...{ db: text, rejects: text, help: { type: 'boolean', short: 'h' } },
      ...{ encoding: text, delimiter: text, decimal: text, dateOrder: text },
    },
  });
  const { db, rejects, help, ...dialect } = values;
  if (help) {
    console.log(USAGE);
    process.exit();
  }
  if (positionals.length > 1) throw new Error('expected one file');

  const file = positionals[0] ?? relative('.', BUNDLED);
  const rejectsPath = rejects ?? rejectsPathFor(file, relative(file, BUNDLED) === '');
  const report = createReport(rejectsPath);
  // The reader checks the values of its options.
  const options = { ...(dialect as OrderFileOptions), onProgress: report.progress };
  const records = readOrders(file, options)
    .withSignal(interruption())
    .finally(report.clearProgress);
  return { records, rejectsPath, report, db: openDatabase(db) };
}

/** The import that the arguments ask for. Paths are relative to where the user typed the command. */
export function commandLine(): Job {
  // npm runs a script in the project's root.
  if (process.env.npm_lifecycle_event === 'start') process.chdir(process.env.INIT_CWD ?? '.');
  try {
    return parse();
  } catch (error) {
    return usage(`${formatError(error)}\n\n${USAGE}`);
  }
}
