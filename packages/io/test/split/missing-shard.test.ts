import { readCsv, readLines, splitFile } from '@seq/io';
import { ok } from 'neverthrow';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratch } from '../read/support.js';

const write = scratch();

test('a shard from an index out of range warns that the whole file is read', async () => {
  const warn = vi.spyOn(console, 'warn').mockReturnValue();
  onTestFinished(() => warn.mockRestore());
  const path = write('id\n1\n2\n');
  const shards = (await splitFile(path, 2, { format: 'csv' }))._unsafeUnwrap();

  for (const options of [{}, { shard: null }, { shard: shards[0] }]) readCsv(path, options);
  expect(warn).not.toHaveBeenCalled();

  expect(await readCsv(path, { shard: shards[2] }).count()).toEqual(ok(2));
  expect(await readLines(path, { shard: shards[2] }).count()).toEqual(ok(3));
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringMatching(/readCsv: shard is undefined, so the whole file is read/),
    expect.stringMatching(/readLines: shard is undefined/),
  ]);
});
