import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import {
  readJsonArray,
  readJsonLines,
  saveRejects,
  splitFile,
  type JsonArrayOptions,
  type JsonArrayReadError,
  type JsonLineError,
  type UnsafeIntegerError,
} from '@seq/io';
import type { AsyncErrSeq } from '@seq/err';
import { err, ok } from 'neverthrow';
import { describe, expect, expectTypeOf, test } from 'vitest';
import {
  brief,
  checkpoints,
  chunked,
  entries,
  firstError,
  raw,
  scratch,
  stalled,
  utf8,
} from '../../read/support.js';

const write = scratch();
const read = (text: string, options?: JsonArrayOptions) => readJsonArray(utf8(text), options);

describe('elements', () => {
  test('have their own line and text', async () => {
    const all = await entries(read('\n[\r\n  {\r  "a": "],\\""\n  } ,\n\n  2, [3]\n]\n'));
    expect(all.map(({ value, at }) => [value, at!.record, at!.line, at!.raw])).toEqual([
      [{ a: '],"' }, 1, 3, '{\r  "a": "],\\""\n  }'],
      [2, 2, 7, '2'],
      [[3], 3, 7, '[3]'],
    ]);
    expect(await brief(read(' [ \n ] '))).toEqual([]);
  });

  test.each<[string, unknown[]]>([
    ['[1,\n{"a":oops},\n3]', [1, 'invalid-json@2', 3]],
    ['[1,\n"a\nb",\n3 4,5]', [1, 'invalid-json@2', 'invalid-json@4', 5]],
    ['[1,\n,2,\n]', [1, 'invalid-json@2', 2, 'invalid-json@3']],
    ['[{"a":1],2]', ['invalid-json@1', 2]],
  ])('one that is not JSON is a record error: %j', async (text, expected) => {
    expect(await brief(read(text))).toEqual(expected);
  });

  test('maxRecordBytes limits each, not the line', async () => {
    const long = JSON.stringify({ text: 'é"],\\'.repeat(20_000) });
    const text = `["ééé",${long},"éééé",\n"123456"${' '.repeat(40_000)}]`;
    expect(await brief(read(text, { maxRecordBytes: 8 }))).toEqual([
      'ééé',
      'record-too-long@1',
      'record-too-long@1',
      '123456',
    ]);
    expect((await brief(read(text)))[1]).toEqual(JSON.parse(long));
  });

  test.each(['utf8', 'utf16le'] as const)(
    'a long string of %s may be cut anywhere',
    async (encoding) => {
      for (let shift = 0; shift < 10; shift++) {
        const values = ['x'.repeat(shift) + '😀\\"é'.repeat(5000), 1];
        const bytes = Buffer.from(`\ufeff${JSON.stringify(values)}`, encoding);
        expect(await brief(readJsonArray(bytes))).toEqual(values);
      }
    },
  );

  test('come as a live stream gives them', async () => {
    expect(await readJsonArray(stalled('[\n{"a":1},{"a"')).first()).toEqual(ok({ a: 1 }));
  });
});

describe('encodings', () => {
  test('are detected or given, as for lines', async () => {
    const text = '[{"name":"Crème brûlée"},"thé"]';
    for (const bytes of [raw(text), Buffer.from(text, 'utf16le'), gzipSync(text)]) {
      expect(await brief(readJsonArray(bytes))).toEqual(JSON.parse(text));
    }
    // The second bytes of these characters are a backslash and a bracket.
    const japanese = raw('["\x83\x5c\x83\x5d","\x83\x5c"]');
    expect(await brief(readJsonArray(japanese, { encoding: 'shift_jis' }))).toEqual(['ソゾ', 'ソ']);
    expect(await brief(readJsonArray(raw('[1,\n"\xd5\xeb\xe5\xe1"]')))).toEqual([
      1,
      'fatal unknown-encoding@2',
    ]);
  });

  test('a bad byte spoils one element, whose bytes are kept', async () => {
    const bytes = raw('{"\xff":0,"data":["\xc3\xa9", {"a":"\xff",\n"b":"\xc3\xa9"} ,3]}');
    const rows = readJsonArray(bytes, { path: 'data', encoding: 'utf-8' });
    expect(await brief(rows)).toEqual(['é', 'invalid-bytes@1', 3]);
    const rejects = write('');
    await rows.pipe(saveRejects(rejects)).count();
    expect(readFileSync(rejects, 'latin1')).toBe('{"data":[\n{"a":"\xff",\n"b":"\xc3\xa9"}\n]}\n');
  });
});

