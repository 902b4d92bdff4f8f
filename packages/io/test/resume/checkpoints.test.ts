import { appendFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Checkpoint } from '@seq/core';
import { readCsv, readJsonLines, readLines, type Progress, type ReadOptions } from '@seq/io';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chunkSizes, messyFile, optionsFor, READERS, SEED } from '../read/arbitraries.js';
import {
  brief,
  checkpoints,
  chunked,
  entries,
  raw,
  scratch,
  utf8,
  type Records,
} from '../read/support.js';

const write = scratch();
const numbered = (count: number) =>
  Array.from({ length: count }, (_, n) => `line é ${n}\n`).join('');

async function lastCheckpoint(records: Records): Promise<Checkpoint | undefined> {
  const last = await records.skipErrors().chunk(5000).withCheckpoint().last();
  return JSON.parse(JSON.stringify(last._unsafeUnwrap()!.checkpoint));
}

test.each(Object.entries(READERS))(
  '%s resumes at any record as if unbroken',
  async (name, read) => {
    const property = fc.asyncProperty(
      messyFile,
      optionsFor(name),
      chunkSizes,
      fc.nat(5),
      async (file, given, sizes, die) => {
        const options = { ...given, name: 'file', lastLine: 'final' };
        const stored = die ? file : gzipSync(file);
        const whole = await entries(read(stored, options));
        for (const [index, resumeFrom] of (await checkpoints(read(stored, options))).entries()) {
          const source = index % 3 ? stored : chunked(stored, sizes);
          const rest = await entries(read(source, { ...options, resumeFrom }));
          expect(rest).toEqual(whole.slice(index + 1));
        }
      },
    );
    await fc.assert(property, { seed: SEED, numRuns: 150 });
  },
);

describe('a large file', () => {
  const text = numbered(200_000);

  test('seeks if it is plain, and skips forward if it is a gzip', async () => {
    for (const path of [write(gzipSync(text)), write(text)]) {
      const resumeFrom = await lastCheckpoint(readLines(path).take(199_999));
      const reads: Progress[] = [];
      const rest = readLines(path, { resumeFrom, onProgress: (read) => void reads.push(read) });
      const at = { source: path, record: 200_000, line: 200_000, raw: 'line é 199999' };
      expect(await entries(rest)).toEqual([{ value: at.raw, at }]);
      expect(reads.length).toBeLessThan(4);
    }
  });

  test('keeps the encoding, header and conventions that only its start shows', async () => {
    const rows = `Title\nname;total\nRos\xe9;1,5\n${'x;2\n'.repeat(200_000)}\xc9\x85;1.234\n`;
    const path = write(raw(rows));
    const columns = { name: 'string', total: 'number' } as const;
    const resumeFrom = await lastCheckpoint(readCsv(path, { columns }).take(200_001));
    expect(await brief(readCsv(path, { columns, resumeFrom }))).toEqual([
      { name: 'É…', total: 1234 },
    ]);
    const line = await lastCheckpoint(readLines(path).take(200_003));
    expect(await brief(readLines(path, { resumeFrom: line }))).toEqual(['É…;1.234']);
  });
});

describe('a file that has changed', () => {
  const text = numbered(5000);

  test.each([
    ['shortened after the checkpoint', text.slice(0, -20)],
    ['emptied', ''],
    ['replaced by one of the same size', text.replace('line', 'LINE')],
    ['changed at the checkpoint', text.replace('line é 3999', 'LINE é 3999')],
    ['shifted before the checkpoint', text.replace('line é 3000', 'line é 3000 and more')],
  ])('is fatal if it was %s', async (_, changed) => {
    const path = write(text);
    const resumeFrom = await lastCheckpoint(readLines(path).take(4000));
    writeFileSync(path, changed);
    expect(await brief(readLines(path, { resumeFrom }))).toEqual(['fatal file-changed']);
  });

  test('is fatal if a stream ends before the checkpoint', async () => {
    const resumeFrom = await lastCheckpoint(readLines(utf8(text)));
    const short = chunked(utf8(text.slice(0, 30_000)), [999]);
    expect(await brief(readLines(short, { resumeFrom }))).toEqual(['fatal file-changed']);
  });
});

describe('a log that grows', () => {
  async function resumed(before: string | Buffer, added: string | Buffer, options?: ReadOptions) {
    const path = write(before);
    const first = await brief(readLines(path, options));
    const resumeFrom = await lastCheckpoint(readLines(path, options));
    appendFileSync(path, added);
    return [first, await brief(readLines(path, { ...options, resumeFrom }))];
  }

  test('resumes, also between a CR and its LF', async () => {
    expect(await resumed('a\n', 'b\n')).toEqual([['a'], ['b']]);
    expect(await resumed('a\r', '\nb\r\n')).toEqual([['a'], ['b']]);
  });

  test('by default gives an unfinished line again', async () => {
    expect(await resumed('a\nb', 'c\n')).toEqual([['a', 'b'], ['bc']]);
    expect(await resumed('a\nb', '')).toEqual([['a', 'b'], ['b']]);
    expect((await resumed(raw('a\nTh\xc3'), raw('\xa9\n')))[1]).toEqual(['Thé']);
  });

  test('with "hold" gives it once, when it is finished', async () => {
    expect(await resumed('a\nb', 'c\nd', { lastLine: 'hold' })).toEqual([['a'], ['bc']]);
  });

  test('with "final" passes it, and fails if it was not final after all', async () => {
    const options = { lastLine: 'final' } as const;
    expect(await resumed('a\nb', '', options)).toEqual([['a', 'b'], []]);
    expect(await resumed('a\nb', '\nc', options)).toEqual([['a', 'b'], ['c']]);
    expect((await resumed('a\nb', 'c\n', options))[1]).toEqual(['fatal file-changed']);
  });

  test('with "hold" a CSV gives each row once, wherever the writer has paused', async () => {
    const bytes = utf8('a;b\r\n1;"Thé\r\nx;y\r\n""z"""\r\n2;中\r\n');
    const options = { lastLine: 'hold', columns: { a: 'integer', b: 'string' } } as const;
    const rows = [];
    let resumeFrom: Checkpoint | undefined;
    for (let length = 0; length <= bytes.length; length++) {
      const run = readCsv(bytes.subarray(0, length), { ...options, resumeFrom }).withCheckpoint();
      for await (const { value, checkpoint } of run.orThrow()) {
        rows.push(value);
        resumeFrom = checkpoint;
      }
    }
    expect(rows).toEqual([
      { a: 1, b: 'Thé\r\nx;y\r\n"z"' },
      { a: 2, b: '中' },
    ]);
  });
});

test('there is no checkpoint after a step that reorders', async () => {
  expect(await checkpoints(readLines(utf8('b\na\n')).sorted())).toEqual([undefined, undefined]);
});

test('no checkpoint is the start, and a foreign one is refused at the call', async () => {
  const bytes = utf8('1\n');
  expect(await brief(readLines(bytes, { resumeFrom: null }))).toEqual(['1']);
  const saved = (await lastCheckpoint(readLines(bytes)))!;
  expect(() => readJsonLines(bytes, { resumeFrom: saved })).toThrow(/checkpoint of readJsonLines/);
  for (const bad of [{ ...saved, version: 2 }, { ...saved, offset: -1 }, JSON.stringify(saved)]) {
    expect(() => readLines(bytes, { resumeFrom: bad as never })).toThrow(TypeError);
  }
});
