import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, it, vi } from 'vitest';
import { openDatabase } from '../src/orders/database.js';
import { idsIn, writeOrders } from './support/orders.js';
import {
  commandOf,
  linesOf,
  PATIENTLY,
  ROOT,
  run,
  scratch,
  start,
  startCommand,
} from './support/program.js';

const DATA = join(ROOT, 'packages/examples/data');
const TOTALS = [
  'product orders total',
  'cocoa 1 19.80',
  'coffee 3 1296.25',
  'maté 1 12.00',
  'tea 2 21.75',
];

/** The environment of `npm start`, typed in `folder`. */
const typedIn = (folder: string) => ({ env: { npm_lifecycle_event: 'start', INIT_CWD: folder } });
const tidy = (text: string) => linesOf(text).map((line) => line.replace(/ +/g, ' '));

it('imports the bundled orders, names the bad lines, and leaves the checkout alone', async () => {
  const before = readdirSync(DATA);
  // From its source, as `npm start` runs it. The other tests run a bundle, which starts sooner.
  const command = [process.execPath, '--import', 'tsx', 'packages/examples/src/import-orders.ts'];
  const { code, stdout, stderr } = await startCommand(command, typedIn(DATA).env).exited;
  const [summary, saved, ...totals] = tidy(stdout);
  const rejects = saved!.replace('rejected lines saved in ', '');
  const kept = readFileSync(rejects, 'utf8');
  rmSync(rejects);

  expect([code, summary, totals]).toEqual([0, 'orders imported: 7, rejected: 3', TOTALS]);
  expect(linesOf(stderr)).toEqual([
    expect.stringMatching(/^orders\.jsonl:3: total: .*expected number/),
    expect.stringMatching(/^orders\.jsonl:6: .*JSON/),
    expect.stringMatching(/^orders\.jsonl:8: day: /),
  ]);
  const input = linesOf(readFileSync(join(DATA, 'orders.jsonl'), 'utf8'));
  expect(linesOf(kept)).toEqual([input[2], input[5], input[7]]);
  expect(readdirSync(DATA)).toEqual(before);
});

it('imports a gzipped CSV from where it was typed, and then its mended rejects', async () => {
  const path = scratch();
  const input = gzipSync(readFileSync(join(DATA, 'orders.csv')));
  writeFileSync(path('march.csv.gz'), input);
  const first = await run('import-orders', ['march.csv.gz', '--db', 'shop.db'], typedIn(path()));
  expect(tidy(first.stdout)).toEqual([
    'orders imported: 7, rejected: 3',
    'rejected lines saved in march.rejects.csv',
    ...TOTALS,
  ]);
  expect(linesOf(first.stderr)[0]).toBe('march.csv.gz:4: total: expected a number, got "n/a"');
  expect(readFileSync(path('march.csv.gz'))).toEqual(input);

  const rejects = readFileSync(path('march.rejects.csv'), 'utf8');
  const mended = rejects.replace('n/a', '1.50').replace('-7.25', '7.25').replace('02-31', '02-29');
  writeFileSync(path('march.rejects.csv'), mended);
  const second = await run(
    'import-orders',
    ['march.rejects.csv', '--db', 'shop.db'],
    typedIn(path()),
  );
  expect(second).toMatchObject({ code: 0, stderr: '' });
  expect(idsIn(path('shop.db'))).toEqual(Array.from({ length: 10 }, (_, n) => 1001 + n));
  expect(readdirSync(path()).sort()).toEqual(['march.csv.gz', 'march.rejects.csv', 'shop.db']);
});

it('saves a malformed line, a failed check and a repeated key in one file', async () => {
  const path = scratch();
  const bad = ['2,2024-03-01,tea', '3,2024-03-01,tea,-1', '1,2024-03-02,cocoa,2'];
  const header = 'id,day,product,total';
  writeFileSync(path('a.csv'), [header, '1,2024-03-01,tea,5', ...bad].join('\n'));
  const { stdout, stderr } = await run('import-orders', ['a.csv'], typedIn(path()));
  expect(tidy(stdout)[0]).toBe('orders imported: 1, rejected: 3');
  expect(linesOf(stderr)[2]).toBe('a.csv:5: UNIQUE constraint failed: orders.id');
  expect(linesOf(readFileSync(path('a.rejects.csv'), 'utf8'))).toEqual([header, ...bad]);
});

