import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { readCsv } from '@seq/io';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { objectMaker } from '../../src/columns/objects.js';
import { platform } from '../../src/platform/index.js';
import { brief, utf8 } from '../read/support.js';

afterEach(() => void vi.restoreAllMocks());

describe.each(['generated', 'looped'])('a %s constructor', (kind) => {
  test.each([1, 2, 5, 10, 11, 17, 200])('gives plain objects of %i keys', (width) => {
    if (kind === 'looped') vi.spyOn(platform, 'compile').mockReturnValue(undefined);
    for (const first of ['__proto__', 'other', 'constructor', '__proto__']) {
      const keys = Array.from({ length: width }, (_, index) => (index ? `key "${index}"` : first));
      const make = objectMaker(
        keys,
        keys.map((_, index) => () => ({ index })),
      );
      expect(Object.entries(make())).toEqual(keys.map((key, index) => [key, { index }]));
      expect(Object.getPrototypeOf(make())).toBe(Object.prototype);
      expect(make()).not.toBe(make());
    }
  });
});

test('names that look like code stay data', async () => {
  const names = ['a": 1, "b', '\\', '${1}`', '*/ //', 'x\ny\u2028', "'", 'getters', '\\u0041', '}'];
  const header = names.map((name) => `"${name.replaceAll('"', '""')}"`).join();
  const [row] = await brief(readCsv(utf8(`${header}\n${names.map((_, n) => n).join()}\n`)));
  expect(Object.entries(row!)).toEqual(names.map((name, n) => [name, String(n)]));
});

test('rows are read in a process that forbids code generation', async () => {
  const script = `import { readCsv } from './packages/io/src/index.ts';
    const csv = Buffer.from('a,b\\n1,x\\n');
    const rows = [readCsv(csv), readCsv(csv, { columns: { a: 'integer' } })];
    console.log(JSON.stringify(await Promise.all(rows.map((one) => one.orThrow().collect()))));`;
  const flags = ['--disallow-code-generation-from-strings', '--import=tsx', '--input-type=module'];
  const cwd = new URL('../../../..', import.meta.url);
  const { stdout } = await promisify(execFile)(process.execPath, [...flags, '-e', script], { cwd });
  expect(JSON.parse(stdout)).toEqual([[{ a: '1', b: 'x' }], [{ a: 1 }]]);
});
