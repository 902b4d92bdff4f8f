import * as fs from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Seq } from '@seq/core';
import { readJsonLines, readLines, splitFile } from '@seq/io';
import fc from 'fast-check';
import { ok } from 'neverthrow';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  append,
  folder,
  follow,
  linux,
  log,
  nameLog,
  openFiles,
  rotate,
  sleep,
  useLogFolder,
} from './support.js';

useLogFolder();

const { appendFileSync, copyFileSync, renameSync, truncateSync, writeFileSync } = fs;

describe('a growing file', () => {
  test('gives what it has, waits, and holds back half a line or half a character', async () => {
    const euro = Buffer.from('€');
    append('a\r\nb');
    const lines = follow();
    expect([await lines.take(1), await lines.waits()]).toEqual([['a'], true]);
    append(euro.subarray(0, 2));
    expect(await lines.waits()).toBe(true);
    append(Buffer.concat([euro.subarray(2), Buffer.from('\n\n')]));
    expect([await lines.take(2), lines.line]).toEqual([['b€', ''], 3]);
  });

  test('may start empty, and has its encoding guessed from what there is', async () => {
    append('');
    const onDetect = vi.fn();
    const lines = follow({ onDetect });
    expect(await lines.waits()).toBe(true);
    append(Buffer.from('café crème\n', 'latin1'));
    expect(await lines.take(1)).toEqual(['café crème']);
    expect(onDetect.mock.lastCall![0].encoding.value).toBe('windows-1252');
  });

  test('of JSON Lines has record errors, and none for half a record', async () => {
    append('{"id":1}\noops\n{"id"');
    const rows = follow({}, readJsonLines);
    expect([await rows.take(2), await rows.waits()]).toEqual([[{ id: 1 }, 'invalid-json'], true]);
    append(':2}\n');
    expect(await rows.take(1)).toEqual([{ id: 2 }]);
  });

  test('behind a symbolic link, of which no notice comes, is polled', async () => {
    const target = join(folder, 'target');
    writeFileSync(target, '');
    fs.symlinkSync(target, log);
    const lines = follow();
    await lines.waits();
    appendFileSync(target, 'a\n');
    expect(await lines.take(1)).toEqual(['a']);
  });
});

describe('rotation', () => {
  test('reads the old file to its end, and counts the lines of the new one from 1', async () => {
    append('a\n');
    const lines = follow();
    await lines.take(1);
    append('b\nlast');
    rotate('c\n');
    expect([await lines.take(3), lines.line, await lines.waits()]).toEqual([
      ['b', 'last', 'c'],
      1,
      true,
    ]);
  });

  test('stays with the old file until the writer has gone on to the new one', async () => {
    append('a\nha');
    const lines = follow();
    await lines.take(1);
    renameSync(log, `${log}.1`);
    expect(await lines.waits()).toBe(true);
    append('');
    expect(await lines.waits()).toBe(true);
    appendFileSync(`${log}.1`, 'lf\n');
    append('b\n');
    expect(await lines.take(2)).toEqual(['half', 'b']);
  });

  test.runIf(linux)('misses no file while the consumer is busy, and closes each', async () => {
    append('0\n');
    const lines = follow();
    await lines.take(1);
    for (const n of [1, 2, 3]) {
      fs.rmSync(log);
      append(`${n}\n`);
      await vi.waitUntil(() => openFiles() === n + 1, { timeout: 60_000 });
    }
    expect([await lines.take(3), openFiles()]).toEqual([['1', '2', '3'], 1]);
    await lines.stop();
    expect(openFiles()).toBe(0);
  });

  test('fails, after the old file, if what takes its place cannot be read', async () => {
    append('a\nb\n');
    const lines = follow();
    await lines.take(1);
    fs.rmSync(log);
    fs.mkdirSync(log);
    expect(await lines.take(2)).toEqual(['b', 'read-failed']);
  });
});

