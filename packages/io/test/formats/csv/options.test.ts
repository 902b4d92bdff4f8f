import { readCsv, readJsonLines, readLines, splitFile, type CsvOptions } from '@seq/io';
import { afterEach, describe, expect, expectTypeOf, test, vi } from 'vitest';
import { arrays, refusal, rows } from './support.js';
import { brief, chunked, entries, scratch, stalled, utf8 } from '../../read/support.js';

const write = scratch();

describe('comment', () => {
  test('passes over lines whatever they hold, and counts them as lines only', async () => {
    const text = '# a;b;"c\nid,x\n#"\n1,a # b\n# 1,2,3\n2,"c\n# d"\n#';
    const all = await entries(readCsv(utf8(text), { comment: '#' }));
    expect(all.map(({ value, at }) => [at?.record, at?.line, value])).toEqual([
      [1, 4, { id: '1', x: 'a # b' }],
      [2, 6, { id: '2', x: 'c\n# d' }],
    ]);
  });

  test('may have several characters, and is neither a blank row nor evidence', async () => {
    const options = { comment: '//', skipBlankRows: false, columns: { n: 'number' } } as const;
    expect(await rows('n;x\n//1.5;a\n//2.5;a\n1,5;/\n', options)).toEqual([{ n: 1.5 }]);
  });
});

describe('stopAt', () => {
  test.each([/^Total/, /^total$/gi, /Total/y])('%s ends the table before a row', async (stopAt) => {
    for (const last of ['Total,3', '"Total",3', 'Total,"open']) {
      const text = `Total,n\na,1\nb,2\n${last}\nc,4\n`;
      expect(await rows(text, { stopAt })).toEqual([
        { Total: 'a', n: '1' },
        { Total: 'b', n: '2' },
      ]);
    }
  });

  test('a line within quotes ends nothing', async () => {
    const text = 'a,"x\n\nTotal"\nb,y\n';
    expect(await arrays(text, { stopAt: /^Total/ })).toHaveLength(2);
    expect(await arrays(text, { stopAt: 'blank-row' })).toHaveLength(2);
  });

  test('a blank row ends the table only once it has begun', async () => {
    const stopAt = 'blank-row';
    expect(await rows('Report\n\na,b\n1,2\n,\nx,y\n', { stopAt })).toEqual([{ a: '1', b: '2' }]);
    expect(await arrays('\n\n1,2\n\n3,4\n', { stopAt })).toEqual([['1', '2']]);
  });

  test('the rows below have no say in the conventions', async () => {
    const options = { stopAt: /^Total/, columns: { n: 'number' } } as const;
    expect(await rows('x;n\na;1,5\nTotal;1.5\nb;2.5\n', options)).toEqual([{ n: 1.5 }]);
  });

  test('a stream is not read to its end', async () => {
    const records = readCsv(stalled('a,b\n1,2\nTotal,2\n'), { stopAt: /^Total/ });
    expect(await brief(records)).toEqual([{ a: '1', b: '2' }]);
  });
});

describe('ragged', () => {
  const text = 'a,b,c\n1\n1,2,3,4\n';
  const short = { a: '1', b: '', c: '' };

  test("'pad' fills short rows, and 'any' takes long ones too", async () => {
    expect(await rows(text, { ragged: 'pad' })).toEqual([short, 'field-count@3']);
    expect(await rows(text, { ragged: 'any' })).toEqual([short, { a: '1', b: '2', c: '3' }]);
  });

  test("arrays are padded to the first row, or with 'any' are as they are", async () => {
    expect((await arrays(text, { ragged: 'pad' })).slice(1)).toEqual([
      ['1', '', ''],
      'field-count@3',
    ]);
    expect(await arrays('x\n1;2;\n3;4;5\n', { ragged: 'any' })).toEqual([
      ['x'],
      ['1', '2', ''],
      ['3', '4', '5'],
    ]);
  });

  test('ragged rows are typed, and give evidence', async () => {
    const options = { ragged: 'any', columns: { a: 'number', b: 'integer?' } } as const;
    expect(await rows('a;b\n1,234;1\n1,5\n', options)).toEqual([
      { a: 1.234, b: 1 },
      { a: 1.5, b: null },
    ]);
  });
});

describe('escape', () => {
  const escape = '\\';

  test('reads the text format of PostgreSQL', async () => {
    const dump = '1\t"a\\tb\\r\\n\\\\\t\\N\n2\t\\\\N\t\n';
    expect(await arrays(dump, { escape, quote: false, nulls: ['\\N'] })).toEqual([
      ['1', '"a\tb\r\n\\', null],
      ['2', '\\N', ''],
    ]);
  });

  test('reads the output of MySQL, whose rows go on after an escaped line end', async () => {
    const dump = '1,"a\\"b\\\nc",x\\,y\\\n\\\nz\\0\n2,"d""e",\\\\\n';
    expect(await arrays(dump, { escape })).toEqual([
      ['1', 'a"b\nc', 'x,y\n\nz\0'],
      ['2', 'd"e', '\\'],
    ]);
  });

  test('another character only makes the next one text', async () => {
    expect(await arrays('a^,^n^^,\\n\n', { escape: '^' })).toEqual([['a,n^', '\\n']]);
    expect(await arrays('"a""b",c\n', { escape: '"' })).toEqual([['a"b', 'c']]);
  });

  test('an escape at the end of the file is an error', async () => {
    expect(await rows('a,b\n1,x\\', { escape })).toEqual(['unclosed-quote@2']);
    expect(await refusal('a,b\n1,x\\\n', { escape })).toContain('ends in an escape');
  });

  test('rows that never end are each one error, in linear time', async () => {
    const found = await rows(`a,b\n${'x\\\ny","z\n'.repeat(30_000)}`, { escape });
    expect(found.filter((row) => String(row).startsWith('unclosed-quote'))).toHaveLength(60_000);
  });
});

