import { expect, onTestFinished, test, vi } from 'vitest';
import { rowMaker } from '../../src/read/rows.js';

test.each([true, false])('a row takes any column names (generated code: %s)', (generated) => {
  if (!generated) {
    vi.stubGlobal('Function', function () {
      throw new EvalError('forbidden');
    });
    onTestFinished(() => void vi.unstubAllGlobals());
  }
  const names = ['__proto__', 'a"}),(\\', '\n\u2028', 'n', 'n', 'none'];
  const parsers = [undefined, undefined, Number, Number, Number, Number];
  const cells = ['p', 'q', '1', '2', '3', null];
  const row = rowMaker(names, parsers)(cells) as object;
  expect(Object.entries(row)).toEqual([
    ['__proto__', 'p'],
    [names[1], 'q'],
    [names[2], 1],
    ['n', 3],
    ['none', null],
  ]);
  expect(rowMaker(undefined, parsers)(cells)).toEqual(['p', 'q', 1, 2, 3, null]);
});
