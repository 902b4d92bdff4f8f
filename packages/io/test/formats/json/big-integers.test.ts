import { readFileSync } from 'node:fs';
import type { AsyncErrSeq } from '@seq/err';
import {
  readJsonArray,
  readJsonLines,
  writeJsonLines,
  type JsonLineError,
  type JsonReadError,
  type UnsafeIntegerError,
} from '@seq/io';
import fc from 'fast-check';
import { describe, expect, expectTypeOf, test, vi } from 'vitest';
import { SEED } from '../../read/arbitraries.js';
import { brief, firstError, scratch, utf8, type Records } from '../../read/support.js';

const write = scratch();
const BIG = '1234567890123456789';

type Read = (texts: string[], options?: object) => Records;

const readers: Record<'readJsonLines' | 'readJsonArray', Read> = {
  readJsonLines: (texts: string[], options?: object) =>
    readJsonLines(utf8(texts.join('\n')), options),
  readJsonArray: (texts: string[], options?: object) =>
    readJsonArray(utf8(`[${texts.join(',\n')}]`), options),
};

describe.each(Object.entries(readers))('%s', (_, read) => {
  test.each([
    ['bigint', BigInt],
    ['string', String],
  ])('gives a %s for an unsafe integer, and for nothing else', async (bigIntegers, as) => {
    const others = `"${BIG}":" ${BIG}\\" ${BIG}","safe":9007199254740991,"float":[${BIG}.5,0.${BIG},${BIG}E0]`;
    const texts = [`{"id":${BIG},${others},"__proto__":[{"n":-9007199254740992}]}`, BIG];
    const [first, second] = (await brief(read(texts, { bigIntegers }))) as any[];
    expect(Object.entries(first)).toEqual([
      ['id', as(BIG)],
      ...Object.entries(JSON.parse(`{${others}}`)),
      ['__proto__', [{ n: as('-9007199254740992') }]],
    ]);
    expect(second).toBe(as(BIG));
  });

  test('makes its record an error, which names the option', async () => {
    const rows = read(['1', '[9007199254740992]', `{${BIG}:1}`, '3'], { bigIntegers: 'error' });
    expect(await brief(rows)).toEqual([1, 'unsafe-integer@2', 'invalid-json@3', 3]);
    expect((await firstError(rows)).message).toMatch(/9007199254740992.*`bigIntegers`/);
  });

  test('finds one at any place, and the writer writes it back', async () => {
    const row = fc.tuple(
      fc.string({ maxLength: 40 }),
      fc.bigInt({ min: -(10n ** 17n), max: 10n ** 17n }),
    );
    const texts = fc
      .sample(row, { seed: SEED, numRuns: 1000 })
      .map(([text, id]) => `[${JSON.stringify(text)},${id}]`);
    const path = write('');
    await writeJsonLines(path, read(texts, { bigIntegers: 'bigint' }), { bigIntegers: 'number' });
    expect(readFileSync(path, 'utf8')).toBe(`${texts.join('\n')}\n`);
  });
});

test('without the option, readJsonArray refuses an integer whose digits would change', async () => {
  expect(await brief(readers.readJsonArray([BIG, String(1e20)]))).toEqual([
    'unsafe-integer@1',
    1e20,
  ]);
});

test('without the option, readJsonLines rounds it as JSON.parse does, and warns once', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
  const texts = [String(1e20), BIG, BIG];
  expect(await brief(readers.readJsonLines(texts))).toEqual(texts.map(Number));
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/record 2 is rounded.*`bigIntegers`/)]]);
  warn.mockRestore();
});

test('only the option that can give the error adds it to the type', () => {
  type Lines<E> = AsyncErrSeq<unknown, E, JsonReadError>;
  expectTypeOf(readJsonLines('a', { bigIntegers: 'bigint' })).toEqualTypeOf<Lines<JsonLineError>>();
  expectTypeOf(readJsonLines('a', { bigIntegers: 'error' })).toEqualTypeOf<
    Lines<JsonLineError | UnsafeIntegerError>
  >();
});