it('keeps its own database and its sorts on disk, and removes that database', async () => {
  const path = scratch();
  const db = openDatabase(path('shop.db'));
  expect(db.prepare('PRAGMA temp_store').all()).toEqual([{ temp_store: 1 }]);
  db.close();

  const own = openDatabase(undefined);
  const { file } = own.prepare('PRAGMA database_list').get() as { file: string };
  expect(file).toContain('seq-orders-');
  own.close();
  rmSync(dirname(file), { recursive: true });

  const { code } = await run('import-orders', [], { env: { TMPDIR: path() } });
  const left = readdirSync(path()).filter((name) => name.includes('orders'));
  expect([code, left]).toEqual([0, [expect.stringMatching(/rejects\.jsonl$/)]]);
});

it('exits with 1 after a fatal error, and leaves the table and the input unchanged', async () => {
  const path = scratch();
  const { goodIds } = writeOrders(path('few.jsonl'), 5);
  writeOrders(path('many.jsonl'), 20_000);
  const many = readFileSync(path('many.jsonl'));
  writeFileSync(path('cut.jsonl.gz'), gzipSync(many).subarray(0, -2000));
  const importing = (...args: string[]) =>
    run('import-orders', [...args, '--db', 'shop.db'], typedIn(path()));
  expect((await importing('few.jsonl')).code).toBe(0);

  for (const [args, reason] of [
    [['cut.jsonl.gz'], /^failed: .*gzip/],
    [['missing.csv'], /^failed: .*missing\.csv/],
    [['many.jsonl', '--rejects', 'many.jsonl'], /^failed: .*it is the input/],
  ] as const) {
    const { code, stdout, stderr } = await importing(...args);
    expect([code, stdout, linesOf(stderr).at(-1)]).toEqual([1, '', expect.stringMatching(reason)]);
    expect(idsIn(path('shop.db'))).toEqual(goodIds);
  }
  expect(readFileSync(path('many.jsonl')).equals(many)).toBe(true);
  expect(readdirSync(path()).sort()).toEqual([
    'cut.jsonl.gz',
    'few.jsonl',
    'many.jsonl',
    'shop.db',
  ]);
});

it('takes the option that an ambiguous file calls for, and refuses a bad one', async () => {
  const path = scratch();
  writeFileSync(path('a.csv'), 'id,day,product,total\n1,03/04/2024,tea,5\n');
  const [without, given, bad] = await Promise.all(
    [[], ['--dateOrder', 'dmy'], ['--dateOrder', 'soon']].map((args) =>
      run('import-orders', [path('a.csv'), ...args]),
    ),
  );
  expect(without).toMatchObject({ code: 1, stderr: expect.stringContaining('dateOrder') });
  expect(given).toMatchObject({ code: 0, stdout: expect.stringContaining('imported: 1,') });
  expect(bad).toMatchObject({ code: 2, stderr: expect.stringContaining('usage: npm start') });
});

it.runIf(process.platform === 'linux')(
  'rolls back on Ctrl-C, and leaves no temporary file',
  async () => {
    const path = scratch();
    writeOrders(path('orders.jsonl'), 3000);
    // A pipe that stays open keeps the import under way for as long as the test needs.
    spawnSync('mkfifo', [path('pipe')]);
    const args = [path('pipe'), '--db', path('shop.db'), '--rejects', path('rejects')];
    const { child, output, exited } = start('import-orders', args);
    const pipe = await open(path('pipe'), 'w');
    await pipe.writeFile(readFileSync(path('orders.jsonl')));
    await vi.waitFor(() => expect(output.stderr).toContain('pipe:1940:'), PATIENTLY);
    child.kill('SIGINT');
    await vi.waitFor(
      () => expect(output.stderr).toContain('failed: the run was aborted'),
      PATIENTLY,
    );
    await pipe.close();

    expect((await exited).code).toBe(1);
    expect(idsIn(path('shop.db'))).toEqual([]);
    expect(readdirSync(path()).sort()).toEqual(['orders.jsonl', 'pipe', 'shop.db']);
  },
);

// The `script` of util-linux runs a command on a real terminal.
it.runIf(process.platform === 'linux' && existsSync('/usr/bin/script'))(
  'shows progress on a terminal',
  async () => {
    const path = scratch();
    writeOrders(path('orders.jsonl'), 100);
    const command = commandOf('import-orders', [path('orders.jsonl')])
      .map((word) => `'${word}'`)
      .join(' ');
    const { code, stdout } = await startCommand(['script', '-qec', command, path('session')])
      .exited;
    expect(code).toBe(0);
    expect(stdout).toContain(`read 0.0 MB of 0.0 MB (100%)\r\u001b[K`);
    expect(stdout).toContain('orders imported: ');
  },
);
