/* Readers among the steps of a chain. */
import { createRequire } from 'node:module';
import { PassThrough } from 'node:stream';
import type { Checkpoint } from '@seq/core';
import { AsyncErrSeq, fatal } from '@seq/err';
import { readCsv, readLines } from '@seq/io';
import { err, ok } from 'neverthrow';
import { expect, test } from 'vitest';
import { scratch } from './support.js';

const file = scratch();

test("a reader that has flatMap's signal can be left early", async () => {
  const paths = AsyncErrSeq.of(file('a\n'.repeat(100)));
  const lines = paths.flatMap((path, _, signal) => readLines(path, { signal }));
  expect(await lines.take(3).count()).toEqual(ok(3));
  expect(await lines.andThen(() => err('real')).count()).toEqual(err('real'));
});

test.each<[string, (lines: any) => any]>([
  ['drop', (lines) => lines.drop(1)],
  ['dropWhile', (lines) => lines.dropWhile((line: string) => line.startsWith('#'))],
])('%s drops nothing more after its own checkpoint', async (_, step) => {
  const path = file('#\na\n#b\nc\n');
  const lines = (resumeFrom?: Checkpoint) => step(readLines(path, { resumeFrom }));
  const { checkpoint } = await lines().withCheckpoint().orThrow().first();
  const rest = lines(JSON.parse(JSON.stringify(checkpoint))).withPosition();
  expect(await rest.map(({ value, at }: any) => [at.line, value]).collect()).toEqual(
    ok([
      [3, '#b'],
      [4, 'c'],
    ]),
  );
});

test('the stream of a reader that comes too late is closed', async () => {
  const stream = new PassThrough();
  const open = async (n: number) =>
    n ? new Promise(setImmediate).then(() => readLines(stream)) : ['a'];
  expect(await AsyncErrSeq.of(0, 1).flatMap(open, { concurrency: 2 }).first()).toEqual(ok('a'));
  expect(stream.closed).toBe(true);
});

test('a readable-stream 3 that is destroyed fails its reader', async () => {
  const require = createRequire(new URL('../../../err/package.json', import.meta.url));
  const stream = require('through2')();
  const cause = new Error('reset');
  const run = readLines(stream).count();
  stream.write('a\n', () => stream.destroy(cause));
  expect(await run).toEqual(err(expect.objectContaining({ cause })));
});

test("the error of a column's function survives JSON, whatever it holds", async () => {
  const columns = { a: () => err({ limit: 10n }), b: () => err(new RangeError('too big')) };
  const result = await readCsv(Buffer.from('a,b\n1,2\n'), { columns }).collect();
  const { cells } = JSON.parse(JSON.stringify(result._unsafeUnwrapErr()));
  expect(cells.map(({ cause }: any) => cause)).toEqual([
    { limit: '10' },
    { name: 'RangeError', message: 'too big' },
  ]);
});

test("mapErr(fatal) in a column's function ends the read", async () => {
  const columns = { a: () => err('gone').mapErr(fatal) };
  const result = await readCsv(Buffer.from('a\n1\n'), { columns }).skipErrors().count();
  expect(result).toEqual(err(expect.objectContaining({ kind: 'column-failed', cause: 'gone' })));
});
