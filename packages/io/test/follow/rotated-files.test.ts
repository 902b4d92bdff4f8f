import * as fs from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { readJsonLines, readLines } from '@seq/io';
import { ok } from 'neverthrow';
import { describe, expect, test } from 'vitest';
import { fixture } from '../read/support.js';
import {
  append,
  folder,
  follow,
  linesAround,
  linux,
  log,
  openFiles,
  orders,
  rotate,
  sleep,
  stoppedAfter,
  textOf,
  tick,
  warnings,
  useLogFolder,
} from './support.js';

useLogFolder();

const { copyFileSync, readFileSync, renameSync, rmSync, truncateSync, writeFileSync } = fs;

const beside = (name: string) => join(folder, name);
const gzipTo = (path: string) => writeFileSync(path, gzipSync(readFileSync(log)));

/** Each leaves the log empty or absent. */
const ROTATIONS: [string, () => void][] = [
  ['renamed', () => renameSync(log, `${log}.1`)],
  [
    'renamed and compressed',
    () => (gzipTo(`${log}.1.gz`), rotate('', `${log}.1`), rmSync(`${log}.1`)),
  ],
  ['copied and truncated', () => (copyFileSync(log, `${log}.1`), truncateSync(log))],
  ['copied, compressed and truncated', () => (gzipTo(`${log}.1.gz`), truncateSync(log))],
];

describe('a restart', () => {
  test('goes on in a gzip that is smaller than the log was, followed or read by hand', async () => {
    append(textOf(orders(1, 20)));
    const options = await stoppedAfter(5);
    gzipTo(`${log}.1.gz`);
    writeFileSync(log, 'new\n');
    expect(await readLines(`${log}.1.gz`, options).collect()).toEqual(ok(orders(6, 20)));
    const later = await stoppedAfter(5, options);
    expect(await follow(later).take(11)).toEqual([...orders(11, 20), 'new']);
  });

  test('still knows a gzip that is shorter than it was', async () => {
    writeFileSync(log, gzipSync(textOf(orders(1, 200))));
    const first = await readLines(log).withCheckpoint().orThrow().first();
    writeFileSync(log, gzipSync(textOf(orders(1, 20))));
    const rest = await readLines(log, { resumeFrom: first?.checkpoint }).collect();
    expect(rest._unsafeUnwrapErr().message).toMatch(/it is shorter/);
  });

  test.each(['app1.log', 'app.1.log', 'yesterday.txt'])('finds its file as %s', async (name) => {
    append('a\nb\n');
    const options = await stoppedAfter(1);
    rotate('c\n', beside(name));
    expect(await follow(options).take(2)).toEqual(['b', 'c']);
  });

  test("fails two rotations behind under winston's names", async () => {
    append('a\nb\n');
    const options = await stoppedAfter(1);
    rotate('c\n', beside('app2.log'));
    rotate('d\n', beside('app1.log'));
    const outcome = await readLines(log, { follow: true, ...options }).first();
    expect(outcome._unsafeUnwrapErr().message).toMatch(/rotated more than once/);
  });

  test('passes the gzip of an empty file', async () => {
    append('a\nb\n');
    const options = await stoppedAfter(1);
    rotate('c\n', `${log}.2`);
    writeFileSync(`${log}.1.gz`, gzipSync(''));
    expect(await follow(options).take(2)).toEqual(['b', 'c']);
  });

  test('looks beside the target of a symbolic link', async () => {
    fs.mkdirSync(beside('real'));
    const target = beside('real/0.log');
    writeFileSync(target, 'a\nb\n');
    fs.symlinkSync(target, log);
    const options = await stoppedAfter(1);
    renameSync(target, `${target}.20240501-120000`);
    const lines = follow(options);
    expect(await lines.take(1)).toEqual(['b']);
    writeFileSync(target, 'c\n');
    expect(await lines.take(1)).toEqual(['c']);
  });

  test('follows a symbolic link that has been pointed at the next file', async () => {
    const pointAt = (name: string, text: string) => {
      writeFileSync(beside(name), text);
      rmSync(log, { force: true });
      fs.symlinkSync(name, log);
    };
    pointAt('web.1.log', 'a\nb\n');
    const options = await stoppedAfter(1);
    pointAt('web.2.log', 'c\n');
    expect(await follow(options).take(2)).toEqual(['b', 'c']);
  });

  test('goes on, with a warning, if its line was written after the copy was made', async () => {
    const heard = warnings();
    append(textOf(orders(1, 500)));
    copyFileSync(log, `${log}.1`);
    append(textOf(orders(501, 510)));
    const [early, late] = [await stoppedAfter(499), await stoppedAfter(505)];
    writeFileSync(log, 'new\n');
    expect(await follow(early).take(2)).toEqual([...orders(500, 500), 'new']);
    expect(await follow(late).take(1)).toEqual(['new']);
    expect(heard).toEqual([
      expect.stringMatching(/lines were lost.* 240 unread bytes/),
      expect.stringMatching(/its copy ends before the checkpoint/),
    ]);
  });

  test('opens the stored checkpoints, with a stamp and without', async () => {
    const stored = JSON.parse(readFileSync(fixture('stored/version-1-logs.json'), 'utf8'));
    writeFileSync(`${log}.1.gz`, gzipSync(textOf(orders(1, 20))));
    append('new\n');
    for (const resumeFrom of [stored.unstamped, stored.stamped, stored.inGzip]) {
      expect(await follow({ resumeFrom }).take(3)).toEqual([...orders(19, 20), 'new']);
    }
    const resumeFrom = { ...stored.stamped, log: { inode: 7 } };
    expect(() => readLines(log, { resumeFrom })).toThrow(/expected a version 1 checkpoint/);
  });
});

