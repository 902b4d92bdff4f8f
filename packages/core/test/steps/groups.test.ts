import { Seq } from '@seq/core';
import type { SpoiledGroupError } from '@seq/core/engine';
import { ErrSeq, fatal } from '@seq/err';
import { readLines } from '@seq/io';
import { err, ok, type Result } from 'neverthrow';
import { expect, expectTypeOf, test } from 'vitest';
import { outline, probe } from '../support.js';

const whole = { allOrNothing: true } as const;
const isHead = (line: string) => line < 'a';
/** Each character is a line, and `!` is a bad one. */
const lines = (text: string, resumeFrom?: any) =>
  readLines(Buffer.from([...text].join('\n')), { resumeFrom }).andThen((line) =>
    line === '!' ? err('bad') : ok(line),
  );

/** Each group as a word, and each error as the number of its line. */
async function shown(groups: any) {
  const words = groups.map((group: string[]) => group.join(''));
  const all = await words.orElse((_: unknown, at: any) => ok(at.line)).join(' ');
  return all._unsafeUnwrap();
}

test.each([
  ['AbCd', 'Ab Cd'],
  ['ABb!cDd', 'A 2 3 4 5 Dd'],
  ['Aa!Bb', '1 2 3 Bb'],
  ['!aB', '1 2 B'],
  ['AB!', 'A 2 3'],
  ['A!!a!aB!C', '1 2 3 4 5 6 7 8 C'],
])('splitBefore makes of %s: %s', async (text, expected) => {
  expect(await shown(lines(text).splitBefore(isHead, whole))).toBe(expected);
});

test.each([
  ['aabb', 'aa bb'],
  ['abb!bc', 'a 2 3 4 5 c'],
  ['ab!ccdd', 'a 2 3 4 5 dd'],
  ['!aab', '1 2 3 b'],
  ['ab!', 'a 2 3'],
  ['a!b!ccd', '1 2 3 4 5 6 d'],
])('chunkBy makes of %s: %s', async (text, expected) => {
  expect(await shown(lines(text).chunkBy((line) => line, whole))).toBe(expected);
});

test('a good record names the bad one, which keeps its own error', async () => {
  const { errors } = (await lines('A!').splitBefore(isHead, whole).partition())._unsafeUnwrap();
  expect(JSON.parse(JSON.stringify(errors))).toMatchObject([
    {
      kind: 'spoiled-group',
      message: 'line 2 is bad and may belong to the same group: bad',
      cause: 'bad',
      at: { line: 1, raw: 'A' },
    },
    'bad',
  ]);
});

test("the predicate's own error spoils too, and a fatal error drops the group", () => {
  const groups = ErrSeq.from([ok('A'), ok('?'), ok('B'), ok('C'), fatal('cut')]).splitBefore(
    (line) => (line === '?' ? err('unsure') : ok(isHead(line))),
    whole,
  );
  expect(outline(groups)).toEqual(['error:spoiled-group', 'error:unsure', ['B'], 'fatal:cut']);
});

test('no checkpoint lies inside a spoiled group', async () => {
  const groups = (resumeFrom?: any) => lines('AaB!bbC', resumeFrom).splitBefore(isHead, whole);
  const found = await groups().orElse(ok).withCheckpoint().orThrow().take(5).collect();
  expect(found).toHaveLength(5);
  for (const { checkpoint } of found) expect(await shown(groups(checkpoint))).toBe('3 4 5 6 C');
});

test('holds nothing of a group once it is spoiled', () => {
  const { seen, sync } = probe([err('bad'), ...Array(1000).fill('a')]);
  const firstErrors = sync.splitBefore(isHead, whole).results().take(3).count();
  expect([firstErrors, seen.pulls]).toEqual([3, 3]);
});

test('adds its error to the type only where there are record errors', () => {
  const input = ErrSeq.from<Result<string, 'bad'>[]>([ok('A')]);
  const spoilable = input.chunkBy((line) => line, whole);
  expectTypeOf(spoilable).toEqualTypeOf<
    ErrSeq<string[], 'bad' | SpoiledGroupError<'bad'>, never>
  >();
  expectTypeOf(input.splitBefore(isHead)).toEqualTypeOf<ErrSeq<string[], 'bad', never>>();
  const flawless = ErrSeq.of('A').splitBefore(isHead, whole);
  expectTypeOf(flawless).toEqualTypeOf<ErrSeq<string[], never, never>>();
  expect([spoilable.collect(), flawless.collect()]).toEqual([ok([['A']]), ok([['A']])]);
  expect(Seq.of('A', 'b').splitBefore(isHead, whole).collect()).toEqual([['A', 'b']]);
});
