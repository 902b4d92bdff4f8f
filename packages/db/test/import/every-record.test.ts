/*
 * The law of docs/rules.md: on Ok, each record of the input was stored, dropped by the user's own
 * step, or reported with its line.
 */
import { insertRows } from '@seq/db/sqlite';
import { AsyncErrSeq } from '@seq/err';
import { readCsv, rejectsFile, saveRejects } from '@seq/io';
import Database from 'better-sqlite3';
import fc from 'fast-check';
import { err, ok } from 'neverthrow';
import { describe, expect, onTestFinished, test } from 'vitest';
import { folder } from '../support/folder.js';

interface Row {
  id: number;
}
type Step = (rows: any) => any;

const range = (from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, i) => from + i);
const ascending = (ids: Iterable<number>) => [...ids].sort((a, b) => a - b);
const idsIn = (value: unknown) => ([value].flat(Infinity) as Row[]).map(({ id }) => id);
const copy = (rows: Row[]) => rows.map((row) => ({ ...row }));
/** Refuses a row, or a group of any depth, that holds one of these ids. */
const refusing =
  (...ids: number[]) =>
  <T>(value: T) =>
    idsIn(value).some((id) => ids.includes(id)) ? err('refused') : ok(value);

/** A file without a header, in which each record's id is its line. */
function file(count: number, malformed: number[] = []) {
  const text = range(1, count).map((id) => `${id},${malformed.includes(id) ? 'x' : 0}\n`);
  return readCsv(Buffer.from(text.join('')), {
    header: ['id', 'n'],
    delimiter: ',',
    columns: { id: 'integer', n: 'integer' },
  });
}

/** Imports into a table that refuses the ids in `refused`. */
function importer() {
  const { path, read } = folder();
  const db = new Database(':memory:');
  onTestFinished(() => void db.close());
  const idsOf = (text = '') =>
    text
      .split('\n')
      .filter(Boolean)
      .map((line) => parseInt(line));

  return async (rows: any, refused: number[] = [], options: object = {}) => {
    db.exec(`DROP TABLE IF EXISTS t; CREATE TABLE t (id CHECK (id NOT IN (${refused})), n)`);
    const rejects = rejectsFile(path('rejects.csv'), { report: path('report.csv') });
    const result = await insertRows(db, 't', rows, { rejects, ...options });
    const report = (read('report.csv') ?? '').trim().split('\n').slice(1);
    return {
      result,
      stored: db.prepare('SELECT id FROM t').pluck().all() as number[],
      saved: idsOf(read('rejects.csv')),
      reported: report.map((line) => Number(line.split(',')[1])),
    };
  };
}

describe('an error that stands for a group', () => {
  const tens = ({ id }: Row) => Math.floor(id / 10);
  const heads = ({ id }: Row) => id % 10 === 0;
  const check = refusing(15);

  test('from chunk saves and counts all its records', async () => {
    const run = importer();
    const rows = file(3000).chunk(1000).andThen(refusing(1500)).flatten();
    const { result, saved, reported } = await run(rows);
    expect(result).toEqual(ok({ inserted: 2000, rejected: 1000 }));
    expect([saved, reported]).toEqual([range(1001, 2000), range(1001, 2000)]);

    for (const maxRejected of [{ ratio: 0.05 }, 999]) {
      const limited = await run(rows, [], { maxRejected });
      expect(limited.result._unsafeUnwrapErr()).toMatchObject({ kind: 'too-many-errors' });
      expect(limited.stored).toEqual([]);
    }
  });

  test('from chunk reaches a function once for each record, with or without lines', async () => {
    const run = importer();
    const lines: unknown[] = [];
    const rejects = (_: unknown, at: any) => void lines.push(at?.line);
    for (const rows of [file(20), AsyncErrSeq.fromValues(range(1, 20).map((id) => ({ id })))]) {
      const { result } = await run((rows as any).chunk(3).andThen(check).flatten(), [], {
        rejects,
      });
      expect(result).toEqual(ok({ inserted: 17, rejected: 3 }));
    }
    expect(lines).toEqual([13, 14, 15, undefined, undefined, undefined]);
  });

  test.each<[string, Step, number[], number]>([
    ['chunkBy', (s) => s.chunkBy(tens), range(10, 19), 1],
    ['splitBefore', (s) => s.splitBefore(heads), range(10, 19), 1],
    ['window', (s) => s.window(2), [14, 15, 16], 2],
    ['chunks of chunks', (s) => s.chunk(2).chunk(3), range(13, 18), 6],
    ['chunks of groups', (s) => s.chunkBy(tens).chunk(2), range(1, 19), 2],
    ['groups of chunks', (s) => s.chunk(2).chunkBy(([row]: Row[]) => tens(row!)), range(11, 20), 1],
    [
      'sorted chunks',
      (s) =>
        s
          .chunk(4)
          .reversed()
          .sorted(() => 0),
      range(13, 16),
      4,
    ],
    ['a zip', (s) => s.take(15).zip(file(30).drop(15)), [15, 30], 1],
    [
      'a chunk of a sequence in a sequence',
      (s) => AsyncErrSeq.of(0).flatMap(() => s.chunk(4)),
      range(13, 16),
      4,
    ],
    [
      'a chunk within a record',
      (s) => s.flatMap((row: Row) => AsyncErrSeq.of(row).chunk(2)),
      [15],
      1,
    ],
    [
      'a located group',
      (s) => s.chunk(4).locateBy(() => ({ source: 's', record: 1 })),
      range(13, 16),
      1,
    ],
  ])('saves each line once: %s', async (_, group, lines, rejected) => {
    const { result, saved } = await importer()(
      group(file(30))
        .andThen(check)
        .map(() => ({ id: 0 })),
    );
    expect(result._unsafeUnwrap()).toMatchObject({ rejected });
    expect(saved).toEqual(lines);
  });

  test.each<[string, Step, number[]]>([
    ['an unchanged chunk', (s) => s.chunk(4).flatten(), [14, 15]],
    ['an unchanged group', (s) => s.chunkBy(tens).prefetch(2).flatten(), [14, 15]],
    ['new rows', (s) => s.chunk(4).flatMap(copy), range(13, 16)],
    [
      'a chunk that was reordered',
      (s) => s.chunk(4).flatMap((rows: Row[]) => rows.reverse()),
      range(13, 16),
    ],
    ['an entry, which needs its head', (s) => s.splitBefore(heads).flatten(), range(10, 19)],
  ])('counts each row that is refused after flattening %s', async (_, step, lines) => {
    const { result, saved } = await importer()(step(file(30)), [14, 15]);
    expect(result).toEqual(ok({ inserted: 28, rejected: 2 }));
    expect(saved).toEqual(lines);
  });

  test('keeps its lines for saveRejects, and for a consumer of broadcast', async () => {
    const { path, read } = folder();
    const result = await file(20)
      .chunk(3)
      .broadcast([
        (chunks) =>
          chunks
            .andThen(check)
            .pipe(saveRejects(path('bad.csv')))
            .count(),
      ]);
    expect(result).toEqual(ok([6]));
    expect(read('bad.csv')).toBe('13,0\n14,0\n15,0\n');
  });
});

