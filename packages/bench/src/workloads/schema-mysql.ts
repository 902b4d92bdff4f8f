import { createReadStream, type ReadStream } from 'node:fs';
import { hasMariaDb } from '../../../db/test/support/servers/installed.js';
import { serve } from '../database/orders.js';
import {
  schemaImport,
  USUAL_WAY,
  usualWay,
  withSeq,
  type Run,
  type Way,
} from '../database/schema-imports.js';
import type { Workload } from '../workload.js';

async function connect(uri: string): Promise<Run> {
  const { default: mysql } = await import('mysql2/promise');
  const connection = await mysql.createConnection({ uri, rowsAsArray: true });
  return async (sql, values) => (await connection.query(sql, values))[0];
}

const ways: Record<string, Way> = {
  seq: withSeq(async (uri) => {
    const { insertRows } = await import('@seq/db/mysql');
    const pool = (await import('mysql2/promise')).default.createPool({ uri });
    return (table, rows, options) => insertRows(pool, table, rows, options);
  }),
  [USUAL_WAY]: usualWay(connect, (head, rows) => [`${head} ?`, [rows]]),
  async 'LOAD DATA'({ address: uri, table, file, columns }) {
    const { default: mysql } = await import('mysql2/promise');
    const infileStreamFactory = (): ReadStream => createReadStream(file);
    const connection = await mysql.createConnection({ uri, infileStreamFactory });
    // An empty cell is NULL for the other contenders.
    const nullable = columns
      .filter(({ type }) => !/NOT NULL|KEY/.test(type))
      .map(({ name }) => name);
    const sql = `LOAD DATA LOCAL INFILE 'file' INTO TABLE ${table} CHARACTER SET utf8mb4
      FIELDS TERMINATED BY ',' OPTIONALLY ENCLOSED BY '"' IGNORE 1 LINES
      (${columns.map(({ name }) => (nullable.includes(name) ? `@${name}` : name)).join()})
      SET ${nullable.map((name) => `${name} = NULLIF(@${name}, '')`).join()}`;
    return () => connection.query(sql);
  },
};

function ofWidth(width: number, rows: number, atMost: number): Workload {
  return schemaImport({
    ...{ id: 'mysql', name: 'MariaDB', order: 44.5 + width / 1000, width, rows, connect, ways },
    start: (context) => serve('startMariaDb', context),
    targets: [{ against: 'LOAD DATA', atMost }],
  });
}

export default hasMariaDb() ? [ofWidth(6, 100_000, 2), ofWidth(31, 30_000, 2.5)] : [];