describe('path', () => {
  const text =
    '{"meta":{"data":[0],"s":"}"},\n"d\\u0061ta":{"a.b":[[1],[2,\n3]],"items":[4]},"next":[5]}';

  test.each<[JsonArrayOptions['path'], unknown[]]>([
    ['data.items', [4]],
    [
      ['data', 'a.b', 1],
      [2, 3],
    ],
    [['data', 'a.b', '0'], [1]],
    ['next', [5]],
  ])('%j', async (path, values) => {
    expect(await brief(read(text, { path }))).toEqual(values);
  });

  test.each<[string, JsonArrayOptions['path'], string]>([
    [text, undefined, 'the document is an object: for its array pass `path: "next"`'],
    [text, 'data', 'pass `path: ["data","a.b"]`'],
    [text, 'data.item', '"data" has no "item" (its keys are "a.b", "items")'],
    [text, 'next.1', 'it is an array of length 1'],
    ['{"data":null}', 'data', '"data" is neither an array nor an object'],
    ['{"id":1}\n{"id":2}\n', undefined, 'use readJsonLines'],
    ['id,name\n', undefined, 'neither an array nor an object'],
    [' \n', undefined, 'the file is empty'],
  ])('where there is no array, the error shows the way (%#)', async (text, path, message) => {
    expect(await firstError(read(text, { path }))).toMatchObject({
      kind: 'not-json-array',
      message: expect.stringContaining(message),
    });
  });

  test('what it passes over may be of any size', async () => {
    const text = JSON.stringify({ before: Array(20_000).fill('x'), data: [1] });
    expect(await brief(read(text, { path: 'data', maxRecordBytes: 10 }))).toEqual([1]);
  });

  test('skipLines passes over a guard line', async () => {
    expect(await brief(read(")]}',\n[1,x]", { skipLines: 1 }))).toEqual([1, 'invalid-json@2']);
  });
});

describe('a broken document is fatal, after its whole elements', () => {
  test.each<[string, unknown[], number, string]>([
    ['[1,\n2', [1], 2, 'cut short'],
    ['[1,\n{"a":2}', [1, { a: 2 }], 2, 'cut short'],
    ['[1,\n{"a":"2},\n3,\n4]', [1], 2, 'a quote or a bracket is not closed'],
    ['[1,\n"a":2}]', [1], 2, 'expected a comma or "]", got ":"'],
    ['[[1]]\n[[2]]\n', [[1]], 2, 'use readJsonLines'],
    ['{"data":[1],\n"next":', [1], 2, 'cut short'],
    ['{"data":[1],\n2]}', [1], 2, 'expected a key'],
    ['{"data":[1],\n"data":[2]}', [1], 2, 'comes twice'],
  ])('%j', async (text, values, line, message) => {
    const rows = read(text, { path: text.startsWith('{') ? 'data' : undefined });
    expect(await brief(rows)).toEqual([...values, `fatal corrupt-json@${line}`]);
    expect((await firstError(rows.skipErrors())).message).toContain(message);
  });

  test('a source that fails gives its own error', async () => {
    const cut = gzipSync(JSON.stringify([1, 2, 3])).subarray(0, -4);
    expect((await brief(readJsonArray(cut))).at(-1)).toBe('fatal corrupt-gzip');
  });
});

