import { AsyncErrSeq, ErrSeq } from '@seq/err';
import { readLines } from '@seq/io';
import { err, ok } from 'neverthrow';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { turn } from '../../../core/test/support.js';

const row = (_: unknown, index: number) => ({
  source: 'sheet',
  record: index + 1,
  line: index + 2,
});

test('gives its positions to validate, locateErrors and the handlers', () => {
  const rows = ErrSeq.of<unknown>(1, 'x', 3).locateBy(row);
  const at = { source: 'sheet', record: 2, line: 3 };
  expect(rows.validate(z.number()).collect()._unsafeUnwrapErr().at).toEqual(at);

  const checked = rows.andThen((value) => (value === 'x' ? err('bad') : ok(value)));
  expect(checked.locateErrors().collect()).toEqual(err({ error: 'bad', at }));
  expect(checked.orElse((_, where) => ok(where)).collect()).toEqual(ok([1, at, 3]));
});

test('keeps each position with its value through a pool that reorders', async () => {
  const found = await AsyncErrSeq.of(1, 2, 3, 4)
    .locateBy(async (value, index) => row(value, index))
    .map(async (n) => (n % 2 ? turn().then(() => n) : n), { concurrency: 4, ordered: false })
    .withPosition()
    .orThrow()
    .collect();
  expect(found.map(({ value, at }) => [value, at?.record])).toEqual(
    [2, 4, 1, 3].map((n) => [n, n]),
  );
});

test('works out a position before a later step can change the value', () => {
  const found = ErrSeq.of({ id: 7 })
    .locateBy(({ id }) => ({ source: 'queue', record: id }))
    .tap((message) => (message.id = 0))
    .withPosition()
    .orThrow()
    .first();
  expect(found?.at?.record).toBe(7);
});

test("replaces a reader's position, unless it gives none", async () => {
  const found = await readLines(Buffer.from('a\nb\n'))
    .locateBy((line, index) => (line === 'a' ? row(line, index) : undefined))
    .withPosition()
    .orThrow()
    .collect();
  expect(found.map(({ at }) => at?.source)).toEqual(['sheet', '<bytes>']);
});

test("leaves the source's checkpoints in place", () => {
  const pages = (resumeFrom?: any) =>
    ErrSeq.paginate(0, () => ok({ items: ['a', 'b'] }), { resumeFrom }).locateBy(row);
  const saved = pages().withCheckpoint().orThrow().first()?.checkpoint;
  expect(pages(saved).collect()).toEqual(ok(['b']));
});

test.each([3, null, { line: 1 }, { source: 's', record: '1' }])('refuses %j', (position: any) => {
  const rows = ErrSeq.of(1).locateBy(() => position);
  expect(() => rows.collect()).toThrow(/locateBy: expected a position with a source and a record/);
});
