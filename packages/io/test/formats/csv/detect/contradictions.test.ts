import { readCsv, type CsvOptions } from '@seq/io';
import { describe, expect, test } from 'vitest';
import { arrays, detections, refusal, rows } from '../support.js';
import { brief, checkpoints, chunked, stalled, utf8 } from '../../../read/support.js';

/** The cells of each row, which must be the same from a file, from a stream and from a checkpoint. */
async function cells(text: string, options?: CsvOptions): Promise<unknown[]> {
  const whole = await rows(text, options);
  expect(await brief(readCsv(chunked(utf8(text), [500]), options))).toEqual(whole);
  const resumeFrom = (await checkpoints(readCsv(utf8(text), options))).at(-2);
  expect(await rows(text, { ...options, resumeFrom })).toEqual(whole.slice(-1));
  return whole.map((row) => (typeof row === 'string' ? row : Object.values(row!)));
}

describe('a backslash before a quote', () => {
  const pipe = 'id,x\n1,"5\\" pipe"\n';
  const filler = '2,plain\n'.repeat(1200);

  test.each(['C:\\temp\\new\\data', 'C:\\temp\\new', 'temp\\new', '\\\\nas\\temp', '\\\\server'])(
    'does not make escapes of a later %s',
    async (path) => {
      const text = `${pipe}${filler}3,${path}\n`;
      const read = await cells(text);
      expect([read[0], read.at(-1)]).toEqual([['1', '5" pipe'], 'text-after-quote@1203']);
      expect(await refusal(text)).toContain('`escape: false`');
      expect((await cells(text, { escape: false })).at(-1)).toEqual(['3', path]);
    },
  );

  test('nor of one in the next row', async () => {
    expect(await cells(`${pipe}2,temp\\new\n`)).toEqual([['1', '5" pipe'], 'text-after-quote@3']);
  });

  test.each(['a\\\\b', '\\N'])('does where %s shows a dump, also further down', async (cell) => {
    const text = `${pipe}2,a\\nb\n${'2,plain\n'.repeat(500)}3,${cell}\n${filler}4,c\\td\n`;
    const read = await cells(text);
    expect([read[1], read.at(-1)]).toEqual([
      ['2', 'a\nb'],
      ['4', 'c\td'],
    ]);
  });

  test('in one row does not halve the backslashes of many', async () => {
    const read = await cells(`${pipe}2,a\\\\b\n3,c\\\\d\n`);
    expect(read.slice(1)).toEqual(['text-after-quote@3', 'text-after-quote@4']);
  });

  test('in many rows is not outvoted by one path', async () => {
    const body = '2,"5\\" a\\\\b"\n'.repeat(3);
    const read = await cells(`id,x\n1,C:\\data\n${body}`);
    expect(read).toEqual([['1', 'C:\\data'], ...Array(3).fill(['2', '5" a\\b'])]);
  });
});

describe('a table with a space after each comma', () => {
  const stray = '7, ", 4\n8, 5, 4\n9, 6", 4\n';

  test.each(['', '1, "a", 2\n'])('does not join late rows, after %j', async (first) => {
    const text = `a, b, c\n${first}${'1, 2, 3\n'.repeat(1100)}${stray}1, 2, 3\n`;
    expect((await cells(text)).at(-2)).toMatch(/^unclosed-quote/);
    expect(await refusal(text)).toMatch(/lines 110\d to 110\d .*`spaceAroundQuotes: false`/);
  });

  test.each([998, 999, 1000, 1001])('is not made or unmade by line %i', async (line) => {
    const table = (usual: string, odd: string) =>
      `a,b\n${usual.repeat(line - 2)}${odd}${usual.repeat(9)}3, "x"\n`;
    expect((await cells(table('1,2\n', '1, 2\n'))).at(-1)).toEqual(['3', ' "x"']);
    expect((await cells(table('1, 2\n', '1,2\n'))).at(-1)).toEqual(['3', 'x']);
  });

  test('keeps no quotes in a value after early rows have made them text', async () => {
    const read = await cells(`a, b, c\n${stray}${'1, 2, 3\n'.repeat(200)}1, "x", 2\n`);
    expect([read[0], read.at(-1)]).toEqual([['7', ' "', ' 4'], 'text-after-quote@205']);
  });
});

