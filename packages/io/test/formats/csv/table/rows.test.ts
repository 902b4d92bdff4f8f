import { readCsv, type CsvOptions } from '@seq/io';
import { describe, expect, test } from 'vitest';
import { brief, entries, firstError, raw, stalled, utf8 } from '../../../read/support.js';

const read = (text: string, options?: CsvOptions) => readCsv(utf8(text), options);
const rows = (text: string, options?: CsvOptions) => brief(read(text, options));
const arrays = (text: string, options?: CsvOptions) => rows(text, { header: false, ...options });

describe('quoting', () => {
  test('quoted fields hold delimiters, quotes and line ends, untouched', async () => {
    expect(await arrays('"a,b","say ""hi""","x\r\ny\rz\n", c ,""\n')).toEqual([
      ['a,b', 'say "hi"', 'x\r\ny\rz\n', ' c ', ''],
    ]);
  });

  test('a quote opens only at the start of a field', async () => {
    expect(await arrays('5" pipe, "b"\n')).toEqual([['5" pipe', ' "b"']]);
  });

  test('a row has the line on which it starts, and all its text', async () => {
    const all = await entries(read('a,b\n\n1,"x\r\n\r\ny"\n2,z\n'));
    expect(all.map(({ at }) => at)).toEqual([
      { source: '<bytes>', record: 1, line: 3, raw: '1,"x\r\n\r\ny"' },
      { source: '<bytes>', record: 2, line: 6, raw: '2,z' },
    ]);
  });

  test.each([
    ['text after a closing quote', '1,"x" y\n2,z', ['text-after-quote@2', ['2', 'z']]],
    ['an unclosed quote', '1,"x\n2,y\n3,z', ['unclosed-quote@2', ['2', 'y'], ['3', 'z']]],
    ['one that a later row seems to close', '1,"x\n2,"y"', ['unclosed-quote@2', ['2', 'y']]],
    ['a lone quote at the end', '1,x\n"', [['1', 'x'], 'unclosed-quote@3']],
    ['a wrong count over two lines', '1,"x\ny",z\n2,w', ['field-count@2', ['2', 'w']]],
    ['too few and too many', '1\n1,2,3\n1,2', ['field-count@2', 'field-count@3', ['1', '2']]],
  ])('%s costs one record', async (_, text, expected) => {
    expect((await arrays(`a,b\n${text}`)).slice(1)).toEqual(expected);
  });

  test('a quote is followed for maxRecordBytes and no further', async () => {
    const text = 'a,b\n1,"é\nyy"\n2,z\n';
    expect(await arrays(text, { maxRecordBytes: 9 })).toContainEqual(['1', 'é\nyy']);
    expect((await arrays(text, { maxRecordBytes: 8 })).slice(1)).toEqual([
      'unclosed-quote@2',
      'field-count@3',
      ['2', 'z'],
    ]);
    expect((await firstError(read(text, { maxRecordBytes: 8 }))).message).toContain(
      'maxRecordBytes',
    );
  });

  test('a field may span many chunks', async () => {
    const field = 'é, and a line\r\n'.repeat(50_000);
    expect(await arrays(`1,"${field}"\n2,x\n`)).toEqual([
      ['1', field],
      ['2', 'x'],
    ]);
  });

  test('quote names another character, or none', async () => {
    expect(await arrays(`'a,''b',"c\n`, { quote: "'" })).toEqual([["a,'b", '"c']]);
    expect(await arrays('"a\t"b" c\n', { quote: false })).toEqual([['"a', '"b" c']]);
  });
});

describe('the delimiter', () => {
  test.each([
    ['decimal commas', 'a;b\n1,5;2,5\n3,5;4,5\n', { a: '1,5', b: '2,5' }],
    ['a comma in the header too', 'a,x;b\n1,5;2\n3,5;4\n', { 'a,x': '1,5', b: '2' }],
    ['one column of decimal commas', 'a\n1,5\n2\n3,25\n', { a: '1,5' }],
    ['others within quotes', '"a;b;c",d\n"1;2;3",4\n', { 'a;b;c': '1;2;3', d: '4' }],
    ['commas in tabbed text', 'a\tb\nx, y\tz, w\n', { a: 'x, y', b: 'z, w' }],
    ['one column with a stray semicolon', 'a\nx;y\nz\nw\n', { a: 'x;y' }],
    ['a header that only resembles a sep line', '"sep="\nx\n', { 'sep=': 'x' }],
    ['a sep line', '"sep=;"\na,b;c\n1,2;3\n', { 'a,b': '1,2', c: '3' }],
  ])('is not fooled by %s', async (_, text, first) => {
    expect((await rows(text))[0]).toEqual(first);
  });

  test('is not fooled by decimal commas without a header', async () => {
    expect((await arrays('1,5;2,5\n3,5;4,5\n'))[0]).toEqual(['1,5', '2,5']);
  });

  test('two that fit equally are fatal, until one is given', async () => {
    const text = 'a,b;c\nx,y;z\n';
    expect(await firstError(read(text))).toMatchObject({
      kind: 'ambiguous-delimiter',
      message: expect.stringContaining('`delimiter`'),
    });
    expect(await rows(text, { delimiter: ';' })).toEqual([{ 'a,b': 'x,y', c: 'z' }]);
  });

  test.each([',', ';'])('a title above a table with %j is never read as its header', async (d) => {
    const text = `Report\na${d}b\n1${d}2\n`;
    expect(await rows(text)).toEqual([{ a: '1', b: '2' }]);
    expect((await firstError(read(text, { skipLines: 0 }))).message).toContain('`skipLines`');
    expect(await rows(text, { skipLines: 1 })).toEqual([{ a: '1', b: '2' }]);
  });

  test('a title that is just the name of the one column is never read as the header', async () => {
    const text = 'Total\n\nid,total\n1,5\n';
    const columns = { total: 'number' } as const;
    expect((await firstError(read(text, { columns }))).message).toMatch(/lines 1 and 3.*skipLines/);
    expect(await rows(text, { columns, skipLines: 1 })).toEqual([{ total: 5 }]);
  });

  test('a live stream need not wait for a sample', async () => {
    expect(await brief(readCsv(stalled('a;b\n1;2\n')).take(1))).toEqual([{ a: '1', b: '2' }]);
  });
});

