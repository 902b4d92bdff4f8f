import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { readCsv } from '@seq/io';
import { expect, test } from 'vitest';
import { scratch, utf8 } from './support.js';

const write = scratch();

async function inHeapOf(megabytes: number, job: string) {
  const script = fileURLToPath(new URL('in-small-heap.ts', import.meta.url));
  const args = [`--max-old-space-size=${megabytes}`, '--import=tsx', script, job];
  const cwd = new URL('../../../..', import.meta.url);
  return JSON.parse((await promisify(execFile)(process.execPath, args, { cwd })).stdout);
}

test('a 600 MB line is refused under a 256 MB heap, and the next line is read', async () => {
  const { found, peakMegabytes } = await inHeapOf(256, 'huge-line');
  expect(found).toEqual([
    ['"first"', 'record-too-long', '"last"'],
    ['first', 'record-too-long', 'last'],
    [['first'], 'record-too-long', ['last']],
  ]);
  // Buffers lie outside the heap, where its limit would not see them.
  expect(peakMegabytes).toBeLessThan(400);
});

test('a kept error does not keep its chunk', async () => {
  expect(await inHeapOf(128, 'kept-errors')).toBe(16_000);
});

test.each([
  ['within', '7,x\n'],
  ['beyond', '7,a row that is long enough\n'],
])('an unclosed quote on line 3 of a million, %s the limit, costs one record', async (_, row) => {
  const errors: unknown[] = [];
  const rows = readCsv(write(`id,note\n${row}2,"open\n${row.repeat(999_997)}`));
  const count = await rows.skipErrors(({ kind, at }) => void errors.push([kind, at.line])).count();
  expect([count._unsafeUnwrap(), errors]).toEqual([999_998, [['unclosed-quote', 3]]]);
});

test('rows that each leave a quote open are each one error', async () => {
  const outcome = await readCsv(utf8(`a,b\n${'x","y\n'.repeat(100_000)}`)).partition();
  expect(outcome._unsafeUnwrap().errors.map(({ at }) => at.line)).toEqual(
    Array.from({ length: 100_000 }, (_, index) => index + 2),
  );
});