describe('truncation', () => {
  test.each([
    ['shorter', 'c\n'],
    ['just as long', 'c\nd\n'],
    ['longer', 'c\nd\ne\n'],
  ])('starts again in a file that is %s by the next look', async (_, text) => {
    append('a\nb\n');
    const lines = follow();
    await lines.take(2);
    writeFileSync(log, text);
    const expected = text.trim().split('\n');
    expect([await lines.take(expected.length), lines.line]).toEqual([expected, expected.length]);
  });

  test('finds the unread lines in the copy that copytruncate has made', async () => {
    writeFileSync(`${log}.2`, 'older\nlines\n');
    append('a\nha');
    const lines = follow();
    await lines.take(1);
    append('lf\nb\n');
    copyFileSync(log, `${log}.1`);
    writeFileSync(log, 'c\n');
    expect([await lines.take(3), await lines.waits()]).toEqual([['half', 'b', 'c'], true]);
  });

  test('passes the hole that a writer leaves who does not append', async () => {
    const writer = fs.openSync(log, 'w');
    onTestFinished(() => fs.closeSync(writer));
    fs.writeSync(writer, `${'a'.repeat(300_000)}\n`);
    const lines = follow();
    await lines.take(1);
    truncateSync(log);
    fs.writeSync(writer, 'b\nc\n');
    expect(await lines.take(1)).toEqual(['b']);
    expect(await follow({ resumeFrom: lines.checkpoint }).take(1)).toEqual(['c']);
  });
});

describe('a checkpoint', () => {
  async function afterFirstLine() {
    append('a\nb\n');
    const lines = follow();
    await lines.take(1);
    await lines.stop();
    return { resumeFrom: lines.checkpoint };
  }

  test('goes on in the same file, with or without following it', async () => {
    const options = await afterFirstLine();
    append('c\n');
    expect(await follow(options).take(2)).toEqual(['b', 'c']);
    expect(await readLines(log, options).collect()).toEqual(ok(['b', 'c']));
  });

  test('remembers that a drop is done, also after a rotation', async () => {
    append('title\na\nb\n');
    const lines = (resumeFrom?: any) => readLines(log, { follow: true, resumeFrom }).drop(1);
    const saved = (await lines().withCheckpoint().first())._unsafeUnwrap()?.checkpoint;
    rotate('c\nd\n');
    expect(await lines(saved).take(2).collect()).toEqual(ok(['b', 'c']));
  });

  test('goes on far into a file', async () => {
    append(Seq.range(0, 100_000).join('\n') + '\n');
    const lines = readLines(log, { follow: true }).drop(99_998).withCheckpoint();
    const resumeFrom = (await lines.first())._unsafeUnwrap()?.checkpoint;
    const resumed = follow({ resumeFrom });
    expect(await resumed.take(1)).toEqual(['99999']);
    append('more\n');
    expect([await resumed.take(1), resumed.line]).toEqual([['more'], 100_001]);
  });

  test.each<[string, () => void]>([
    ['renamed', () => renameSync(log, `${log}.1`)],
    ['given a date', () => renameSync(log, join(folder, 'app-2024-05-01.log'))],
    ['copied and truncated', () => (copyFileSync(log, `${log}.old`), truncateSync(log))],
    ['compressed', () => (writeFileSync(`${log}.1.gz`, gzipSync('a\nb\n')), fs.rmSync(log))],
  ])('finds its file after that was %s', async (_, move) => {
    const options = await afterFirstLine();
    move();
    writeFileSync(`${log}.checkpoint`, '{}');
    const lines = follow(options);
    expect([await lines.take(1), await lines.waits()]).toEqual([['b'], true]);
    append('c\nd\n');
    expect(await lines.take(1)).toEqual(['c']);
    expect(await follow({ resumeFrom: lines.checkpoint }).take(1)).toEqual(['d']);
  });

  test.each<[string, () => void]>([
    ['is gone', () => writeFileSync(log, '')],
    ['is two rotations back', () => (rotate('c\n', `${log}.2`), rotate('d\n'))],
  ])('fails if its file %s, so that no line is missed unawares', async (_, move) => {
    const options = await afterFirstLine();
    move();
    expect(await follow(options).take(1)).toEqual(['file-changed']);
  });
});