describe('the header', () => {
  test('an empty file and a bare header have no rows', async () => {
    expect([await rows(''), await rows('\n\n'), await rows('a,b')]).toEqual([[], [], []]);
  });

  test('duplicates are fatal, and your own names are the way out', async () => {
    const text = 'id,x,id,y,x,id\n1,2,3,4,5,6\n';
    expect(await firstError(read(text))).toMatchObject({
      kind: 'duplicate-headers',
      names: ['id', 'x'],
      message: expect.stringContaining('"id", "x"'),
    });
    expect(await rows(text, { skipLines: 1, header: [...'abcdef'] })).toEqual([
      { a: '1', b: '2', c: '3', d: '4', e: '5', f: '6' },
    ]);
  });

  test('one that cannot be read is fatal', async () => {
    expect(await rows('a,"b\n1,2\n')).toEqual(['fatal invalid-header']);
    expect(await brief(readCsv(raw('a,\xff\n1,2'), { encoding: 'utf-8' }))).toEqual([
      'fatal invalid-header',
    ]);
  });

  test('__proto__ and constructor are ordinary keys', async () => {
    const text = '__proto__,constructor,7\nx,y,z\n';
    const columns = { ['__proto__']: 'string', constructor: 'string', 7: 'string' } as const;
    for (const [row] of [await rows(text), await rows(text, { columns })]) {
      expect(JSON.stringify(row)).toBe('{"7":"z","__proto__":"x","constructor":"y"}');
      expect(Object.getPrototypeOf(row)).toBe(Object.prototype);
    }
  });

  test('a nameless last column is dropped, but never with a value in it', async () => {
    const row = { a: '1', b: '2' };
    expect(await rows('a,b,\n1,2,\n1,2\n1,2,3\n')).toEqual([row, row, 'field-count@4']);
    expect(await rows('a,,b\n1,x,2\n')).toEqual([{ ...row, '': 'x' }]);
  });

  test('rows that end in a delimiter are read despite a footer, unless a value follows it', async () => {
    const text = 'a,b\n1,2,\nRows: 2\n';
    const expected = [{ a: '1', b: '2' }, 'field-count@3'];
    expect(await rows('a,b\n1,2,\n1,2,345\n')).toEqual(['field-count@2', 'field-count@3']);
    expect(await rows(text)).toEqual(expected);
    expect(await rows(text, { columns: { a: 'string', b: 'string' } })).toEqual(expected);
  });

  test('one row with an extra empty field is an error, as a stray comma may have shifted it', async () => {
    expect(await rows('a,b\nTea, green,\nJam,\n')).toEqual(['field-count@2', { a: 'Jam', b: '' }]);
  });
});

describe('blank rows', () => {
  const text = 'a,b\n\n  \n,\n , ,,\n"",""\n1,2\n';

  test('are skipped, unless their cells are quoted', async () => {
    expect(await rows(text)).toEqual([
      { a: '', b: '' },
      { a: '1', b: '2' },
    ]);
  });

  test('are kept on request, at the width of the table', async () => {
    const kept = await rows(text, { skipBlankRows: false });
    expect(kept).toEqual([...Array(5).fill({ a: '', b: '' }), { a: '1', b: '2' }]);
  });
});

test.each([
  { delimiter: '' },
  { delimiter: ':\n' },
  { delimiter: '"' },
  { quote: '\n' },
  { header: ['a', 'a'] },
  { header: 'yes' },
  { header: false, columns: { a: 'string' } },
  { columns: {} },
  { columns: ['a'] },
  { columns: { a: 'int' } },
  { columns: { a: { type: 'date', dateOrder: 'dym' } } },
  { decimal: ';' },
])('readCsv refuses %j at the call', (options) => {
  expect(() => readCsv('file', options as never)).toThrow(TypeError);
});
