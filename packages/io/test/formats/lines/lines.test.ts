import { readJsonLines, readLines } from '@seq/io';
import { describe, expect, test } from 'vitest';
import { brief, chunked, entries, firstError, raw, stalled, utf8 } from '../../read/support.js';

describe('readLines', () => {
  test.each([
    ['', []],
    ['\n', ['']],
    ['a', ['a']],
    ['a\r', ['a']],
    ['a\n\n', ['a', '']],
    ['a\nb\r\nc\rd\n\r\r\ne', ['a', 'b', 'c', 'd', '', '', 'e']],
    ['a\u2028b\u2029c\u0085d\n', ['a\u2028b\u2029c\u0085d']],
    [' a \t\n', [' a \t']],
  ])('splits %j', async (text, lines) => {
    expect(await brief(readLines(utf8(text)))).toEqual(lines);
    expect(await brief(readLines(chunked(utf8(text))))).toEqual(lines);
  });

  test('skipLines passes over lines of any kind, which keep their numbers', async () => {
    const bytes = raw(`\xcf\xf0\xe8\xe2\xe5\xf2\n${'x'.repeat(99)}\nRos\xc3\xa9\n`);
    expect(await entries(readLines(bytes, { skipLines: 2, maxRecordBytes: 9 }))).toEqual([
      { value: 'Rosé', at: { source: '<bytes>', record: 1, line: 3, raw: 'Rosé' } },
    ]);
    expect(await brief(readLines(bytes, { skipLines: 9 }))).toEqual([]);
  });

  test('maxRecordBytes counts bytes, without the line end', async () => {
    const lines = readLines(utf8('abcd\r\nabcde\néé\nééa\nlast line'), { maxRecordBytes: 4 });
    const tooLong = (line: number) => `record-too-long@${line}`;
    expect(await brief(lines)).toEqual(['abcd', tooLong(2), 'éé', tooLong(4), tooLong(5)]);
    expect(await firstError(lines)).toEqual({
      kind: 'record-too-long',
      message: expect.stringContaining('maxRecordBytes'),
      at: { source: '<bytes>', record: 2, line: 2 },
    });
  });

  test('reads lines that are longer than a chunk', async () => {
    const lines = ['a', 'é'.repeat(400_000), 'b'.repeat(70_000), 'c'];
    expect(await brief(readLines(utf8(lines.join('\r\n'))))).toEqual(lines);
  });

  test('a live stream gives each line as it comes', async () => {
    const lines = readLines(stalled('a\n', 'Thé\n', 'unfinished')).take(2);
    expect(await brief(lines)).toEqual(['a', 'Thé']);
  });

  test('a position survives later steps, concurrent ones too', async () => {
    const text = Array.from({ length: 20_000 }, (_, n) => `line ${n + 1}\n`).join('');
    const wrong = readLines(utf8(text))
      .map(async (line) => line, { concurrency: 50 })
      .withPosition()
      .filter(({ value, at }) => at?.raw !== value || value !== `line ${at.line}`);
    expect(await brief(wrong)).toEqual([]);
  });

  test.each([
    [{ skipLines: -1 }, RangeError],
    [{ maxRecordBytes: 0 }, RangeError],
    [{ encoding: 'klingon' }, RangeError],
    [{ lastLine: 'maybe' }, TypeError],
    [{ onProgress: 1 }, TypeError],
    [{ signal: {} }, TypeError],
    ['utf8', TypeError],
  ])('refuses the options %j at the call', (options, type) => {
    expect(() => readLines('file', options as never)).toThrow(type);
  });
});

describe('readJsonLines', () => {
  test('skips blank lines but counts them, and goes on after a bad one', async () => {
    const all = await entries(readJsonLines(utf8('1\n\n \t\n{oops\nnull\n[1]\n'), { name: 'log' }));
    expect(all.map(({ at }) => at)).toEqual([
      { source: 'log', record: 1, line: 1, raw: '1' },
      { source: 'log', record: 2, line: 4, raw: '{oops' },
      { source: 'log', record: 3, line: 5, raw: 'null' },
      { source: 'log', record: 4, line: 6, raw: '[1]' },
    ]);
    expect(all.map(({ value, error }) => error?.kind ?? value)).toEqual([
      1,
      'invalid-json',
      null,
      [1],
    ]);
  });

  test('a record error is plain JSON, without a stack', async () => {
    const error = await firstError(readJsonLines(utf8('nope')));
    expect(JSON.parse(JSON.stringify(error))).toEqual(error);
    expect(error).not.toHaveProperty('stack');
  });

  test.each([
    '[\n{"a":1},\n{"a":2}\n]',
    '[{"a":1},\n{"a":2}]',
    '\n{\n  "a": 1\n}',
    '[1,\n2]',
    '{"a":[\n{"x":1}\n]}',
  ])('says that %j is not JSON Lines, and cannot be skipped', async (text) => {
    expect(await firstError(readJsonLines(utf8(text)).skipErrors())).toMatchObject({
      kind: 'not-json-lines',
      message: expect.stringContaining('not JSON Lines'),
    });
  });

  test('a cut first line is only a bad record', async () => {
    expect(await brief(readJsonLines(utf8('[1,2\n[3,4]\n')))).toEqual(['invalid-json@1', [3, 4]]);
  });
});
