import { readFileSync } from 'node:fs';
import { readCsv, saveRejects, type CsvOptions } from '@seq/io';
import { err, ok } from 'neverthrow';
import { expect, test } from 'vitest';
import { brief, chunked, firstError, scratch, utf8, type Records } from '../read/support.js';

const write = scratch();
const columns = { id: 'integer', n: 'number' } as const;

/** The text of the rejects of several files. A step refuses each row with the cell `MEND`. */
async function rejectsOf(texts: string[], options: CsvOptions, later = options): Promise<string> {
  const path = write('');
  const files = texts.map(
    (text, place) => readCsv(chunked(utf8(text), [64]), place ? later : options) as Records,
  );
  const rows = files
    .reduce((all, file) => all.concat(file))
    .andThen((row) => (Object.values(row as object).includes('MEND') ? err('bad') : ok(row)));
  (await rows.pipe(saveRejects(path)).count())._unsafeUnwrap();
  return readFileSync(path, 'utf8');
}

const mended = (text: string, options: CsvOptions) =>
  brief(readCsv(utf8(text.replaceAll('MEND', '7')), options));

test.each<[string, string, string, CsvOptions, unknown[]]>([
  [
    'decimal sign',
    'id;n\n1;1.5\nMEND;1.234\n',
    'id;n\n1;1,5\nMEND;1.234\n',
    { columns },
    [
      { id: 7, n: 1.234 },
      { id: 7, n: 1234 },
    ],
  ],
  [
    'decimal sign, with comments',
    'id;n\n1;1.5\nMEND;2.5\n',
    'id;n\n1;1,5\nMEND;1,234\n',
    { columns, comment: '#' },
    [
      { id: 7, n: 2.5 },
      { id: 7, n: 1.234 },
    ],
  ],
  [
    'delimiter',
    'a,b\nMEND,x\n',
    'sep=;\na;b\nMEND;y,z\n',
    {},
    [
      { a: '7', b: 'x' },
      { a: '7', b: 'y,z' },
    ],
  ],
  [
    'quoting',
    'a,b\nMEND,x\n',
    "a,b\n1,'c,d'\n2,'e,f'\nMEND,'y'\n",
    {},
    [
      { a: '7', b: 'x' },
      { a: '7', b: 'y' },
    ],
  ],
  [
    'order of columns',
    'a,b\nMEND,x\n',
    'b,a\ny,MEND\n',
    {},
    [
      { a: '7', b: 'x' },
      { a: '7', b: 'y' },
    ],
  ],
])(
  'rejects of a file with another %s are read only once they are split off',
  async (_, first, second, options, rows) => {
    const text = await rejectsOf([first, second], options);
    expect(await mended(text, options)).toEqual([rows[0], 'fatal invalid-header']);
    const at = text.lastIndexOf('# read as:');
    expect(await mended(text.slice(0, at), options)).toEqual([rows[0]]);
    expect(await mended(text.slice(at), options)).toEqual([rows[1]]);
  },
);

test('files that are written alike share one table, even if one shows less', async () => {
  const texts = ['id;n\n1;1,5\nMEND;1,234\n', '"id";"n"\nMEND;2\n', 'id;n\n1;"2,5"\nMEND;3,456\n'];
  const rows = await mended(await rejectsOf(texts, { columns }), { columns });
  expect(rows).toEqual([1.234, 2, 3.456].map((n) => ({ id: 7, n })));
});

const dated = { columns: { id: 'integer', day: 'date' } } as const;

test('so do headers that differ in case, and a first file that shows no date order', async () => {
  const options = { columns: { id: 'integer', day: 'date?' } } as const;
  const text = await rejectsOf(['id,day\nMEND,\n', 'ID,Day\nMEND,2024-01-02\n'], options);
  expect(await mended(text, options)).toEqual([
    { id: 7, day: null },
    { id: 7, day: '2024-01-02' },
  ]);
});

test("a date with two readings does not borrow the first file's order", async () => {
  const text = await rejectsOf(['id,day\nMEND,31/01/2024\n', 'id,day\n2,01/02/2024,x\n'], dated);
  expect((await mended(text.replace(',x', ''), dated)).at(-1)).toBe('fatal invalid-header');
});