describe('renameDuplicates', () => {
  const renameDuplicates = true;

  test('numbers repeated names, past any that the header has', async () => {
    expect(await rows('x,x,x_2,x\n1,2,3,4\n', { renameDuplicates })).toEqual([
      { x: '1', x_3: '2', x_2: '3', x_4: '4' },
    ]);
  });

  test('columns can ask for the new names', async () => {
    const columns = { labels: 'string', labels2: 'string' } as const;
    expect(await rows('Title\nLabels;Labels\na;b\n', { renameDuplicates, columns })).toEqual([
      { labels: 'a', labels2: 'b' },
    ]);
  });
});

test('a delimiter may have several characters', async () => {
  expect(await rows('a||b\nx|y||"z||\n"\n || \n|||\n"q"|r\n', { delimiter: '||' })).toEqual([
    { a: 'x|y', b: 'z||\n' },
    { a: '', b: '|' },
    'text-after-quote@6',
  ]);
});

describe('nulls without columns', () => {
  const nulls = ['NA', ''];

  test('are null unless they are quoted', async () => {
    expect(await arrays('NA,"NA",,"", NA ,na\n', { nulls })).toEqual([
      [null, 'NA', null, '', null, 'na'],
    ]);
    expect(await rows('NA,b\nNA\n', { nulls, ragged: 'pad' })).toEqual([{ NA: null, b: null }]);
  });

  test('widen the type', async () => {
    const objects = await readCsv(utf8('a\nNA\n'), { nulls }).orThrow().collect();
    const lists = await readCsv(utf8('NA\n'), { nulls, header: false }).orThrow().collect();
    expectTypeOf(objects).toEqualTypeOf<Record<string, string | null>[]>();
    expectTypeOf(lists).toEqualTypeOf<(string | null)[][]>();
    expect([objects, lists]).toEqual([[{ a: null }], [[null]]]);
  });
});

const plain = `a,b\n${'1,2\n'.repeat(1000)}`;

test.each<[string, string, CsvOptions]>([
  ["`comment: '#'`", 'a,b\n1,2\n# note\n', { comment: '#' }],
  ["`comment: '#'`", '#,"note\na\n', { comment: '#' }],
  ['`stopAt`', 'a,b\n1,2\nTotal\n', { stopAt: /^Total/ }],
  ["`ragged: 'pad'`", 'a,b\n1,2\n3\n', { ragged: 'pad' }],
  ["`ragged: 'any'`", 'a,b\n1,2\n3,4,5\n', { ragged: 'any' }],
  ['`trailingDelimiter: true`', 'a,b\n1,2\n3,4,\n', { trailingDelimiter: true }],
  ["`escape: '\\\\'`", `${plain}3,"a\\"b"\n`, { escape: '\\' }],
  ["`escape: '\\\\'`", `${plain}3,a\\,b\n`, { escape: '\\' }],
  ['`spaceAroundQuotes: true`', `${plain}3,"a" \n`, { spaceAroundQuotes: true }],
  ['`spaceAroundQuotes: true`', `${plain}3, "a, b"\n`, { spaceAroundQuotes: true }],
  ['`quote: "\'"`', `${plain}3,'a, b'\n`, { quote: "'" }],
  ['`quote: false`', 'a,b\n1,"Big" Joe\n', { quote: false }],
  ['`renameDuplicates: true`', 'a,a\n1,2\n', { renameDuplicates: true }],
  ['`header: false`', '1,1,x\n2,3,y\n', { header: false }],
])('refusal %# names %s, which reads the file', async (option, text, options) => {
  expect(await refusal(text)).toContain(option);
  expect((await readCsv(utf8(text), options).count()).isOk()).toBe(true);
});

test('a total that its columns refuse names stopAt', async () => {
  expect(await refusal('id,n\n1,2\nTotal,2\n', { columns: { id: 'integer' } })).toContain(
    '`stopAt`',
  );
});

test('a file without a header is not told to skip its first row', async () => {
  const messages = [
    await refusal('1,1\n2,3\n'),
    await refusal('1,2\n', { columns: { a: 'string' } }),
  ];
  for (const message of messages) {
    expect(message).toContain('`header: false`');
    expect(message).not.toContain('skipLines');
  }
});

test.each([
  { comment: '' },
  { comment: true },
  { stopAt: 'Total' },
  { ragged: true },
  { escape: '\\\\' },
  { escape: '|', delimiter: '||' },
  { renameDuplicates: 'yes' },
  { nulls: 'NA' },
  { spaceAroundQuotes: 1 },
  { trailingDelimiter: 'drop' },
])('%j is refused at the call', (options) => {
  expect(() => readCsv('file', options as never)).toThrow(TypeError);
});

describe('an unknown option', () => {
  afterEach(() => void vi.restoreAllMocks());

  test.each([readCsv, readLines, readJsonLines])('of reader %# warns', async (read: any) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
    await brief(read(chunked(utf8('1\n')), { skipLines: 0, name: 'a' }));
    expect(warn).not.toHaveBeenCalled();
    await brief(read(utf8('1\n'), { skipLine: 1 }));
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/skipLine\b.*skipLines/)]]);
  });

  test("of splitFile warns, but not one of the reader's", async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
    await splitFile(write('a\n'), 1, { format: 'csv', nulls: [''], delimeter: ';' } as never);
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/delimeter.*delimiter/)]]);
  });
});
