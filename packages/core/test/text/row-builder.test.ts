import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { rowBuilder, type Compile, type RowPlan } from '../../src/text/row-builder.js';

const compile: Compile = (parameters, body) => new Function(...parameters, body) as never;

/** Reads cell `n` as `[n, cell]`, so that a value shows which column made it. */
function planOf(keys: string[] | undefined, width: number): RowPlan<string[]> {
  const helpers = Array.from({ length: width }, (_, index) => (cell: unknown) => [index, cell]);
  return {
    keys,
    helpers,
    readers: helpers.map((helper, index) => vi.fn((cells) => helper(cells[index]))),
    sourceAt: (cells, index, helper) => `${helper}(${cells}[${index}])`,
  };
}

const key = fc.oneof(
  fc.constantFrom('__proto__', 'constructor', 'toString', 'a', '1', '0', '', '"}),(\\', '\u2028'),
  fc.string({ unit: 'binary' }),
);

test.each([
  ['generated code', compile, false],
  ['a runtime that forbids generated code', () => undefined, true],
  ['a runtime without compile', undefined, true],
])('with %s, a row has the entries that Object.fromEntries gives', (_, given, loops) => {
  const agrees = (keys: string[]) => {
    const cells = keys.map((_, index) => `cell ${index}`);
    const values = cells.map((cell, index) => [index, cell]);
    const plan = planOf(keys, keys.length);
    const row = rowBuilder(plan, given)(cells) as object;
    const expected = Object.fromEntries(keys.map((name, index) => [name, values[index]]));
    expect(Object.entries(row)).toEqual(Object.entries(expected));
    expect(Object.getPrototypeOf(row)).toBe(Object.prototype);
    for (const read of plan.readers) expect(read).toHaveBeenCalledTimes(loops ? 1 : 0);
    expect(rowBuilder(planOf(undefined, keys.length), given)(cells)).toEqual(values);
  };
  fc.assert(fc.property(fc.array(key, { maxLength: 40, size: 'max' }), agrees), { seed: 1 });
});

test.each([
  [4096, 1],
  [4097, 0],
])('a row of %i columns is compiled %i times', (width, times) => {
  const keys = Array.from({ length: width }, (_, index) => `key ${index}`);
  const spy = vi.fn(compile);
  const row = rowBuilder(planOf(keys, width), spy)(keys) as object;
  expect(Object.values(row)).toEqual(keys.map((cell, index) => [index, cell]));
  expect(spy).toHaveBeenCalledTimes(times);
});
