/* The README's way to import, with a zod schema and a file of rejects, beside two others. */
import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import type { AsyncErrSeq } from '@seq/err';
import type { RejectsFile } from '@seq/io';
import { ok, type ResultAsync } from 'neverthrow';
import { workload, type Contender, type Context, type Target, type Workload } from '../workload.js';
import { BATCH } from './orders.js';
import { columnsOf, schemaOf, writeWideFile, type Columns } from './wide-file.js';

/** The name of the program that people write without this library. */
export const USUAL_WAY = 'csv-parse, zod and INSERT';

interface Input {
  readonly address: string;
  readonly file: string;
  readonly dir: string;
}

/** What one contender loads, and where. */
interface Load extends Input {
  readonly table: string;
  readonly columns: Columns;
}

/** Connects, and gives the timed part. */
export type Way = (load: Load) => Promise<() => Promise<unknown>>;

/** Runs a statement on one connection, and gives its rows as arrays. */
export type Run = (sql: string, values?: unknown[]) => Promise<unknown>;

type Rows = AsyncErrSeq<Record<string, unknown>, unknown, unknown>;
type Insert = (
  table: string,
  rows: Rows,
  options: { rejects: RejectsFile },
) => ResultAsync<unknown, unknown>;

/** `readCsv` into `insertRows`, with a further `step` between them. */
export function withSeq(
  open: (address: string) => Promise<Insert>,
  step = (rows: Rows) => rows,
): Way {
  return async ({ address, file, dir, table, columns }) => {
    const { readCsv, rejectsFile } = await import('@seq/io');
    const [insert, schema] = [await open(address), await schemaOf(columns, 'field')];
    return async () => {
      const rejects = rejectsFile(join(dir, `${table}.rejects.csv`));
      return (await insert(table, step(readCsv(file, { schema })), { rejects }))._unsafeUnwrap();
    };
  };
}

/** Replaces one value of each row by what a `Map` has for it, as a look-up of keys does. */
export function lookUp(rows: Rows): Rows {
  const known = new Map<unknown, number>(Array.from({ length: 5000 }, (_, n) => [n, n]));
  return rows.andThenBatch(
    (batch) => batch.map((row) => ok({ ...row, quantity_1: known.get(row.quantity_1) })),
    { size: 500 },
  );
}

/** csv-parse, zod and `INSERT`s of 1,000 rows in a transaction. One refused row would fail it all. */
export function usualWay(
  connect: (address: string) => Promise<Run>,
  insert: (head: string, rows: unknown[][]) => [sql: string, values: unknown[]],
): Way {
  return async ({ address, file, table, columns }) => {
    const { parse } = await import('csv-parse');
    const [run, schema] = [await connect(address), await schemaOf(columns, 'textField')];
    const head = `INSERT INTO ${table} (${columns.map(({ name }) => name).join()}) VALUES`;
    return async () => {
      const rejects = [];
      let rows: unknown[][] = [];
      await run('BEGIN');
      for await (const record of createReadStream(file).pipe(parse({ columns: true }))) {
        const parsed = schema.safeParse(record);
        if (parsed.success) rows.push(Object.values(parsed.data));
        else rejects.push(parsed.error);
        if (rows.length < BATCH) continue;
        await run(...insert(head, rows));
        rows = [];
      }
      if (rows.length) await run(...insert(head, rows));
      await run('COMMIT');
      return rejects;
    };
  };
}

export interface SchemaImport {
  readonly id: string;
  readonly name: string;
  readonly order: number;
  readonly width: number;
  readonly rows: number;
  readonly start: (context: Context) => Promise<string>;
  readonly connect: (address: string) => Promise<Run>;
  readonly ways: Readonly<Record<string, Way>>;
  readonly targets: readonly Target[];
}

export function schemaImport(subject: SchemaImport): Workload {
  const { id, name, order, width, rows, start, connect, ways, targets } = subject;
  const columns = columnsOf(width);

  const contender =
    (way: Way, table: string): Contender<Input> =>
    async (input) => {
      const run = await connect(input.address);
      await run(`CREATE TABLE ${table} (${columns.map((c) => `${c.name} ${c.type}`).join()})`);
      const digests = columns.map((column) => column.digest(column.name));
      return Object.assign(await way({ ...input, table, columns }), {
        reset: () => run(`TRUNCATE ${table}`),
        answer: () => run(`SELECT ${digests.join()} FROM ${table}`),
      });
    };

  return workload<Input>({
    id: `schema-${id}-${width}`,
    title: `${name}, ${rows / 1000}k rows of ${width} columns imported with a zod schema`,
    order,
    records: rows,
    rounds: 7,
    async prepare(context) {
      const { dir } = context;
      const file = writeWideFile(join(dir, `wide-${width}-${rows}.csv`), columns, rows);
      return { address: await start(context), file, dir };
    },
    contenders: Object.fromEntries(
      Object.entries(ways).map(([name, way], i) => [name, contender(way, `orders${i}`)]),
    ),
    targets: [...targets, { of: USUAL_WAY, against: 'seq' }],
  });
}