describe('lines that each have all their fields', () => {
  const tsv =
    'name\tsize\tkind\npipe\t"big\tsteel\nrod\tthin\tiron\ntube\t12"\tbrass\nbar\tflat\ttin\n';

  test('are not joined by two stray quotes', async () => {
    expect(await cells(tsv)).toEqual(['unclosed-quote@2', ['bar', 'flat', 'tin']]);
    expect(await refusal(tsv)).toMatch(/lines 2 to 4 .*`quote: false`/);
    expect(await cells(tsv, { quote: false })).toHaveLength(4);
    expect(await cells('id,x\n1,"big\n2,12"\n3,c\n')).toEqual(['unclosed-quote@2', ['3', 'c']]);
  });

  test('nor across a short row, nor because two other stray quotes have paired up', async () => {
    expect((await cells(tsv.replace('\tiron', '')))[0]).toBe('unclosed-quote@2');
    const read = await cells(`${tsv}a\t"b\tc\nd\te\tf"\n`);
    expect([read[0], read.at(-1)]).toEqual(['unclosed-quote@2', 'field-count@6']);
  });

  test('are one row if the user or another field says that the file has quotes', async () => {
    const joined = ['pipe', 'big\tsteel\nrod\tthin\tiron\ntube\t12', 'brass'];
    expect((await cells(tsv, { quote: '"' }))[0]).toEqual(joined);
    expect((await cells(`${tsv}${'a\tb\tc\n'.repeat(500)}a\t"b"\tc\n`))[0]).toEqual(joined);
  });

  test.each([',', ';'])('nor in a table of text with %j between its cells', async (delimiter) => {
    const ditto = 'name,city,hair\nBob,",red\nEve,",fair\nAnn,Oslo,dark\n';
    for (const text of [tsv, ditto]) {
      const read = await cells(text.replace(/[\t,]/g, delimiter));
      expect(read).toEqual(['unclosed-quote@2', expect.any(Array)]);
    }
  });

  test.each(['\t', ',', ';'])(
    'nor where figures line up, beside a quoted cell: %j',
    async (sign) => {
      const text = 'id,title\n1,"Heroes"\n2,"Big\n3,Low\n4,12"\n5,End\n'.replaceAll(',', sign);
      expect((await cells(text)).slice(1)).toEqual(['unclosed-quote@3', ['5', 'End']]);
    },
  );

  test('are one row if their commas group thousands, in a file that quotes', async () => {
    const text = 'name,note,sum\n"Doe, J",x,5\nAnn,"Paid 1,200\nOwes 3,400",7\n';
    expect((await cells(text))[1]).toEqual(['Ann', 'Paid 1,200\nOwes 3,400', '7']);
  });

  test.each(['12 Main St\nOslo, Norway', 'Main St\n12, Oslo', 'Ann\nFlat 1, Main St\nOslo, N'])(
    'are one row if they read as the address %j',
    async (address) => {
      expect(await cells(`id,x\n1,"${address}"\n`)).toEqual([['1', address]]);
    },
  );
});

describe('single quotes', () => {
  test('leave no double quotes in a later value', async () => {
    const text = `id,x\n1,'a, b'\n${'2,c\n'.repeat(200)}3,"d"\n`;
    expect((await cells(text)).at(-1)).toBe('text-after-quote@203');
    expect(await refusal(text)).toContain('`quote`');
  });

  test.each([0, 1200])('in one row take no quotes off several rows %i lines on', async (gap) => {
    const text = `id,x\n1,'a, b'\n${'2,c\n'.repeat(gap)}3,'d'\n3,'d'\n`;
    expect((await cells(text)).at(-1)).toBe(`text-after-quote@${gap + 4}`);
    expect(await refusal(text)).toContain('`quote: "\'"`');
    expect((await cells(text, { quote: "'" })).at(-1)).toEqual(['3', 'd']);
  });

  test('in two rows are quotes everywhere', async () => {
    const text = `id,x\n1,'a'\n1,'a'\n2,'b, c'\n${'3,d\n'.repeat(500)}4,'O''Neil'\n`;
    expect((await cells(text))[0]).toEqual(['1', 'a']);
  });

  test('around every name are not outvoted by one row', async () => {
    const read = await cells(`'id','x'\n1,'a'\n2,"b"\n3,'c'\n`);
    expect(read).toEqual([['1', 'a'], 'text-after-quote@3', ['3', 'c']]);
  });
});

