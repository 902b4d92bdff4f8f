import { join } from 'node:path';
import type { ResultAsync } from 'neverthrow';
import { workload, type Contender, type Context, type Target, type Workload } from '../workload.js';
import { readTyped, TABLE, writeFiles, type Files } from './import-file.js';

/** An open database, with `insertRows` bound to it. */
export interface Importer {
  readonly run: (sql: string) => unknown;
  readonly insertRows: (table: string, rows: never, options: never) => ResultAsync<object, unknown>;
  /** Runs a statement on the connection that a callback gets. */
  readonly runOn: (connection: never, sql: string) => unknown;
}

export interface Input {
  readonly address: string;
  readonly files: Files;
  readonly dir: string;
}

export interface Imports {
  readonly id: string;
  readonly title: string;
  readonly order: number;
  readonly rows: number;
  readonly start: (context: Context) => string | Promise<string>;
  readonly open: (address: string) => Promise<Importer>;
  /** The statement that empties a table, without the table. */
  readonly truncate: string;
  /** Commits each batch with its checkpoint. */
  readonly checkpoints?: true;
  /** The files to import, each with the greatest ratio allowed, if there is one. */
  readonly cases: Partial<Record<keyof Files, number | undefined>>;
  /** Loads the clean file in the database's own way. Without it, the clean import is the measure. */
  readonly copy?: (address: string) => Promise<(table: string, file: string) => Promise<unknown>>;
}

const NAMES = { clean: 'seq', '1%': '1% refused', '10%': '10% refused', twice: 'upsert' } as const;

/** A typed CSV file into a table with a key and a check, its rejects to a file. */
export function imports(subject: Imports): Workload {
  const { id, title, order, rows, start, open, truncate, checkpoints, cases, copy } = subject;
  let tables = 0;

  const contender = (
    connect: (input: Input, db: Importer) => Promise<(table: string) => Promise<unknown>>,
  ): Contender<Input> => {
    const table = `orders${++tables}`;
    return async (input) => {
      const db = await open(input.address);
      await db.run(`CREATE TABLE ${table} (${TABLE})`);
      await db.run(`CREATE TABLE ${table}_progress AS SELECT CAST('' AS CHAR(255)) AS saved`);
      const load = await connect(input, db);
      return Object.assign(() => load(table), { reset: () => db.run(`${truncate} ${table}`) });
    };
  };

  const seq = (file: keyof Files): Contender<Input> =>
    contender(async ({ files, dir }, { insertRows, runOn }) => {
      const { rejectsFile } = await import('@seq/io');
      return async (table) => {
        const saveCheckpoint = (checkpoint: object, connection: never): unknown =>
          runOn(
            connection,
            `UPDATE ${table}_progress SET saved = '${JSON.stringify(checkpoint).slice(0, 255)}'`,
          );
        const options = {
          ...(checkpoints
            ? { saveCheckpoint, rejects: () => undefined }
            : { rejects: rejectsFile(join(dir, `${table}.rejects.csv`)) }),
          ...(file === 'twice' && { onConflict: { key: ['id'] } }),
        };
        const input = await readTyped(files[file]);
        return (await insertRows(table, input as never, options as never))._unsafeUnwrap();
      };
    });

  const files = Object.keys(cases) as (keyof Files)[];
  const against = copy ? 'COPY' : 'seq';
  const contenders = Object.fromEntries(files.map((file) => [NAMES[file], seq(file)]));
  if (copy) {
    contenders[against] = contender(async (input) => {
      const load = await copy(input.address);
      return (table) => load(table, input.files.clean);
    });
  }
  const targets: Target[] = files
    .map((file) => ({ of: NAMES[file], against, atMost: cases[file] }))
    .filter(({ of }) => of !== against);

  return workload<Input>({
    ...{ id, title, order, contenders, targets },
    ...{ records: rows, answersDiffer: true, rounds: 7 },
    async prepare(context) {
      const { dir } = context;
      return { address: await start(context), files: writeFiles(dir, rows, files), dir };
    },
  });
}
