/* Runs the orders recipe of docs/guides/recipes.md as it stands on the page, on spoilt uploads. */
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { err, ok, type ResultAsync } from 'neverthrow';
import pg from 'pg';
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { startPostgres, type Server } from '../../db/test/support/servers/index.js';
import { ROOT } from './manual/pages.js';
import { snippetsIn } from './manual/snippets.js';

// Inside this package, so that the recipe finds its libraries.
const folder = join(import.meta.dirname, 'manual/.snippets');
const HEADER = 'number,customer,sku,quantity';
const REJECTS = 'rejects.csv';
/** The `size` of the recipe's `andThenBatch`, in orders. */
const BATCH = 100;
const ORDERS = BATCH + 3;
const SINGLE = 3;

/** Order `SINGLE` has one line, and every other order has three. No two lines have the same sku. */
const LINES = Array.from({ length: ORDERS }, (_, order) =>
  (order === SINGLE ? [1] : [1, 2, 3]).map((n) => `N${order},C${order},S${order}-${n},${n}`),
).flat();

const orderOf = (line: string | undefined) => line?.split(',')[0];
const indexOf = (order: number, n: number) =>
  LINES.findIndex((line) => line.includes(`,S${order}-${n},`));
const withQuantity = (text: string) => (line: string) => line.replace(/\d+$/, text);
const withCustomer = (text: string) => (line: string) => line.replace(/C\d+/, text);

/** Finding a refused order in a full batch takes many round trips, so early places use this file. */
const SHORT_FILE = LINES.slice(0, indexOf(SINGLE + 2, 1));

const PLACES = {
  "the file's first line": 0,
  "an order's first line": indexOf(1, 1),
  "an order's middle line": indexOf(1, 2),
  "an order's last line": indexOf(1, 3),
  "an order's only line": indexOf(SINGLE, 1),
  "a batch's last line": indexOf(BATCH - 1, 3),
  "a batch's first line": indexOf(BATCH, 1),
  "the file's last line": LINES.length - 1,
};

interface Fault {
  name: string;
  spoil: (line: string) => string;
  /** The reader refuses the line, so the orders of both its neighbours are rejected too. */
  unreadable?: true;
  /** Every line of the order is spoilt. */
  wholeOrder?: true;
}

const FAULTS: Fault[] = [
  { name: 'a bad cell', spoil: withQuantity('many'), unreadable: true },
  { name: 'no order number', spoil: (line) => line.replace(/^N\d+/, ''), unreadable: true },
  { name: 'a field too few', spoil: (line) => line.replace(/,\d+$/, ''), unreadable: true },
  { name: 'a field too many', spoil: (line) => `${line},9`, unreadable: true },
  { name: 'a line that the database refuses', spoil: withQuantity('0') },
  { name: 'an overlong customer on one line', spoil: withCustomer('x'.repeat(21)) },
  {
    name: 'an order that the database refuses',
    spoil: withCustomer('x'.repeat(21)),
    wholeOrder: true,
  },
];

let importOrders: (pool: pg.Pool, upload: Readable, path: string) => ResultAsync<number, unknown>;
let postgres: Server;
let pool: pg.Pool;
const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});

beforeAll(async () => {
  postgres = await startPostgres();
  const connectionString = await postgres.createDatabase();
  vi.stubEnv('DATABASE_URL', connectionString);
  mkdirSync(folder, { recursive: true });
  process.chdir(folder);
  const recipe = snippetsIn('docs/guides/recipes.md').find(({ code }) =>
    code.includes('function importOrders'),
  );
  expect(recipe?.code).toContain(`{ size: ${BATCH} }`);
  const file = join(folder, 'orders.ts');
  writeFileSync(file, recipe!.code);
  ({ importOrders } = await import(file));
  pool = new pg.Pool({ connectionString, max: 1 });
  // Without it, emptying the tables would scan all lines for each order.
  await pool.query('CREATE INDEX ON order_lines (order_id)');
});
afterAll(async () => {
  process.chdir(ROOT);
  rmSync(folder, { recursive: true });
  await pool.end();
  await postgres.stop();
});
beforeEach(async () => {
  warn.mockClear();
  rmSync(REJECTS, { force: true });
  await pool.query('DELETE FROM order_lines; DELETE FROM orders');
});

