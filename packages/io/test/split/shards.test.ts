import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import {
  readCsv,
  readLines,
  splitFile,
  type Progress,
  type Shard,
  type SplitOptions,
} from '@seq/io';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { messyFile, optionsFor, READERS, SEED } from '../read/arbitraries.js';
import {
  brief,
  checkpoints,
  entries,
  firstError,
  fixture,
  scratch,
  type Entry,
} from '../read/support.js';

const write = scratch();

async function split(path: string, count: number, options?: SplitOptions): Promise<Shard[]> {
  return JSON.parse(JSON.stringify((await splitFile(path, count, options))._unsafeUnwrap()));
}

/** A fatal error ends an unbroken run, while the other shards know nothing of it. */
function upToFatal(all: Entry[]): Entry[] {
  return all.slice(0, all.findIndex((entry) => entry.fatal) + 1 || undefined);
}

test.each(Object.entries(READERS))(
  '%s joins any split into one unbroken run',
  async (name, read) => {
    const format = name === 'readCsv' ? 'csv' : 'lines';
    const count = fc.constantFrom(1, 2, 2, 3, 3, 4, 5, 30);
    const property = fc.asyncProperty(
      messyFile,
      optionsFor(name),
      count,
      async (file, options, n) => {
        const path = write(file, name);
        const whole = await entries(read(path, options));
        const shards = await splitFile(path, n, { ...options, format });
        if (shards.isErr()) return void expect(whole.at(-1)?.fatal).toBe(true);
        expect(shards.value).toHaveLength(n);
        const joined = [];
        for (const shard of JSON.parse(JSON.stringify(shards.value))) {
          joined.push(...(await entries(read(path, { ...options, shard }))));
        }
        expect(upToFatal(joined)).toEqual(whole);
      },
    );
    await fc.assert(property, { seed: SEED, numRuns: 120 });
  },
);

test.each(Object.entries(READERS))('%s resumes at any record of a shard', async (name, read) => {
  const format = name === 'readCsv' ? 'csv' : 'lines';
  const property = fc.asyncProperty(messyFile, optionsFor(name), async (file, given) => {
    for (const shard of await splitFile(write(file, name), 3, { ...given, format }).unwrapOr([])) {
      const options = { ...given, shard };
      const whole = await entries(read(file, options));
      for (const [index, resumeFrom] of (await checkpoints(read(file, options))).entries()) {
        expect(await entries(read(file, { ...options, resumeFrom }))).toEqual(
          whole.slice(index + 1),
        );
      }
    }
  });
  await fc.assert(property, { seed: SEED, numRuns: 80 });
});

test.each(['utf8', 'utf16le'] as const)(
  'a large %s CSV splits evenly, between rows',
  async (encoding) => {
    const rows = Array.from({ length: 30_000 }, (_, n) => `${n};"é\r\n${n};not a row\r\n"\r\n`);
    const path = write(Buffer.from(`\ufeffA title\r\nid;note\r\n${rows.join('')}`, encoding));
    const found: number[] = [];
    for (const shard of await split(path, 3, { format: 'csv' })) {
      let progress: Progress | undefined;
      const before = found.length;
      await readCsv(path, {
        shard,
        columns: { id: 'integer' },
        onProgress: (now) => (progress = now),
      })
        .withPosition()
        .filter(({ value, at }) => at?.line === value.id * 3 + 3 && at.record === value.id + 1)
        .forEach(({ value }) => void found.push(value.id));
      expect(Math.abs(found.length - before - 10_000)).toBeLessThan(1000);
      expect(progress).toEqual({
        bytes: shard.end - shard.offset,
        total: shard.end - shard.offset,
      });
    }
    expect(found).toEqual(rows.map((_, n) => n));
  },
);

test('a shard carries the encoding that it was split with', async () => {
  const path = fixture('odd/gbk.csv');
  expect((await splitFile(path, 2))._unsafeUnwrapErr().kind).toBe('unknown-encoding');
  const [shard] = await split(path, 1, { encoding: 'gbk' });
  expect(await brief(readLines(path, { shard }))).toContain('2,绿茶叶');
});

test('a gzip cannot be split, nor can a missing file', async () => {
  expect((await splitFile(write(gzipSync('a\n')), 2))._unsafeUnwrapErr()).toMatchObject({
    kind: 'not-splittable',
    message: expect.stringContaining('a gzip cannot be split'),
  });
  expect((await splitFile(`${write('')}.missing`, 2))._unsafeUnwrapErr().kind).toBe(
    'file-not-found',
  );
});

test.each(['a\nb\nc\nd\ne\n', 'a\nb\nc\n', 'A\nb\nc\nd\n'])(
  'no shard reads %j, another file',
  async (text) => {
    const path = write('a\nb\nc\nd\n');
    const shards = await split(path, 6);
    writeFileSync(path, text);
    for (const shard of shards) {
      expect(await brief(readLines(path, { shard }))).toEqual(['fatal file-changed']);
    }
  },
);

test('a CSV that was split under another dialect is fatal', async () => {
  const path = write('a,b\n1,2\n');
  const [shard] = await split(path, 1, { format: 'csv', quote: false });
  expect(await firstError(readCsv(path, { shard }))).toMatchObject({
    kind: 'shard-mismatch',
    message: expect.stringContaining('`quote`'),
  });
});

test('misuse fails at the call', async () => {
  const path = write('a\nb\n');
  const [shard, other] = await split(path, 2);
  const [resumeFrom] = await checkpoints(readLines(path, { shard }));
  expect(() => readCsv(path, { shard })).toThrow(/format "csv"/);
  expect(() => readLines(path, { shard: { ...shard!, version: 2 } })).toThrow(/version 1 shard/);
  expect(() => readLines(path, { shard: other, resumeFrom })).toThrow(/shard of lines 2 to 2/);
  expect(() => readLines(path, { resumeFrom })).toThrow(/whole file/);
  for (const count of [0, 1.5, NaN, Infinity])
    expect(() => splitFile(path, count)).toThrow(RangeError);
  expect(() => splitFile(Buffer.from('a') as never, 2)).toThrow(TypeError);
});