describe('rejects', () => {
  test.each<[string, JsonArrayOptions]>([
    ['@', {}],
    ['header\n{"a":[0,{"b":@}]}', { path: 'a.1.b', skipLines: 1 }],
  ])('are an array that the same options read: %j', async (frame, options) => {
    const rejects = write('');
    const rows = read(frame.replace('@', '[1, {\n"n": oops}, -3, 4]'), options);
    const checked = rows.andThen((n) => (n === -3 ? err('negative') : ok(n)));
    expect(await checked.pipe(saveRejects(rejects)).collect()).toEqual(ok([1, 4]));
    const mended = readFileSync(rejects, 'utf8').replace('oops', '2');
    expect(await brief(read(mended, options))).toEqual([{ n: 2 }, -3]);
  });

  test('the note for an element that was too long is a bad element', async () => {
    const rejects = write('');
    await read('["too long", x]', { maxRecordBytes: 4, name: 'a"[.json' })
      .pipe(saveRejects(rejects))
      .count();
    expect(readFileSync(rejects, 'utf8')).toContain('too long to keep');
    expect(await brief(readJsonArray(rejects))).toEqual(['invalid-json@2', 'invalid-json@3']);
  });
});

describe('checkpoints', () => {
  const items = Array.from({ length: 3000 }, (_, id) => ({
    id,
    name: id % 7 ? 'tea' : 'Crème thé',
  }));
  const pretty = JSON.stringify({ items, more: false }, null, 2);

  test.each<[string, Uint8Array]>([
    ['pretty', utf8(pretty)],
    ['on one line', utf8(JSON.stringify({ items }))],
    ['Windows-1252', raw(pretty)],
    ['UTF-16', Buffer.from(`\ufeff${pretty}`, 'utf16le')],
    ['gzip', gzipSync(pretty)],
  ])('go on with the next element: %s', async (_, bytes) => {
    const path = write(bytes);
    const whole = await entries(readJsonArray(path, { path: 'items' }));
    const saved = await checkpoints(readJsonArray(path, { path: 'items' }));
    for (const index of [0, 1, 1500, 2998, 2999]) {
      for (const source of [path, chunked(bytes, [5000])]) {
        const rest = readJsonArray(source, { path: 'items', name: path, resumeFrom: saved[index] });
        expect(await entries(rest.take(3))).toEqual(whole.slice(index + 1, index + 4));
      }
    }
  });

  test('notice another file, and one that is cut', async () => {
    const resumeFrom = (await checkpoints(read(pretty, { path: 'items' })))[2000];
    const resumed = (text: string) =>
      firstError(readJsonArray(chunked(utf8(text), [5000]), { path: 'items', resumeFrom }));
    expect(await resumed(pretty.replace('"id": 2000', '"id": 9999'))).toMatchObject({
      kind: 'file-changed',
    });
    expect(await resumed(pretty.slice(0, 50_000))).toMatchObject({ kind: 'file-changed' });
    expect(await resumed(pretty.slice(0, -1))).toMatchObject({ kind: 'corrupt-json' });
    expect(() => readJsonLines('a', { resumeFrom })).toThrow(
      'a version 1 checkpoint of readJsonLines',
    );
  });
});

test('what an array cannot do fails at the call', async () => {
  const [shard] = (await splitFile(write('[1,\n2]\n'), 2))._unsafeUnwrap();
  // @ts-expect-error It takes no shard.
  expect(() => readJsonArray('a', { shard })).toThrow('an array cannot be split');
  for (const options of [
    { lastLine: 'hold' },
    { path: [-1] },
    { path: 1 },
    { bigIntegers: true },
    { encoding: 'iso-2022-jp' },
  ]) {
    expect(() => readJsonArray('a', options as never)).toThrow(
      `readJsonArray ${Object.keys(options)[0]}: expected`,
    );
  }
});

test('readJsonLines points to readJsonArray', async () => {
  for (const text of ['[\n1\n]', '[{"a":1},\n{"a":2}]', '{\n"data": []}']) {
    expect((await firstError(readJsonLines(utf8(text)))).message).toContain('readJsonArray');
  }
  const long = await firstError(readJsonLines(utf8('[1,2,3]'), { maxRecordBytes: 4 }));
  expect(long).toMatchObject({
    kind: 'record-too-long',
    message: expect.stringContaining('readJsonArray'),
  });
});

test('types', () => {
  expectTypeOf(readJsonArray('a', { path: 'data' })).toEqualTypeOf<
    AsyncErrSeq<unknown, JsonLineError | UnsafeIntegerError, JsonArrayReadError>
  >();
});
