import { isDeepStrictEqual } from 'node:util';
import { paginateByKey } from '@seq/db';
import { fatal } from '@seq/err';
import Database from 'better-sqlite3';
import fc from 'fast-check';
import { err, errAsync, ok, okAsync } from 'neverthrow';
import { expect, test, vi } from 'vitest';
import { broken } from '../support/broken.js';
import { upTo, users, warnings } from '../support/helpers.js';

const table = (count: number) =>
  vi.fn((after: number | undefined, limit: number) =>
    users(count)
      .drop(after ?? 0)
      .take(limit)
      .collect(),
  );

test('fetches a page only when it is needed, and can run again', async () => {
  const fetch = table(10);
  const rows = paginateByKey({ fetch, key: 'id', pageSize: 4 });
  expect(fetch).not.toHaveBeenCalled();
  expect(await rows.take(8).count()).toEqual(ok(8));
  expect(fetch.mock.calls.map(([after, limit]) => [after, limit])).toEqual([
    [undefined, 4],
    [4, 4],
  ]);
  expect(await rows.collect()).toEqual(ok(users(10).collect()));
});

test('starts after a key', async () => {
  const rows = paginateByKey({ fetch: table(5), key: ({ id }) => id, after: 3 });
  expect(await rows.map(({ id }) => id).collect()).toEqual(ok([4, 5]));
});

test('a server that caps the size of a page loses no rows', async () => {
  const fetch = (after: number | undefined) => okAsync(table(10)(after, 3));
  expect(await paginateByKey({ fetch, key: 'id', pageSize: 100 }).count()).toEqual(ok(10));
});

test.each([null, undefined, NaN, [3, null], { day: 3, id: null }, new Date(NaN)])(
  'the key %j is fatal',
  async (bad) => {
    const key = ({ id }: { id: number }) => (id === 3 ? bad : id) as number;
    const { values, error } = await broken(paginateByKey({ fetch: table(5), key, pageSize: 3 }));
    expect([values.length, error.kind, error.at.record]).toEqual([2, 'null-key', 3]);
  },
);

test.each<[string, (after: number | undefined) => number[], number[]]>([
  ['ignores the key', () => [1, 2, 3], [1, 2, 3]],
  ['compares with >=', (after = 1) => [after, after + 1], [1, 2]],
  ['meets a tie', () => [1, 2, 2, 3], [1, 2]],
])('a fetch that %s is fatal before any row comes twice', async (_, ids, delivered) => {
  const fetch = (after: number | undefined) => ids(after).map((id) => ({ id }));
  const { values, error } = await broken(paginateByKey({ fetch, key: 'id' }).map(({ id }) => id));
  expect([values, error.kind]).toEqual([delivered, 'stuck-cursor']);
});

test('keys that go round in a circle are fatal', async () => {
  const fetch = (after = 0) => [{ id: after === 9 ? 4 : after + 1 }];
  expect((await broken(paginateByKey({ fetch, key: 'id' }))).error.kind).toBe('stuck-cursor');
});

test('what fetch throws or returns as an Err is fatal, after any retries', async () => {
  const db = new Database(':memory:');
  const missing = paginateByKey({ fetch: () => db.prepare('SELECT * FROM t').all(), key: () => 1 });
  expect((await broken(missing)).error).toMatchObject({
    kind: 'query-failed',
    code: 'SQLITE_ERROR',
  });
  db.close();

  let calls = 0;
  const fetch = (after?: number) => (++calls % 3 ? errAsync('busy') : okAsync(table(4)(after, 2)));
  expect(await paginateByKey({ fetch, key: 'id' }).skipErrors().count()).toEqual(err('busy'));
  const retry = { attempts: 3, delayMs: 0 };
  expect(await paginateByKey({ fetch, key: 'id', retry }).count()).toEqual(ok(4));

  const gone = vi.fn(() => fatal('gone'));
  expect(await paginateByKey({ fetch: gone, key: () => 1, retry }).count()).toEqual(err('gone'));
  expect(gone).toHaveBeenCalledOnce();
});

