import type { Checkpoint } from '@seq/core';
import { ErrSeq } from '@seq/err';
import { err, ok } from 'neverthrow';
import { expect, test } from 'vitest';

const numbers = (resumeFrom?: Checkpoint) =>
  ErrSeq.paginate(0, () => ok({ items: [1, 2, 3, 4, 1, 2, 7, 8, 9] }), { resumeFrom });

test.each<[string, (source: any) => any]>([
  ['drop', (s) => s.drop(2)],
  ['dropWhile', (s) => s.dropWhile((n: number) => n < 3)],
  [
    'two drops with a filter between',
    (s) =>
      s
        .drop(1)
        .filter((n: number) => n !== 3)
        .drop(2),
  ],
  ['drop before chunk', (s) => s.drop(1).chunk(2)],
  ['drop after chunk', (s) => s.chunk(2).drop(1)],
  [
    'a drop that a recovered error overtakes',
    (s) =>
      s
        .andThen((n: number) => (n === 2 ? err('two') : ok(n)))
        .drop(3)
        .orElse(ok),
  ],
])('%s goes on from each of its checkpoints, again and again', (_, steps) => {
  const all = steps(numbers()).orThrow().collect();
  let saved: Checkpoint | undefined;
  for (const [index, value] of all.entries()) {
    const rest = steps(numbers(saved));
    expect(rest.collect()).toEqual(ok(all.slice(index)));
    const first = rest.withCheckpoint().orThrow().first();
    expect(first.value).toEqual(value);
    saved = JSON.parse(JSON.stringify(first.checkpoint));
  }
  expect(steps(numbers(saved)).collect()).toEqual(ok([]));
});

test('a checkpoint taken before the step knows nothing of it', () => {
  const saved = numbers().drop(1).withCheckpoint().drop(1).orThrow().first()?.checkpoint;
  expect(numbers(saved).drop(1).drop(1).first()).toEqual(ok(1));
});
