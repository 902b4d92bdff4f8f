import { ErrSeq } from '@seq/err';
import { err, ok } from 'neverthrow';
import { expect, test } from 'vitest';

/** A record for each character, of which `x` is bad. */
const records = (pattern: string) =>
  ErrSeq.from([...pattern].map((c, i) => (c === 'x' ? err(i) : ok(i))));

test.each<[string, { ratio: number; after?: number }, number | undefined, number]>([
  ['xx......', { ratio: 0.25 }, undefined, 6],
  ['xxx.....', { ratio: 0.25 }, 2, 5],
  ['', { ratio: 0 }, undefined, 0],
  ['xx', { ratio: 1 }, undefined, 0],
  ['xx......', { ratio: 0.25, after: 4 }, 1, 1],
  ['x...x...', { ratio: 0.25, after: 4 }, 4, 3],
  ['x......x', { ratio: 0.25, after: 4 }, undefined, 6],
  ['x.', { ratio: 0.25, after: 4 }, 0, 1],
])('%j under %j', (pattern, limit, cause, values) => {
  const limited = records(pattern).limitErrors(limit).skipErrors();
  for (let run = 0; run < 2; run++) {
    let seen = 0;
    const result = limited.forEach(() => void seen++);
    const expected =
      cause === undefined ? undefined : { kind: 'too-many-errors', cause, limit: limit.ratio };
    expect([result.isErr() ? result.error : undefined, seen]).toMatchObject([expected, values]);
  }
});

test('a limit that means nothing fails at the call', () => {
  const call = (limit: any) => () => records('x').limitErrors(limit);
  expect(call({ ratio: 5 })).toThrow(/limitErrors ratio: expected a share from 0 to 1, got 5/);
  expect(call({ ratio: NaN })).toThrow(RangeError);
  expect(call({ ratio: 0.1, after: -1 })).toThrow(/limitErrors after/);
  expect(call(null)).toThrow(TypeError);
});