describe('a delimiter at the end of the rows', () => {
  test('is missed in a later row, which may have lost a cell', async () => {
    const text = `a,b,c\n${'1,2,3,\n'.repeat(150)}1,3,\n`;
    expect((await cells(text)).at(-1)).toBe('field-count@152');
    expect(await refusal(text)).toContain('`trailingDelimiter: true`');
    expect((await cells(text, { trailingDelimiter: true })).at(-1)).toEqual(['1', '3', '']);
  });

  test('may be left out after a value', async () => {
    const text = `a,b,c\n${'1,2,3,\n'.repeat(150)}4,5,6`;
    expect((await cells(text)).at(-1)).toEqual(['4', '5', '6']);
  });

  test('is not proved by one row among short ones', async () => {
    const read = await cells('a,b,c\nink,2\ncap,3\npen,1,200,\n', { ragged: 'pad' });
    expect(read.at(-1)).toBe('field-count@4');
  });
});

describe('text above text is no title', () => {
  test.each(['|', ';', ',', '\t'])('where the rows hold %j', async (sign) => {
    const text = `Product categories\nShoes|Men|Sale\nHats|Women|New\n`.replaceAll('|', sign);
    expect((await rows(text)).every((row) => typeof row === 'string')).toBe(true);
    expect(await refusal(text)).toMatch(/`skipLines`.*`delimiter`/);
  });

  test('where every line is followed by a blank one', async () => {
    expect(await refusal('Tags\n\nred;green\n\ntea;jam\n')).toContain('`skipLines`');
  });

  test('unless a spreadsheet has padded it', async () => {
    expect(await cells('All people,,\nname,city,land\nAnn,Oslo,N\n')).toEqual([
      ['Ann', 'Oslo', 'N'],
    ]);
  });
});

describe('the delimiter', () => {
  const decimals = '1;2,5\n'.repeat(20);

  test.each(['1;2;3,5', 'a,b;2'])('is not decided by the odd row %s', async (odd) => {
    expect(await arrays(`${decimals}${odd}\n`)).toEqual(['fatal ambiguous-delimiter']);
  });

  test('is not the comma of a title', async () => {
    expect(await cells(`Orders, March\nid;total\n${decimals}`)).toEqual(
      Array(20).fill(['1', '2,5']),
    );
  });

  test('does not win by giving more fields, except against punctuation', async () => {
    expect(await arrays('1,red;green;blue\n2,tea;jam;egg\n')).toEqual([
      'fatal ambiguous-delimiter',
    ]);
    expect((await arrays('1;Doe, J;5\n2;Roe, K;6\n'))[0]).toEqual(['1', 'Doe, J', '5']);
  });
});

describe('with columns, the header', () => {
  const optional = { type: 'string', ifAbsent: null } as const;
  const options = { columns: { name: 'string', email: optional, phone: optional } } as CsvOptions;
  const table = 'Name,Email,Phone\nAnn,a@b.no,12\nBob,b@b.no,13\n';

  test.each(['Name,Stock list,', 'Name', 'Name,Stock list\nDate,May\n', 'Name,Email,\nDate,May,'])(
    'is the row that has most of them, below %j',
    async (title) => {
      expect((await cells(`${title}\n${table}`, options))[0]).toEqual(['Ann', 'a@b.no', '12']);
    },
  );

  test('is not a title that matches only without its punctuation', async () => {
    const names = await cells(`Name:,Acme\n${table}`, { columns: { name: 'string' } });
    expect(names).toEqual([['Ann'], ['Bob']]);
  });

  test('is where skipLines says', async () => {
    const [heard] = await detections(`Name,x,y\n${table}`, { ...options, skipLines: 0 });
    expect(heard?.headerLine).toBe(1);
  });

  test('is never moved past records', async () => {
    const text = `Name,Email,City\nEve,e@b.no,Oslo\n${table}`;
    expect(await rows(text, options)).toEqual([
      { name: 'Eve', email: 'e@b.no', phone: null },
      'fatal invalid-header',
    ]);
    expect(await refusal(text, options)).toMatch(/line 3 .*`skipLines`/);
  });

  test('holds up no live stream that lacks an optional column', async () => {
    const live = readCsv(stalled('Name,Email\nAnn,a@b.no\n'), options);
    expect(await brief(live.take(1))).toEqual([{ name: 'Ann', email: 'a@b.no', phone: null }]);
  });
});
