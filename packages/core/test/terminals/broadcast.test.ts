import { AsyncLocalStorage } from 'node:async_hooks';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { AsyncSeq, Seq } from '@seq/core';
import { AsyncErrSeq, fatal } from '@seq/err';
import { readLines, writeLines } from '@seq/io';
import { err, ok } from 'neverthrow';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { forever, gate, outline, probe, turn } from '../support.js';

const numbers = (count: number) => probe(Seq.range(0, count));

afterEach(() => void vi.useRealTimers());

test('reads the source once, and never further than its slowest consumer', async () => {
  const { seen, async } = numbers(50);
  const leads: number[] = [];
  const slow = (n: number) => turn().then(() => leads.push(seen.pulls - n));
  const result = await async.broadcast([(s) => s.sum(), (s) => s.tap(slow).count()]);
  expect(result).toEqual(ok([1225, 50]));
  expect([seen, new Set(leads)]).toEqual([{ pulls: 50, opened: 1, closed: 1 }, new Set([1])]);
});

test('prefetch lets a consumer fall behind by that much', async () => {
  const { seen, async } = numbers(50);
  const behind = async () => (await turn(), seen.pulls);
  const result = await async.broadcast([
    (s) => s.count(),
    (s) => s.prefetch(5).map(behind).first(),
  ]);
  expect(result).toEqual(ok([50, 6]));
});

test('each consumer sees every value and error, even if it starts late', async () => {
  const source = AsyncErrSeq.from([ok(undefined), err('bad'), ok(2), fatal('cut')]);
  const all = [undefined, 'error:bad', 2, 'fatal:cut'];
  expect(await source.broadcast([outline, (s) => turn().then(() => outline(s))])).toEqual(
    ok([all, all]),
  );
});

test('each consumer sees every position, and no checkpoint that would pass another', async () => {
  const lines = readLines(Buffer.from('a\nb\nc\n')).andThen((l) => (l === 'b' ? err(l) : ok(l)));
  const result = await lines.broadcast([
    (s) =>
      s
        .skipErrors()
        .tap(turn)
        .withPosition()
        .map(({ at }) => at?.line)
        .collect(),
    (s) =>
      s
        .prefetch(3)
        .tap(turn)
        .orElse((_, at) => ok(at?.line))
        .collect(),
    (s) =>
      s
        .withCheckpoint()
        .map(({ checkpoint }) => checkpoint)
        .first(),
  ]);
  expect(result).toEqual(ok([[1, 3], ['a', 2, 'c'], undefined]));
});

test('one that leaves early, or never reads, lets the others go on', async () => {
  const done = gate();
  const result = await numbers(9).async.broadcast([
    async (s) => [await s.first(), await done.promise][0],
    () => 'nothing',
    (s) => s.count().map((count) => (done.open(), count)),
  ]);
  expect(result).toEqual(ok([0, 'nothing', 9]));
});

test('opens nothing if nobody reads', async () => {
  const { seen, async } = numbers(9);
  expect([await async.broadcast([]), await async.broadcast([async () => 1])]).toEqual([
    ok([]),
    ok([1]),
  ]);
  expect(seen.opened).toBe(0);
});

test('one that fails aborts the others, stuck or not, and they close before it settles', async () => {
  const { seen, async } = numbers(Infinity);
  const ends: any[] = [];
  const note = (error: any) => (ends.push([error.kind, error.cause]), error);
  const result = await async.broadcast([
    (s) => s.finally(turn).count().mapErr(note),
    (s) => s.forEach((n) => (n === 2 ? forever() : ok())).mapErr(note),
    (s) => s.forEach((n) => (n === 2 ? err('full') : ok())),
  ]);
  expect(result).toEqual(err('full'));
  expect(ends).toEqual([
    ['aborted', 'full'],
    ['aborted', 'full'],
  ]);
  expect(seen).toEqual({ pulls: 3, opened: 1, closed: 1 });
});

test('a throw ends the others too, and reaches the caller unchanged', async () => {
  const bug = new Error('bug');
  const ends: unknown[] = [];
  const counting = (s: AsyncSeq<number>) => s.count().catch((error) => ends.push(error));
  const throwing = () => {
    throw bug;
  };
  const run = Seq.range(0, Infinity).toAsync().broadcast([counting, throwing, counting]);
  await expect(run).rejects.toBe(bug);
  expect(ends).toEqual([bug, bug]);
});

test('a fatal error of the source lets each consumer finish what came before it', async () => {
  const saved: number[][] = [];
  const save = (batch: number[]) => turn().then(() => saved.push(batch));
  const source = AsyncErrSeq.from([ok(1), ok(2), fatal('cut')]);
  const result = await source.broadcast([(s) => s.count(), (s) => s.chunk(9).forEach(save)]);
  expect([result, saved]).toEqual([err('cut'), [[1, 2]]]);
});