/** A step from rows to rows. It may fail at the id `fault`, and notes the ids that it drops. */
type RandomStep = (rows: any, size: number, fault: number, dropped: Set<number>) => any;

const keyOf = (size: number) => (row: Row) => Math.floor(row.id / size);
const isHead = (size: number) => (row: Row) => row.id % size === 0;
const whole = { allOrNothing: true };

/** After these, each record is in just one place, and counts once. */
const EXACT: Record<string, RandomStep> = {
  andThen: (s, size, fault) =>
    s.andThen(async (row: Row) => refusing(fault)(row), { concurrency: size }),
  filter: (s, _, fault, dropped) => s.filter(({ id }: Row) => id !== fault || !dropped.add(id)),
  andThenBatch: (s, size, fault) =>
    s.andThenBatch((rows: Row[]) => copy(rows).map(refusing(fault)), { size }),
  failedCall: (s, size, fault) =>
    s.andThenBatch(async (rows: Row[]) => refusing(fault)(rows).map(() => rows.map(ok)), {
      size,
      concurrency: 2,
      ordered: size % 2 === 0,
    }),
  chunk: (s, size, fault) => s.chunk(size).andThen(refusing(fault)).flatten(),
  nestedChunks: (s, size, fault) =>
    s.chunk(size).chunk(2).flatMap(refusing(fault), { concurrency: 2 }).flatten(),
  wholeGroups: (s, size) => s.chunkBy(keyOf(size), whole).flatten(),
  sorted: (s, size) => s.sorted((a: Row, b: Row) => (a.id % size) - (b.id % size)),
  reversed: (s) => s.reversed(),
  prefetch: (s, size) => s.prefetch(size),
  concat: (s) => AsyncErrSeq.empty().concat(s),
  zip: (s, _, fault) =>
    s
      .zip(AsyncErrSeq.from(range(1, 999).map((id) => refusing(fault)({ id }))))
      .map(([row]: Row[]) => row),
};

/** After these, a group counts once, or a saved group may have records that were stored. */
const LOOSE: Record<string, RandomStep> = {
  chunkBy: (s, size, fault) => s.chunkBy(keyOf(size)).andThen(refusing(fault)).flatten(),
  splitBefore: (s, size, fault) => s.splitBefore(isHead(size)).andThen(refusing(fault)).flatten(),
  wholeEntries: (s, size, fault) => s.splitBefore(isHead(size), whole).flatMap(refusing(fault)),
  lookUp: (s, size, fault) => s.chunk(size).andThen(refusing(fault)).map(copy).flatten(),
  results: (s, size, fault) => s.chunk(size).flatMap((rows: Row[]) => rows.map(refusing(fault))),
  innerChunks: (s, size, fault) =>
    s
      .chunk(size * 2)
      .flatMap((rows: Row[]) => AsyncErrSeq.fromValues(rows).chunk(size).flatMap(refusing(fault))),
  chunksOfGroups: (s, size, fault) =>
    s.chunkBy(keyOf(size)).chunk(2).andThen(refusing(fault)).flatten().flatten(),
  window: (s, _, fault) =>
    s
      .append({ id: 0 })
      .window(2)
      .andThen(refusing(fault))
      .map(([row]: Row[]) => row),
};