describe('a reader that is behind', () => {
  test.each(ROTATIONS)('misses nothing when the log is %s', async (_, move) => {
    const heard = warnings();
    append(textOf(orders(1, 20_000)));
    const lines = await linesAround(() => (move(), append('new\n')), 20_001);
    expect(lines).toEqual([...orders(1, 20_000), 'new']);
    expect([heard, linux && openFiles()]).toEqual([[], linux && 0]);
  });

  test('gives no half line, and warns, when the log is truncated with no copy', async () => {
    const heard = warnings();
    append(textOf(orders(1, 20_000)));
    const lines = await linesAround(() => writeFileSync(log, 'new\n'), 10_510);
    // The first chunk ends within the next line.
    expect(lines).toEqual([...orders(1, 10_509), 'new']);
    expect(heard).toEqual([expect.stringMatching(/app\.log: lines were lost.* unread bytes/)]);
  });

  test("reads a file that came and went between two looks, under winston's names", async () => {
    append('a\n');
    const rotateTwice = () => (
      rotate('b\n', beside('app2.log')),
      rotate('c\n', beside('app1.log'))
    );
    expect(await linesAround(rotateTwice, 3)).toEqual(['a', 'b', 'c']);
  });

  test('warns of lines that came and went while its consumer was busy', async () => {
    const heard = warnings();
    append('a\n');
    const lines = follow();
    await lines.take(1);
    append('unread\n');
    // Several looks of the watcher, of which nothing shows outside.
    await sleep(400);
    writeFileSync(log, 'b\n');
    expect(await lines.take(1)).toEqual(['b']);
    expect(heard).toEqual([expect.stringMatching(/at least 7 unread bytes/)]);
  });

  test('warns of a rotated file that it cannot inflate', async () => {
    const heard = warnings();
    append('a\n');
    const lines = follow();
    await lines.take(1);
    tick();
    writeFileSync(`${log}.1.xz`, 'not gzip');
    writeFileSync(log, 'new\n');
    expect(await lines.take(1)).toEqual(['new']);
    expect(heard).toEqual([expect.stringMatching(/lines may be lost.*app\.log\.1\.xz/)]);
  });

  test('fails in a copy that is damaged', async () => {
    append(textOf(orders(1, 20)));
    const options = await stoppedAfter(1);
    append(textOf(orders(21, 100_000)));
    writeFileSync(`${log}.1.gz`, gzipSync(readFileSync(log)).subarray(0, -100));
    truncateSync(log);
    const outcome = await readLines(log, { follow: true, ...options }).count();
    expect(outcome._unsafeUnwrapErr().kind).toBe('corrupt-gzip');
  });
});