test.each<[string, string, CsvOptions, CsvOptions]>([
  [
    'dateOrder',
    'id,day\nMEND,01/02/2024\n',
    { ...dated, dateOrder: 'dmy' },
    { ...dated, dateOrder: 'mdy' },
  ],
  ['header', 'MEND,x\n', { header: ['a', 'b'] }, { header: ['b', 'a'] }],
])('a file that is given another %s is a second table', async (_, file, options, later) => {
  const text = await rejectsOf([file, file], options, later);
  expect(await mended(text, options)).toEqual([expect.any(Object), 'fatal invalid-header']);
});

test('a second table is split off whole under skipLines', async () => {
  const options = { skipLines: 2 };
  const text = await rejectsOf(['T\nT\na,b\nMEND,x\n', 'T\nT\nb,a\ny,MEND\n'], options);
  const { message } = await firstError(readCsv(utf8(text), options));
  const line = Number(/on line (\d+)/.exec(message)![1]);
  const part = text.split('\n').slice(line - 1);
  expect(await mended(part.join('\n'), options)).toEqual([{ a: '7', b: 'y' }]);
});

test('the same reject at the same place in two nameless files is saved twice', async () => {
  expect(await rejectsOf(['a,b\nMEND,x\n', 'a,b\nMEND,x\n'], {})).toBe('a,b\nMEND,x\nMEND,x\n');
});

test('a second table is found below more rejects than are held back', async () => {
  const texts = [`id;n\n${'MEND;1.5\n'.repeat(9000)}`, 'id;n\n1;1,5\nMEND;1,234\n'];
  const rows = await mended(await rejectsOf(texts, { columns }), { columns });
  expect(rows.slice(8999)).toEqual([{ id: 7, n: 1.5 }, 'fatal invalid-header']);
});

test('a second table is not hidden by an unclosed quote above it', async () => {
  const text = await rejectsOf(['a,b\n1,"open\n', 'b,a\nMEND,5"\nMEND,x\n'], {});
  expect(await mended(text, {})).toEqual(['unclosed-quote@3', 'fatal invalid-header']);
});

test('a second table whose quoting a stream shows late is declared again', async () => {
  const late = `b,a\nMEND,x\n${'1,plain\n'.repeat(300)}1,'c,d'\n2,'e,f'\nMEND,'y'\n`;
  const text = await rejectsOf(['a,b\nMEND,x\n', late], {});
  const last = text.slice(text.lastIndexOf('# read as:'));
  expect(await mended(last, {})).toEqual([{ a: 'y', b: '7' }]);
});

test.each(['# read as: delimiter=comma,', '"# read as: delimiter=comma",""'])(
  'a second table is found when a spreadsheet has saved its line as %s',
  async (line) => {
    const text = `a,b\n${'1,2\n'.repeat(1500)}${line}\na,b\n3,4\n`;
    const error = await firstError(readCsv(utf8(text)));
    expect(error.message).toMatch(/second table starts on line 1502.*split the file/);
  },
);

test('with columns, the header in another order opens a second table in any file', async () => {
  const options = { columns: { from: 'string', to: 'string' } } as const;
  const text = `from,to\n${'Oslo,Ås\n'.repeat(1500)}to,from\nRome,Bari\n`;
  expect((await mended(text, options)).slice(1499)).toEqual([
    { from: 'Oslo', to: 'Ås' },
    'fatal invalid-header',
  ]);
  expect(await mended('x,o\no,x\n', {})).toEqual([{ x: 'o', o: 'x' }]);
});

test('names that differ only in case do not hide that two columns have changed places', async () => {
  const options = { columns: { id: 'integer', n: 'string', N: 'string' } } as const;
  const text = await rejectsOf(['id,n,N\nMEND,a,b\n', 'id,N,n\nMEND,b,a\n'], options);
  expect(await mended(text, options)).toEqual([{ id: 7, n: 'a', N: 'b' }, 'fatal invalid-header']);
});