test("an abort closes the consumers' runs, and does not wait for their functions", async () => {
  const { seen, async } = numbers(9);
  const controller = new AbortController();
  const closed = vi.fn();
  const run = async
    .withSignal(controller.signal)
    .broadcast([(s) => s.finally(() => turn().then(closed)).forEach(forever), forever]);
  await turn();
  controller.abort();
  expect((await run).mapErr((error: any) => error.kind)).toEqual(err('aborted'));
  expect([closed.mock.calls.length, seen.closed]).toEqual([1, seen.opened]);
});

test("the source runs in the caller's async context, and each consumer in its own", async () => {
  const store = new AsyncLocalStorage<string>();
  const own = (name: string) => (s: AsyncSeq<unknown>) =>
    store.run(name, () => s.map((outer) => `${outer} ${store.getStore()}`).toSet());
  const source = AsyncSeq.of(1, 2, 3).map(() => store.getStore());
  expect(await store.run('caller', () => source.broadcast([own('a'), own('b')]))).toEqual([
    new Set(['caller a']),
    new Set(['caller b']),
  ]);
});

test('takes many consumers without a warning, and needs no timer or queueMicrotask', async () => {
  const warning = vi.fn();
  process.on('warning', warning);
  onTestFinished(() => void process.off('warning', warning));
  vi.useFakeTimers({ toFake: ['queueMicrotask', 'setTimeout'] });
  const consumers = Array.from({ length: 20 }, () => (s: AsyncSeq<number>) => s.sum());
  expect(await AsyncSeq.of(1, 2).broadcast(consumers)).toEqual(Array(20).fill(3));
  await turn();
  expect(warning).not.toHaveBeenCalled();
});

test('says how it was misused', async () => {
  const source: any = AsyncSeq.of(1);
  expect(() => source.broadcast(() => 1)).toThrow(/an array of functions, got a function/);
  expect(() => source.broadcast([1])).toThrow(/broadcast: expected a function, got 1/);
  const twice = async (s: any) => [await s.count(), await s.count()];
  await expect(source.broadcast([twice])).rejects.toThrow(/can run its sequence only once/);
  const forgetful = (s: any) => void s.count().catch(() => {});
  await expect(source.broadcast([forgetful])).rejects.toThrow(/to return its run, got undefined/);
});

describe('two writers', () => {
  const TEXT = Seq.range(0, 20_000)
    .map((n) => `line ${n}\n`)
    .join('');
  let folder: string;
  const to = (name: string) => (s: AsyncErrSeq<string, any>) => writeLines(join(folder, name), s);

  beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'seq-broadcast-'))));
  afterEach(() => rmSync(folder, { recursive: true }));

  test('write the same file', async () => {
    const result = await readLines(gzipSync(TEXT)).broadcast([to('a'), to('b')]);
    expect(result).toEqual(ok([{ written: 20_000 }, { written: 20_000 }]));
    for (const name of 'ab') expect(readFileSync(join(folder, name), 'utf8')).toBe(TEXT);
  });

  test('publish nothing from a gzip that is cut short', async () => {
    writeFileSync(join(folder, 'a'), 'old');
    const cut = readLines(gzipSync(TEXT).subarray(0, -999));
    expect(await cut.broadcast([to('a'), to('b')])).toEqual(await cut.count());
    expect([readdirSync(folder), readFileSync(join(folder, 'a'), 'utf8')]).toEqual([['a'], 'old']);
  });

  test('publish nothing if one cannot write', async () => {
    const result = await readLines(Buffer.from(TEXT)).broadcast([to('a'), to('missing/b')]);
    expect([result._unsafeUnwrapErr().kind, readdirSync(folder)]).toEqual(['write-failed', []]);
  });

  test('publish nothing if a third consumer fails on the last value', async () => {
    const result = await AsyncErrSeq.of('1', '2').broadcast([
      to('a'),
      to('b'),
      (s) => s.finally(turn).forEach((text) => (text === '2' ? err('last') : ok())),
    ]);
    expect([result, readdirSync(folder)]).toEqual([err('last'), []]);
  });

  test('leave no file behind after an abort', async () => {
    const controller = new AbortController();
    const lines = readLines(Buffer.from(TEXT), { signal: controller.signal });
    const aborting = lines.tap((_, index) => index === 15_000 && controller.abort());
    const result = await aborting.broadcast([to('a'), to('b')]);
    expect([result._unsafeUnwrapErr().kind, readdirSync(folder)]).toEqual(['aborted', []]);
  });
});