const fileOf = (lines: string[]) => `${[HEADER, ...lines].join('\n')}\n`;

/** The file in pieces that end in the middle of lines, as those of a request do. */
function* piecesOf(text: string): Generator<Buffer> {
  for (let at = 0; at < text.length; at += 1021) yield Buffer.from(text.slice(at, at + 1021));
}

const upload = (text: string, rejects = REJECTS) =>
  importOrders(pool, Readable.from(piecesOf(text)), rejects);

/** The tables as sorted lines of the file. An order or a line that stands alone has empty cells. */
async function stored(): Promise<string[]> {
  const { rows } = await pool.query<{ line: string }>(`
    SELECT concat(number, ',', customer, ',', sku, ',', quantity) AS line
    FROM orders FULL JOIN order_lines ON order_id = id`);
  return rows.map(({ line }) => line).sort();
}

test('an unspoilt file is stored whole', async () => {
  expect(await upload(fileOf(LINES))).toEqual(ok(ORDERS));
  expect(await stored()).toEqual([...LINES].sort());
  expect(existsSync(REJECTS)).toBe(false);
});

describe.each(FAULTS)('$name', ({ spoil, unreadable, wholeOrder }) => {
  test.each(Object.entries(PLACES))('at %s loses nothing', async (_, place) => {
    const good = place < SHORT_FILE.length ? SHORT_FILE : LINES;
    const isSpoilt = (index: number) =>
      wholeOrder ? orderOf(good[index]) === orderOf(good[place]) : index === place;
    const lines = good.map((line, index) => (isSpoilt(index) ? spoil(line) : line));
    const touched = unreadable ? [place - 1, place, place + 1] : [place];
    const rejectedOrders = new Set(touched.flatMap((index) => orderOf(good[index]) ?? []));
    const isRejected = (_: string, index: number) => rejectedOrders.has(orderOf(good[index])!);

    expect(await upload(fileOf(lines))).toEqual(
      ok(new Set(good.map(orderOf)).size - rejectedOrders.size),
    );
    expect(await stored()).toEqual(good.filter((line, i) => !isRejected(line, i)).sort());
    const rejects = readFileSync(REJECTS, 'utf8');
    expect(rejects).toBe(fileOf(lines.filter(isRejected)));
    // An error about a whole order has the position of the order's first line.
    const named = unreadable ? place : good.findIndex(isRejected);
    expect(warn).toHaveBeenCalledWith(expect.stringContaining(`upload:${named + 2}: `));

    const mended = rejects.split('\n').map((line) => good[lines.indexOf(line)] ?? line);
    expect(await upload(mended.join('\n'), 'again.csv')).toEqual(ok(rejectedOrders.size));
    expect(await stored()).toEqual([...good].sort());
  });
});

test('lines that come apart from their order are rejected', async () => {
  const lines = ['A,Ann,pen,1', 'B,Bob,pen,1', 'A,Ann,ink,1'];
  expect(await upload(fileOf(lines))).toEqual(ok(2));
  expect(await stored()).toEqual(lines.slice(0, 2));
  expect(readFileSync(REJECTS, 'utf8')).toBe(fileOf(lines.slice(2)));
});

test('an upload that breaks off after a batch stores nothing, and keeps the old rejects', async () => {
  writeFileSync(REJECTS, 'old');
  const pieces = piecesOf(fileOf(['bad', ...LINES]));
  const cut = Object.assign(Readable.from(pieces), { truncated: true });
  const result = await importOrders(pool, cut, REJECTS);
  expect(result).toEqual(err(expect.objectContaining({ kind: 'read-failed' })));
  expect([await stored(), readFileSync(REJECTS, 'utf8')]).toEqual([[], 'old']);
});

test('a failure that is no fault of a row ends the import', async ({ onTestFinished }) => {
  await pool.query('ALTER TABLE order_lines RENAME sku TO article');
  onTestFinished(
    async () => void (await pool.query('ALTER TABLE order_lines RENAME article TO sku')),
  );
  expect(await upload(fileOf(LINES))).toEqual(err(expect.stringContaining('sku')));
  expect((await pool.query('TABLE orders')).rows).toEqual([]);
});