describe('half a line', () => {
  test('is no value when the reader has read beyond the copy', async () => {
    const heard = warnings();
    append(textOf(orders(1, 500)));
    copyFileSync(log, `${log}.1`);
    append(`${textOf(orders(501, 501))}order 502 amo`);
    const lines = await linesAround(() => writeFileSync(log, 'unt 123456\nnew\n'), 502);
    expect([lines, heard.length]).toEqual([[...orders(1, 501), 'new'], 2]);
  });

  test.each([
    ['readLines', readLines, '2'],
    ['readJsonLines', readJsonLines, 2],
  ])('of %s is held back when the log is truncated', async (_, read, next) => {
    const heard = warnings();
    append('1\n123');
    const lines = follow({}, read as never);
    await lines.take(1);
    writeFileSync(log, '2\n');
    expect(await lines.take(1)).toEqual([next]);
    expect(heard).toEqual([expect.stringMatching(/a line was lost/)]);
  });

  test.each([false, true])(
    'is no value on either side of a copy (restart: %s)',
    async (restart) => {
      const heard = warnings();
      append('a\norder 7 amo');
      let lines = follow();
      await lines.take(1);
      if (restart) await lines.stop();
      copyFileSync(log, `${log}.1`);
      writeFileSync(log, 'unt 123456\nb\n');
      if (restart) lines = follow({ resumeFrom: lines.checkpoint });
      expect([await lines.take(1), lines.line]).toEqual([['b'], 2]);
      expect(heard).toEqual([
        expect.stringMatching(/a line was lost/),
        expect.stringMatching(/"unt 123456", is left out/),
      ]);
    },
  );
});

describe('another live log beside it', () => {
  const writeNeighbour = () => (tick(), fs.appendFileSync(beside('app-2.log'), 'banner\nother\n'));

  test.each(ROTATIONS)('is ignored by a restart after the log is %s', async (_, move) => {
    writeNeighbour();
    tick();
    append('banner\n');
    const options = await stoppedAfter(1);
    append('a\n');
    move();
    append('b\n');
    writeNeighbour();
    expect(await follow(options).take(2)).toEqual(['a', 'b']);
  });

  test('is ignored on a truncation', async () => {
    append('banner\n');
    const lines = follow();
    await lines.take(1);
    append('a\n');
    copyFileSync(log, `${log}.1`);
    writeFileSync(log, 'b\n');
    writeNeighbour();
    expect(await lines.take(2)).toEqual(['a', 'b']);
  });

  test('does not stand in for a file that is gone', async () => {
    writeNeighbour();
    tick();
    append('banner\n');
    const options = await stoppedAfter(1);
    writeFileSync(log, 'b\n');
    writeNeighbour();
    expect(await follow(options).take(1)).toEqual(['file-changed']);
  });
});

describe('a banner at the top of every file', () => {
  const cases = ROTATIONS.flatMap(([how, move]) =>
    ['a restart', 'a running reader'].map((who) => ({ how, move, who })),
  );

  test.each(cases)('does not mislead $who when the log is $how', async ({ move, who }) => {
    writeFileSync(`${log}.2`, 'banner\nolder\n');
    tick();
    append('banner\n');
    let lines = follow();
    await lines.take(1);
    if (who === 'a restart') await lines.stop();
    tick();
    append('a\n');
    move();
    append('banner\nb\nc\n');
    if (who === 'a restart') lines = follow({ resumeFrom: lines.checkpoint });
    expect(await lines.take(4)).toEqual(['a', 'banner', 'b', 'c']);
  });

  test('does not send a restart back to an older file, or to a backup', async () => {
    writeFileSync(`${log}.2`, 'banner\nolder\n');
    append('banner\n');
    const options = await stoppedAfter(1);
    tick();
    append('a\n');
    copyFileSync(log, `${log}.1`);
    append('b\n');
    expect(await follow(options).take(2)).toEqual(['a', 'b']);
  });

  test('does not hide that the lines after it are gone', async () => {
    append('banner\na\n');
    const options = await stoppedAfter(1);
    writeFileSync(log, 'banner\nb\nc\n');
    expect(await follow(options).take(1)).toEqual(['file-changed']);
  });
});