test('each line comes once, however writes, rotations and restarts fall', async () => {
  const round = fc.record({
    count: fc.integer({ min: 1, max: 4 }),
    cut: fc.nat(20),
    before: fc.constantFrom('nothing', 'rename', 'copytruncate'),
    restart: fc.boolean(),
  });
  let serial = 0;
  const once = fc.asyncProperty(fc.array(round, { minLength: 3, maxLength: 5 }), async (rounds) => {
    nameLog(`run${++serial}-app.log`);
    append('start\n');
    let lines = follow();
    await lines.take(1);
    for (const [index, { count, cut, before, restart }] of rounds.entries()) {
      const written = Array.from({ length: count + 1 }, () => `ligne n°${++serial} €`);
      const bytes = Buffer.from(`${written.slice(1).join('\n')}\n`);
      if (restart) await lines.stop();
      append(`${written[0]}\n`);
      const old = `${log}.${rounds.length - index}`;
      if (before === 'rename') rotate('', old);
      if (before === 'copytruncate') writeFileSync(log, (copyFileSync(log, old), ''));
      if (restart) lines = follow({ resumeFrom: lines.checkpoint });
      const taken = lines.take(written.length);
      append(bytes.subarray(0, cut));
      await sleep(cut);
      append(bytes.subarray(cut));
      expect(await taken).toEqual(written);
    }
    await lines.stop();
  });
  await fc.assert(once, { seed: 16, numRuns: 8, endOnFailure: true });
});

describe('the end of a run', () => {
  beforeEach(() => void vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] }));
  afterEach(() => void vi.useRealTimers());

  test.runIf(linux).each<[string, (lines: any, abort: () => void) => any, unknown]>([
    ['a signal', (lines, abort) => lines.tap(() => void sleep(20).then(abort)), 'aborted'],
    ['an early exit', (lines) => lines.take(1), 1],
  ])('by %s leaves nothing behind', async (_, end, outcome) => {
    append('a\nhalf');
    const controller = new AbortController();
    const seen: unknown[] = [];
    const lines = readLines(log, { follow: true, signal: controller.signal }).tap((line) =>
      seen.push([line, openFiles(), vi.getTimerCount()]),
    );
    const result = await end(lines, () => controller.abort()).count();
    expect([result.value ?? result.error.kind, seen]).toEqual([outcome, [['a', 1, 1]]]);
    expect([openFiles(), vi.getTimerCount()]).toEqual([0, 0]);
    await vi.waitUntil(() => !process.getActiveResourcesInfo().includes('FSEventWrap'), 60_000);
  });

  test.runIf(linux)('while the file is being opened leaves nothing behind', async () => {
    append('a\n');
    const run = readLines(log, { follow: true }).pull();
    void run.next();
    await run.stop();
    expect([openFiles(), vi.getTimerCount()]).toEqual([0, 0]);
  });
});

test('says what cannot be followed', async () => {
  expect(await follow().take(1)).toEqual(['file-not-found']);
  const directory = await readLines(folder, { follow: true }).first();
  expect(directory._unsafeUnwrapErr().message).toMatch(/only a regular file can be followed/);
  expect(() => readLines(Buffer.from(''), { follow: true })).toThrow(/follow: expected a path/);
  expect(() => readLines(log, { follow: 1 as any })).toThrow(/follow: expected true or false/);
  append('a\n');
  const [shard] = (await splitFile(log, 1, { format: 'lines' }))._unsafeUnwrap();
  expect(() => readLines(log, { follow: true, shard })).toThrow(/follow: expected no shard/);
});
