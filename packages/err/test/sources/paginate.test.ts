import { AsyncErrSeq, ErrSeq, fatal } from '@seq/err';
import { err, ok } from 'neverthrow';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { outline } from '../../../core/test/support.js';

const PAGES = [
  { items: ['a', 'b'], next: 2 },
  { items: new Set(['c', 'd']), next: 0 },
  { items: [], next: 3 },
  { items: ['e', 'f'] },
];
const ALL = ['c', 'd', 'a', 'b', 'e', 'f'];
const fetchPage = (cursor: number) => ok(PAGES[cursor]!);

describe('paginate', () => {
  test('fetches when needed, takes 0 as a cursor, passes an empty page and starts afresh', () => {
    const fetched = vi.fn(fetchPage);
    const pages = ErrSeq.paginate(1, fetched);
    expect(pages.take(2).collect()).toEqual(ok(['c', 'd']));
    expect(fetched.mock.calls).toEqual([[1]]);
    expect(pages.collect()).toEqual(ok(ALL));
    expect(fetched.mock.calls.flat()).toEqual([1, 1, 0, 2, 3]);
  });

  test.each<[string, any, (cursor: any) => any]>([
    ['stands still', 1, (n) => n],
    ['comes back as an equal object', { id: 1n }, (cursor) => ({ ...cursor })],
    ['has an empty part', { filter: {} }, () => ({ filter: {} })],
    ['is an equal date', new Date(0), () => new Date(0)],
    ['goes round in a circle', 0, (n) => (n < 9 ? n + 1 : 4)],
  ])('ends at a cursor that %s', (_, start, step) => {
    const pages = ErrSeq.paginate(start, (cursor) => ok({ items: [0], next: step(cursor) }));
    const seen = outline(pages.take(50));
    expect([seen[0], seen.at(-1)]).toEqual([0, 'fatal:stuck-cursor']);
  });

  test('does not mistake opaque cursors for equal ones', () => {
    const pages = ErrSeq.paginate(new Map(), () => ok({ items: [1], next: new Map() }));
    expect(pages.take(5).count()).toEqual(ok(5));
  });

  test('refuses what is no page', () => {
    expect(() => ErrSeq.paginate(0, () => ok([]) as any).collect()).toThrow(/\{ items, next \}/);
  });

  test('resumes after any item', () => {
    const marked = ErrSeq.paginate(1, fetchPage).withCheckpoint().orThrow().collect();
    expect(marked).toHaveLength(ALL.length);
    for (const [index, { checkpoint }] of marked.entries()) {
      const resumeFrom = JSON.parse(JSON.stringify(checkpoint));
      expect(ErrSeq.paginate(1, fetchPage, { resumeFrom }).collect()).toEqual(
        ok(ALL.slice(index + 1)),
      );
    }
  });

  test.each([new Date(0), 1n, { at: [NaN] }])(
    'makes no checkpoint of %s, which JSON would change',
    (start) => {
      const pages = ErrSeq.paginate(start, () => ok({ items: [1] }));
      expect(() => pages.withCheckpoint().first()).toThrow(/a cursor that survives JSON/);
    },
  );

  test('opens a stored version 1 checkpoint, and refuses others', () => {
    const stored = { kind: 'paginate', version: 1, cursor: 0, skip: 1 };
    const from = (resumeFrom: any) => ErrSeq.paginate(1, fetchPage, { resumeFrom }).collect();
    expect(from(stored)).toEqual(ok(['b', 'e', 'f']));
    expect(from(null)).toEqual(ok(ALL));
    for (const change of [{ version: 2 }, { kind: 'csv' }, { skip: undefined }]) {
      expect(() => from({ ...stored, ...change })).toThrow(/version 1 checkpoint/);
    }
  });
});

describe('retry', () => {
  afterEach(() => void (vi.useRealTimers(), vi.restoreAllMocks()));

  async function times(random: number, retry: any) {
    vi.useFakeTimers({ now: 0 });
    vi.spyOn(Math, 'random').mockReturnValue(random);
    const calls: number[] = [];
    const run = AsyncErrSeq.of(1)
      .andThen(() => err(calls.push(Date.now())), { retry })
      .collect();
    await vi.runAllTimersAsync();
    return { calls, result: await run };
  }

  test('doubles its pause up to a limit, and reports the last error', async () => {
    expect(await times(0, { attempts: 5, delayMs: 10, maxDelayMs: 50 })).toEqual({
      calls: [0, 10, 30, 70, 120],
      result: err(5),
    });
  });

  test('takes up to half off each pause by chance', async () => {
    expect((await times(1, 3)).calls).toEqual([0, 50, 150]);
  });

  test('asks when', async () => {
    const when = vi.fn(async (error: number) => error < 2);
    expect((await times(0, { attempts: 9, when })).result).toEqual(err(2));
    expect(when.mock.calls).toEqual([
      [1, 1],
      [2, 2],
    ]);
  });

  test('cures andThen, tryMap and paginate', async () => {
    const retry = { attempts: 3, delayMs: 0 };
    const third = (good: any, bad: () => any) =>
      vi.fn().mockImplementationOnce(bad).mockImplementationOnce(bad).mockReturnValue(good);
    const one = AsyncErrSeq.of(1);
    expect(
      await one
        .andThen(
          third(ok(2), () => err('x')),
          { retry },
        )
        .collect(),
    ).toEqual(ok([2]));
    expect(
      await one
        .tryMap(
          third(2, () => Promise.reject('x')),
          String,
          { retry, concurrency: 2 },
        )
        .collect(),
    ).toEqual(ok([2]));
    expect(
      await AsyncErrSeq.paginate(
        0,
        third(ok({ items: [2] }), () => err('x')),
        { retry },
      ).collect(),
    ).toEqual(ok([2]));
  });

  test('leaves a fatal error and a throw alone', async () => {
    const gone = vi.fn(() => fatal('gone'));
    const bug = vi.fn(() => Promise.reject('bug'));
    expect(await AsyncErrSeq.of(1).andThen(gone, { retry: 3 }).collect()).toEqual(err('gone'));
    await expect(AsyncErrSeq.of(1).andThen(bug, { retry: 3 }).collect()).rejects.toBe('bug');
    expect([gone.mock.calls.length, bug.mock.calls.length]).toEqual([1, 1]);
  });

  test('stops pausing on an abort, and leaves no timer', async () => {
    vi.useFakeTimers();
    const controller = new AbortController();
    const failing = vi.fn(() => err('x'));
    const run = outline(
      AsyncErrSeq.paginate(0, failing, { retry: 9 }).withSignal(controller.signal),
    );
    await vi.advanceTimersByTimeAsync(1);
    expect(vi.getTimerCount()).toBe(1);
    controller.abort();
    expect(await run).toEqual(['fatal:aborted']);
    expect([vi.getTimerCount(), failing.mock.calls.length]).toEqual([0, 1]);
  });
});
