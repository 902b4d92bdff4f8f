import { isoText } from '@seq/core/engine';
import { expect, test } from 'vitest';

test('isoText gives what toISOString does, from the year 0 to beyond 10000', () => {
  // The step has no factor in common with a day, so every part of the text varies.
  const times = Array.from({ length: 20_000 }, (_, n) => -62e12 + n * 16_000_000_007);
  times.push(Date.UTC(2000, 1, 29), Date.UTC(2100, 2, 1) - 1, Date.UTC(1e4, 0) - 1, -1, 0);
  expect(times.map(isoText)).toEqual(times.map((time) => new Date(time).toISOString()));
});
