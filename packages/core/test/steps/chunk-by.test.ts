import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Seq } from '@seq/core';
import { ErrSeq, fatal } from '@seq/err';
import { readLines, saveRejects } from '@seq/io';
import { err, ok } from 'neverthrow';
import { expect, onTestFinished, test } from 'vitest';
import { outline } from '../support.js';

const LOG = ' orphan\nfirst\n at a\n at b\nsecond\nthird\n at c\n';
const ENTRIES = [[' orphan'], ['first', ' at a', ' at b'], ['second'], ['third', ' at c']];
const starts = (line: string) => !line.startsWith(' ');
const lines = (resumeFrom?: any) => readLines(Buffer.from(LOG), { resumeFrom });

test('groups each entry with the lines that continue it', async () => {
  expect(await lines().splitBefore(starts).collect()).toEqual(ok(ENTRIES));
  expect(Seq.empty<string>().splitBefore(starts).collect()).toEqual([]);
  expect(
    Seq.of(undefined, null)
      .splitBefore(() => true)
      .collect(),
  ).toEqual([[undefined], [null]]);
});

test('a group, and an error made of it, have the position of its first line', async () => {
  const entries = lines().splitBefore(async (line) => starts(line));
  const found = await entries.withPosition().orThrow().collect();
  expect(found.map(({ at }) => [at?.line, at?.raw])).toEqual([
    [1, ' orphan'],
    [2, 'first'],
    [5, 'second'],
    [6, 'third'],
  ]);
  const long = entries.andThen((entry) => (entry.length > 1 ? err('long') : ok(entry)));
  const { errors } = (await long.locateErrors().partition())._unsafeUnwrap();
  expect(errors.map(({ at }) => at?.line)).toEqual([2, 6]);
});

test('a file of rejects keeps every line of an entry', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'seq-entries-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'rejects.log');
  const checked = lines()
    .splitBefore(starts)
    .andThen((entry) => (entry.length > 1 ? err('long') : ok(entry)));
  expect(await checked.pipe(saveRejects(path)).count()).toEqual(ok(2));
  expect(readFileSync(path, 'utf8')).toBe('first\n at a\n at b\nthird\n at c\n');
});

test('resumes with the entry after a checkpoint', async () => {
  const marked = await lines().splitBefore(starts).withCheckpoint().orThrow().collect();
  expect(marked).toHaveLength(ENTRIES.length);
  for (const [index, { checkpoint }] of marked.entries()) {
    expect(await lines(checkpoint).splitBefore(starts).collect()).toEqual(
      ok(ENTRIES.slice(index + 1)),
    );
  }
});

test('an error that overtakes an entry has its line, and no checkpoint to lose the entry by', async () => {
  const found = await lines()
    .andThen((line) => (line === ' at b' ? err('bad') : ok(line)))
    .splitBefore(starts)
    .orElse((_, at) => ok(at?.line))
    .withCheckpoint()
    .orThrow()
    .take(3)
    .collect();
  expect(found.map(({ value, checkpoint }) => [value, !!checkpoint])).toEqual([
    [[' orphan'], true],
    [4, false],
    [['first', ' at a'], true],
  ]);
});

test('a fatal error drops the entry that it may have cut short', () => {
  const cut = ErrSeq.from([ok('a'), ok('b'), ok(' c'), fatal('cut')]);
  expect(outline(cut.splitBefore(starts))).toEqual([['a'], 'fatal:cut']);
});

test('refuses what is no predicate', () => {
  expect(() => Seq.of(1).splitBefore(1 as any)).toThrow(/splitBefore: expected a function, got 1/);
  const later: any = async () => true;
  expect(() => Seq.of(1).splitBefore(later).collect()).toThrow(/a sync callback/);
});