test('a throw from key is a bug', async () => {
  const key = () => JSON.parse('{');
  await expect(paginateByKey({ fetch: table(3), key }).count()).rejects.toThrow(SyntaxError);
});

test('an abort reaches a fetch that hangs', async () => {
  const controller = new AbortController();
  let given: AbortSignal | undefined;
  const fetch = (_after: unknown, _limit: number, signal: AbortSignal) => {
    given = signal;
    return new Promise<never>(() => setTimeout(() => controller.abort()));
  };
  const { error } = await broken(paginateByKey({ fetch, key: () => 1, signal: controller.signal }));
  expect([error.kind, given?.aborted]).toEqual(['aborted', true]);
});

test('resuming at any row, with any type of key, equals one unbroken run', async () => {
  const keyTypes: ((n: number) => unknown)[] = [
    (n) => n,
    (n) => `key ${n}`,
    (n) => 2n ** 60n + BigInt(n),
    (n) => new Date(n),
    (n) => Buffer.of(n),
    (n) => [new Date(0), BigInt(n)],
    (n) => ({ day: Infinity, id: n }),
  ];
  const sizes = fc.integer({ min: 1, max: 12 });
  const property = fc.asyncProperty(
    fc.constantFrom(...keyTypes),
    sizes,
    sizes,
    async (keyOf, pageSize, stop) => {
      const all = upTo(12)
        .map((n) => ({ key: keyOf(n) }))
        .collect();
      const fetch = (after: unknown, limit: number) => {
        const start = all.findIndex(({ key }) => isDeepStrictEqual(key, after)) + 1;
        return all.slice(start, start + limit);
      };
      const rows = (resumeFrom?: any) => paginateByKey({ fetch, key: 'key', pageSize, resumeFrom });
      const last = await rows().withCheckpoint().take(stop).orThrow().last();
      const resumed = rows(JSON.parse(JSON.stringify(last!.checkpoint)));
      const unbroken = rows().withPosition().drop(stop);
      expect(await resumed.withPosition().collect()).toEqual(await unbroken.collect());
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a checkpoint is versioned', async () => {
  const fetch = table(5);
  const batch = await paginateByKey({ fetch, key: 'id' })
    .chunk(2)
    .withCheckpoint()
    .orThrow()
    .first();
  const checkpoint = { kind: 'paginateByKey', version: 1, key: 2, record: 2 };
  expect(batch?.checkpoint).toEqual(checkpoint);
  for (const change of [{ version: 2 }, { kind: 'paginate' }, { key: null }]) {
    const resumeFrom = { ...checkpoint, ...change };
    expect(() => paginateByKey({ fetch, key: 'id', resumeFrom })).toThrow(/version 1 checkpoint/);
  }
});

test('misuse fails at the call', async () => {
  const call = (options: unknown) => () => paginateByKey(options as any);
  expect(call({ key: 'id' })).toThrow(/paginateByKey fetch: expected a function/);
  expect(call({ fetch: table(1) })).toThrow(/paginateByKey key/);
  expect(call({ fetch: table(1), key: 'id', pageSize: 0 })).toThrow(RangeError);
  await expect(call({ fetch: () => ({}), key: 'id' })().count()).rejects.toThrow(/array of rows/);
});

test('warns of an unknown option, and of no known one', () => {
  const warned = warnings();
  const { signal } = new AbortController();
  const known = {
    fetch: () => [],
    key: 'id',
    after: 0,
    pageSize: 1,
    resumeFrom: null,
    retry: 2,
    signal,
  };
  paginateByKey({ ...known, pagesize: 5 } as never);
  expect(warned()).toEqual([expect.stringMatching(/"pagesize" .* the nearest is "pageSize"/)]);
});

test('a drop is not applied again after its own checkpoint', async () => {
  const rows = (resumeFrom?: any) =>
    paginateByKey({ fetch: table(4), key: 'id', resumeFrom }).drop(1);
  const first = await rows().withCheckpoint().orThrow().first();
  expect(
    await rows(first?.checkpoint)
      .map(({ id }) => id)
      .collect(),
  ).toEqual(ok([3, 4]));
});