test.each([
  ['in just one place', EXACT],
  ['somewhere', { ...EXACT, ...LOOSE }],
])('after a random chain with faults, each record is %s', async (_, steps) => {
  const run = importer();
  const COUNT = 40;
  const id = fc.integer({ min: 1, max: COUNT });
  const ids = fc.array(id, { maxLength: 3 });
  const size = fc.integer({ min: 1, max: 6 });
  const chain = fc.array(fc.tuple(fc.constantFrom(...Object.keys(steps)), size, id), {
    minLength: 1,
    maxLength: 4,
  });

  const law = fc.asyncProperty(
    chain,
    ids,
    ids,
    size,
    async (links, malformed, refused, batchSize) => {
      const dropped = new Set<number>();
      let rows: any = file(COUNT, malformed);
      for (const [name, size, fault] of links) rows = steps[name]!(rows, size, fault, dropped);
      const { result, stored, saved, reported } = await run(rows, refused, { batchSize });

      const { inserted, rejected } = result._unsafeUnwrap() as any;
      expect(inserted).toBe(stored.length);
      if (steps === EXACT) {
        expect(ascending([...stored, ...saved, ...dropped])).toEqual(range(1, COUNT));
        expect(rejected).toBe(saved.length);
        expect(reported).toEqual(saved);
      } else {
        // The row that `window` has appended is not of the file.
        const found = new Set([...stored, ...saved, ...dropped].filter(Boolean));
        expect(ascending(found)).toEqual(range(1, COUNT));
        expect(saved).toEqual(expect.arrayContaining(reported.filter(Boolean)));
      }
    },
  );
  await fc.assert(law, { seed: 23, numRuns: 100 });
});

test('allOrNothing stores no part of a product, and its rejects can be mended and imported', async () => {
  const { path, read, write } = folder();
  const db = new Database(':memory:');
  onTestFinished(() => void db.close());
  db.exec('CREATE TABLE products (name, prices)');
  const importFile = (text: string) => {
    const products = readCsv(write('in.csv', text), {
      columns: { name: 'string?', price: 'integer' },
    })
      .splitBefore((row) => !!row.name, { allOrNothing: true })
      .map((rows) => ({ name: rows[0]!.name, prices: rows.map((row) => row.price).join() }));
    return insertRows(db, 'products', products, { rejects: rejectsFile(path('bad.csv')) });
  };

  const first = await importFile('name,price\na,1\n,2\nb,3\n,4\nc,x\n,6\nd,7\n');
  expect(first).toEqual(ok({ inserted: 2, rejected: 4 }));
  expect(read('bad.csv')).toBe('name,price\nb,3\n,4\nc,x\n,6\n');
  expect(await importFile(read('bad.csv')!.replace('x', '5'))).toEqual(
    ok({ inserted: 2, rejected: 0 }),
  );
  expect(db.prepare('SELECT * FROM products ORDER BY 1').raw().all()).toEqual([
    ['a', '1,2'],
    ['b', '3,4'],
    ['c', '5,6'],
    ['d', '7'],
  ]);
});

test.each<[string, Step, object]>([
  ['drop, with checkpoints', (s) => s.drop(0), { saveCheckpoint: () => {} }],
  ['zip', (s) => s.zip(file(1)).map(([row]: Row[]) => row), {}],
  ['locateBy', (s) => s.locateBy(() => ({ source: 's', record: 1 })), {}],
  ['chunk and sorted', (s) => s.chunk(2).flatten().sorted(), {}],
])('an upsert keeps a column that the file lacks, after %s', async (_, step, options) => {
  const db = new Database(':memory:');
  onTestFinished(() => void db.close());
  db.exec("CREATE TABLE t (id PRIMARY KEY, n, name); INSERT INTO t VALUES (1, 1, 'stored')");
  const rows = readCsv(Buffer.from('id,n\n1,2\n'), {
    columns: { id: 'integer', n: 'integer', name: { type: 'string', ifAbsent: null } },
  });
  const upsert = { onConflict: { key: ['id'] }, rejects: () => {}, ...options };
  await insertRows(db, 't', step(rows), upsert);
  expect(db.prepare('SELECT * FROM t').raw().all()).toEqual([[1, 2, 'stored']]);
});

test.each([
  ['zip', [1], [2, 3, 4]],
  ['zipLongest', [1, 5], [2, 3, 4]],
])(
  '%s saves what a bad slot uses up, also at the end of the shorter side',
  async (name, kept, lines) => {
    const other = AsyncErrSeq.from([ok(0), Promise.resolve(err('bad')), err('bad')]);
    const pairs = (file(5, [3, 4]) as any)[name](other);
    const { result, stored, saved } = await importer()(pairs.map(([row]: Row[]) => row));
    expect(result).toEqual(ok({ inserted: kept.length, rejected: 4 }));
    expect([stored, saved]).toEqual([kept, lines]);
  },
);
