import { readCsv } from '@seq/io';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { startPostgres, type Server } from '../../db/test/support/servers/index.js';
import { linesOf, PATIENTLY, run, scratch, start } from './support/program.js';

let server: Server;
beforeAll(async () => {
  server = await startPostgres();
});
afterAll(() => server.stop());

async function database() {
  const DATABASE_URL = await server.createDatabase();
  const pool = new pg.Pool({ connectionString: DATABASE_URL });
  onTestFinished(() => pool.end());
  const count = async (from: string) =>
    Number((await pool.query(`SELECT count(*) FROM ${from}`)).rows[0].count);
  return { env: { DATABASE_URL }, count };
}

describe('csv-to-postgres', () => {
  const BAD = new Map([
    [17, '16,2024-03-01,tea,n/a'],
    [1200, '1199,2024-03-01,tea,-1'],
    [1201, '5,2024-03-01,"tea, again",1'],
    [2900, '2899,2024-03-01,tea,123456789012'],
  ]);
  const lines = Array.from(
    { length: 3000 },
    (_, i) => BAD.get(i + 2) ?? `${i + 1},2024-03-01,tea,2`,
  );
  const CSV = `id,day,product,total\n${lines.join('\n')}\n`;

  test('saves the lines that the reader, the schema and the database refuse', async () => {
    const [path, { env, count }] = [scratch(), await database()];
    writeFileSync(path('in.csv'), CSV);
    expect(
      await run(
        'csv-to-postgres',
        ['in.csv', 'out.csv', 'why.csv'].map((name) => path(name)),
        { env },
      ),
    ).toEqual({
      code: 0,
      stdout: 'orders imported: 2996\nlines rejected: 4\n',
      stderr: '',
    });
    const columns = { line: 'integer', reason: 'string' } as const;
    const rejects = await readCsv(path('why.csv'), { columns }).orThrow().collect();
    const [header, ...texts] = linesOf(readFileSync(path('out.csv'), 'utf8'));
    expect(new Map(rejects.map(({ line }, i) => [line, texts[i]]))).toEqual(BAD);
    expect(rejects.find(({ line }) => line === 1201)?.reason).toContain('duplicate key');
    expect(await count('orders')).toBe(2996);

    const mended = texts.map((text, i) => text.replace(/^\d+(.*),.*$/, `${4000 + i}$1,1`));
    writeFileSync(path('mended.csv'), [header, ...mended].join('\n'));
    await run('csv-to-postgres', [path('mended.csv'), path('out.csv')], { env });
    expect([await count('orders'), readFileSync(path('out.csv'), 'utf8')]).toEqual([3000, '']);
  });

  test.each([
    ['the file is cut off', gzipSync(CSV).subarray(0, -20), 'out.csv'],
    ['the rejects cannot be saved', gzipSync(CSV), 'in.csv.gz/out.csv'],
  ])('imports nothing if %s', async (_, bytes, rejects) => {
    const [path, { env, count }] = [scratch(), await database()];
    writeFileSync(path('in.csv.gz'), bytes);
    const { code, stderr } = await run('csv-to-postgres', [path('in.csv.gz'), path(rejects)], {
      env,
    });
    expect([code, stderr]).toEqual([1, expect.stringMatching(/^failed: /)]);
    expect(await count('orders')).toBe(0);
  });
});

describe('export-query', () => {
  test('writes a gzipped CSV without losing digits', async () => {
    const [path, { env }] = [scratch(), await database()];
    const sql = `SELECT 9007199254740992 + n AS id, timestamp '2024-03-01 10:00:00.000001' AS at
      FROM generate_series(1, $1) n`;
    const { stdout } = await run('export-query', [sql, path('out.csv.gz'), '5000'], { env });
    expect(stdout).toBe('rows exported: 5000\n');
    const lines = linesOf(gunzipSync(readFileSync(path('out.csv.gz'))).toString());
    expect(lines).toHaveLength(5001);
    expect(lines.slice(0, 2)).toEqual(['id,at', '9007199254740993,2024-03-01 10:00:00.000001']);
  });

  test('keeps the older file after an error in mid-stream', async () => {
    const [path, { env }] = [scratch(), await database()];
    writeFileSync(path('out.jsonl'), 'older');
    const sql = 'SELECT 1 / (3000 - n) AS x FROM generate_series(1, 5000) n';
    const { code, stderr } = await run('export-query', [sql, path('out.jsonl')], { env });
    expect([code, stderr]).toEqual([1, 'failed: the query failed: division by zero\n']);
    expect(readFileSync(path('out.jsonl'), 'utf8')).toBe('older');
  });

  test('stops the query on Ctrl-C, and leaves no file', async () => {
    const [path, { env, count }] = [scratch(), await database()];
    const sleeping = `pg_stat_activity WHERE wait_event = 'PgSleep'`;
    const program = start('export-query', ['SELECT pg_sleep(600)', path('out.csv')], { env });
    await vi.waitFor(async () => expect(await count(sleeping)).toBe(1), PATIENTLY);
    program.child.kill('SIGINT');
    expect((await program.exited).code).toBe(1);
    expect([await count(sleeping), readdirSync(path())]).toEqual([0, []]);
  });
});

test('kysely-pages meets every order once, though days span pages', async () => {
  expect(linesOf((await run('kysely-pages')).stdout)).toEqual([
    '2024-03-03: 333 orders, total 166500',
    '2024-03-02: 334 orders, total 167167',
    '2024-03-01: 333 orders, total 166833',
  ]);
});
