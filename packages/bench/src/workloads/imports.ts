import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import type { Connection } from 'mysql2/promise';
import type { Database } from 'better-sqlite3';
import type { ClientBase } from 'pg';
import type { Sql } from 'postgres';
import { hasMariaDb } from '../../../db/test/support/servers/installed.js';
import { readTyped, ROWS, TABLE, writeFiles } from '../database/import-file.js';
import { imports, type Importer, type Imports, type Input } from '../database/imports.js';
import { serve } from '../database/orders.js';
import { copyFile, poolOf } from '../database/postgres.js';
import { delayed } from '../database/relay.js';
import { flatMemory, type Workload } from '../workload.js';

const REPORTED = { clean: undefined, '1%': undefined, '10%': undefined };

async function openPg(address: string, pooled: boolean): Promise<Importer> {
  const [{ insertRows }, pool] = [await import('@seq/db/pg'), await poolOf(address)];
  const db = pooled ? pool : await pool.connect();
  return {
    run: (sql) => db.query(sql),
    runOn: (client: ClientBase, sql) => client.query(sql),
    insertRows: (table, rows, options) => insertRows(db, table, rows, options),
  };
}

async function openPostgresJs(address: string): Promise<Importer> {
  const { insertRows } = await import('@seq/db/postgres');
  const sql = (await import('postgres')).default(address, { onnotice: () => undefined });
  return {
    run: (text) => sql.unsafe(text),
    runOn: (reserved: Sql, text) => reserved.unsafe(text),
    insertRows: (table, rows, options) => insertRows(sql, table, rows, options),
  };
}

const postgres: Imports = {
  id: 'import-postgres',
  title: 'PostgreSQL, a typed CSV of 200k rows imported',
  order: 45,
  rows: ROWS,
  start: (context) => serve('startPostgres', context),
  open: (address) => openPg(address, true),
  truncate: 'TRUNCATE',
  cases: { clean: 1.5, '1%': 5, '10%': 10, twice: 6 },
  copy: copyFile,
};

const mariadb: Imports = {
  id: 'import-mysql',
  title: 'MariaDB, a typed CSV of 50k rows imported',
  order: 47,
  rows: 50_000,
  start: (context) => serve('startMariaDb', context),
  async open(uri) {
    const { insertRows } = await import('@seq/db/mysql');
    const pool = (await import('mysql2/promise')).default.createPool({ uri });
    return {
      run: (sql) => pool.query(sql),
      runOn: (connection: Connection, sql) => connection.query(sql),
      insertRows: (table, rows, options) => insertRows(pool, table, rows, options),
    };
  },
  truncate: 'TRUNCATE',
  cases: { clean: undefined, '1%': 4, '10%': 15 },
};

const sqlite: Imports = {
  id: 'import-sqlite',
  title: 'SQLite, a typed CSV of 200k rows imported',
  order: 48,
  rows: ROWS,
  start: ({ dir }) => join(dir, `${randomUUID()}.db`),
  async open(path) {
    const { insertRows } = await import('@seq/db/sqlite');
    const db = new (await import('better-sqlite3')).default(path).exec('PRAGMA synchronous = OFF');
    return {
      run: (sql) => db.exec(sql),
      runOn: (handle: Database, sql) => handle.exec(sql),
      insertRows: (table, rows, options) => insertRows(db, table, rows, options),
    };
  },
  truncate: 'DELETE FROM',
  cases: { clean: undefined, '1%': 2, '10%': 3 },
};

/** The same import in another setting. Its figures are only reported. */
function variant(subject: Imports, id: string, title: string, changes: Partial<Imports>): Workload {
  return imports({ ...subject, cases: REPORTED, ...changes, id: `${subject.id}-${id}`, title });
}

function checkpointed(subject: Imports): Workload {
  return variant(subject, 'checkpoints', 'the same with saveCheckpoint', { checkpoints: true });
}

function relayed(subject: Imports, rows: number): Workload {
  return variant(
    subject,
    'relay',
    `the same for ${rows / 1000}k rows, through a relay that adds 1 ms each way`,
    {
      rows,
      start: async (context) => delayed(await subject.start(context), context),
    },
  );
}

function memory({ id, title, order, start, open }: Imports, rows: number): Workload {
  const about = {
    id: `memory-${id}`,
    title: `${title.replace(/,.*/, '')}, ${rows / 1e6}M and ${rows / 1e5}M rows imported, 1% refused`,
    order: order + 0.9,
  };
  return flatMemory<Omit<Input, 'files'> & { files: Record<number, string> }>(
    {
      ...about,
      async prepare(context) {
        const { dir } = context;
        const file = (scale: number): string => writeFiles(dir, rows * scale, ['1%'])['1%'];
        return { address: await start(context), dir, files: { 1: file(1), 10: file(10) } };
      },
    },
    async ({ address, dir, files }, scale) => {
      const [{ run, insertRows }, { rejectsFile }] = [await open(address), await import('@seq/io')];
      await run(`CREATE TABLE orders${scale} (${TABLE})`);
      const rejects = rejectsFile(join(dir, 'rejects.csv'), { report: join(dir, 'report.csv') });
      const input = await readTyped(files[scale] as string);
      return (
        await insertRows(`orders${scale}`, input as never, { rejects } as never)
      )._unsafeUnwrap();
    },
  );
}

export default [
  imports(postgres),
  variant(postgres, 'js', 'the same with postgres.js', {
    open: openPostgresJs,
    cases: postgres.cases,
  }),
  variant(postgres, 'client', "the same on the caller's client, which cannot read ahead", {
    open: (address) => openPg(address, false),
  }),
  checkpointed(postgres),
  relayed(postgres, 50_000),
  memory(postgres, 300_000),
  ...(hasMariaDb()
    ? [imports(mariadb), checkpointed(mariadb), relayed(mariadb, 2000), memory(mariadb, 300_000)]
    : []),
  imports(sqlite),
  checkpointed(sqlite),
  memory(sqlite, 300_000),
];
