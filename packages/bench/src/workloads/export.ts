import { createWriteStream, statSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { StreamOptions } from '@seq/db';
import type { AsyncErrSeq } from '@seq/err';
import { ROWS, TABLE } from '../database/import-file.js';
import { serve } from '../database/orders.js';
import { poolOf } from '../database/postgres.js';
import { workload, type Contender } from '../workload.js';

interface Input {
  readonly address: string;
  readonly dir: string;
}

const SQL = 'SELECT * FROM orders';

/** The contenders must agree on it. */
const sizeOf = (path: string): number => statSync(path).size;

type Open = (address: string) => Promise<() => AsyncErrSeq<object, never, unknown>>;

function exporter(file: string, open: Open): Contender<Input> {
  return async ({ address, dir }) => {
    const [{ writeCsv }, rows] = [await import('@seq/io'), await open(address)];
    const path = join(dir, file);
    return async () => ((await writeCsv(path, rows()))._unsafeUnwrap(), sizeOf(path));
  };
}

function withPg(options: StreamOptions): Open {
  return async (address) => {
    const [{ streamRows }, pool] = [await import('@seq/db/pg'), await poolOf(address)];
    return () => streamRows(pool, SQL, [], options);
  };
}

const withPostgresJs: Open = async (address) => {
  const { streamRows } = await import('@seq/db/postgres');
  const sql = (await import('postgres')).default(address);
  return () => streamRows(sql, SQL, [], { exact: true });
};

export default workload<Input>({
  id: 'export-postgres',
  title: 'PostgreSQL, 200k rows of six columns exported to a CSV file with `exact`',
  order: 49,
  records: ROWS,
  async prepare(context) {
    const address = await serve('startPostgres', context);
    const pool = await poolOf(address);
    await pool.query(`CREATE TABLE orders (${TABLE});
      INSERT INTO orders SELECT n, date '2024-01-01' + n % 700, 'customer ' || n % 9973,
        'item ' || n % 997, 1 + n % 9, n % 40000 / 4.0 FROM generate_series(1, ${ROWS}) n`);
    await pool.query('VACUUM ANALYZE orders');
    await pool.end();
    return { address, dir: context.dir };
  },
  contenders: {
    seq: exporter('export-pg.csv', withPg({ exact: true })),
    'postgres.js': exporter('export-postgres.csv', withPostgresJs),
    'without exact': exporter('export-default.csv', withPg({})),
    async 'COPY TO'({ address, dir }) {
      const [{ to }, pool] = [await import('pg-copy-streams'), await poolOf(address)];
      const [client, path] = [await pool.connect(), join(dir, 'export-copy.csv')];
      return async () => {
        const copy = client.query(to(`COPY (${SQL}) TO STDOUT (FORMAT csv, HEADER)`));
        await pipeline(copy, createWriteStream(path));
        return sizeOf(path);
      };
    },
  },
  targets: [
    { against: 'COPY TO', atMost: 5 },
    { of: 'postgres.js', against: 'COPY TO', atMost: 5 },
    { of: 'without exact', against: 'COPY TO' },
  ],
});
