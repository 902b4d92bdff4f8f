import { readCsv } from '@seq/io';
import { describe, expect, test } from 'vitest';
import { arrays, detections, given, guessed, refusal, rows } from '../support.js';
import { chunked, stalled, utf8 } from '../../../read/support.js';

const second = async (text: string, options = {}) =>
  (await rows(text, options)).map((row) =>
    typeof row === 'string' ? row : Object.values(row!)[1],
  );

describe('spaces around quotes', () => {
  test.each([
    ['before', 'id, city\n1, "Oslo"\n', ['Oslo']],
    ['after', 'id,city\n1,"Oslo" \n2,"Rome"\t\n', ['Oslo', 'Rome']],
    ['before a delimiter', 'id,city\n"1" ,"Oslo"\n', ['Oslo']],
    [
      'around delimiters and line ends',
      'id, city\n1, "Oslo, N"\n2, "a\nb" \n',
      ['Oslo, N', 'a\nb'],
    ],
    ['only after a later line', 'id,city\n1,"a\nb" \n', ['a\nb']],
    ['beside a quotation', 'id, x\n1, "Oslo"\n2, "Big" Joe\n', ['Oslo', ' "Big" Joe']],
    ['between tabs, which stay delimiters', 'id\tx\ty\n1\t "a"\t\n2\t\t"b"\n', ['a', '']],
  ])('%s', async (_, text, expected) => {
    expect(await second(text)).toEqual(expected);
  });

  test('in the header, under any delimiter, with or without columns', async () => {
    const text = '"id" ; "city, land"\n1 ; "Oslo"\n';
    expect(await rows(text)).toEqual([{ id: '1 ', 'city, land': 'Oslo' }]);
    const columns = { id: 'integer', city: { type: 'string', from: 'city, land' } } as const;
    expect(await rows(text, { columns })).toEqual([{ id: 1, city: 'Oslo' }]);
  });

  test('however late the first one comes, in a table that spaces its delimiters', async () => {
    const text = `id, city\n${'1, Rome\n'.repeat(3000)}2, "Oslo"\n`;
    expect((await second(text)).slice(-2)).toEqual([' Rome', 'Oslo']);
  });

  test('are reported, and can be switched off and on', async () => {
    const text = 'id, city\n1, "Oslo"\n';
    expect(await detections(text)).toMatchObject([{ spaceAroundQuotes: guessed(true) }]);
    const off = { spaceAroundQuotes: false };
    expect(await second(text, off)).toEqual([' "Oslo"']);
    expect(await detections(text, off)).toMatchObject([{ spaceAroundQuotes: given(false) }]);
    expect(await arrays('5" pipe, "b"\n', { spaceAroundQuotes: true })).toEqual([['5" pipe', 'b']]);
  });
});

describe('backslashes', () => {
  test.each([
    ['before quotes', '1,"say \\"hi\\""\n', ['say "hi"']],
    ['also in the rows before the proof', '1,"a\\\\b\\n"\n2,"5\\" pipe"\n', ['a\\b\n', '5" pipe']],
    ['before delimiters and line ends', '1,a\\,b\n2,c\\\nd\n3,\\N\n', ['a,b', 'c\nd', '\\N']],
  ])('are escapes %s', async (_, body, expected) => {
    expect(await second(`id,x\n${body}`)).toEqual(expected);
    expect(await detections(`id,x\n${body}`)).toMatchObject([{ escape: guessed('\\') }]);
  });

  test.each([
    ['both readings are sound', '1,a\\nb\n2,"\\\\"\n', ['a\\nb', '\\\\']],
    ['a path ends a quoted field', '1,"C:\\temp\\"\n2,"x"\n', ['C:\\temp\\', 'x']],
    ['a later row ends in a quote', '1,"C:\\temp\\"\n2,5"\n', ['C:\\temp\\', '5"']],
    ['one is no known escape', '1,"a\\"b"\n2,C:\\data\n', ['text-after-quote@2', 'C:\\data']],
    ['they would join a good row to a bad one', '1,2,a\\\n3,b\n', ['field-count@2', 'b']],
  ])('are text where %s', async (_, body, expected) => {
    expect(await second(`id,x\n${body}`)).toEqual(expected);
    expect((await detections(`id,x\n${body}`))[0]).not.toHaveProperty('escape');
  });

  test('escape: false switches the guess off', async () => {
    expect(await second('id,x\n1,"a\\"b"\n', { escape: false })).toEqual(['text-after-quote@2']);
  });
});

describe('single quotes', () => {
  test.each([
    ['around a delimiter', "id,x\n1,'a'\n2,'Doe, J'\n3,'O''Neil'\n", ['a', 'Doe, J', "O'Neil"]],
    ['around every name', "'id';'x'\n'1';'a'\n", ['a']],
    ['with spaces and backslashes', "id, x\n1, 'it\\'s, so'\n", ["it's, so"]],
  ])('are quotes %s', async (_, text, expected) => {
    expect(await second(text)).toEqual(expected);
    expect(await detections(text)).toMatchObject([{ quote: guessed("'") }]);
  });

  test.each([
    ['both readings are sound', "1,'a'\n", ["'a'"]],
    ['they are apostrophes', "1,'tis\n2,dogs'\n", ["'tis", "dogs'"]],
    ['double quotes are in use', '1,"a"\n2,\'b, c\'\n', ['a', 'field-count@3']],
    ['they would swallow rows', "1,'a, b'\n2,'tis\n3,dogs'\n", ['field-count@2', "'tis", "dogs'"]],
  ])('are text where %s', async (_, body, expected) => {
    expect(await second(`id,x\n${body}`)).toEqual(expected);
  });

  test('a given quote switches the guess off', async () => {
    expect(await second("id,x\n1,'a, b'\n", { quote: '"' })).toEqual(['field-count@2']);
  });
});

describe('a guess at the quoting', () => {
  const late = `id,x\n${'1,plain\n'.repeat(500)}2,"5\\" pipe"\n`;

  test('is reported once for a file, and once more for a stream that shows it late', async () => {
    expect((await second(late)).at(-1)).toBe('5" pipe');
    expect((await detections(late)).map(({ escape }) => escape?.value)).toEqual(['\\']);
    const streamed = await detections(chunked(utf8(late), [64]));
    expect(streamed.map(({ escape }) => escape?.value)).toEqual([undefined, '\\']);
  });

  test('does not hold up an ordinary live stream', async () => {
    const stream = stalled('a,b\n1,"x, ""y"""\n2,C:\\data\n3,\\N\n4,O\'Neil\n5,"x"y\n');
    expect(await readCsv(stream).results().take(5).count()).toBe(5);
  });
});

describe('a delimiter under which the quotes pair up wins', () => {
  test.each([
    ['1,"red;green;blue"\n2,"tea;jam;egg"\n', ['1', 'red;green;blue']],
    ['1,"a\tb"\n2,"c\td"\n', ['1', 'a\tb']],
    ['1;"a,b,c"\n2;"d,e,f"\n', ['1', 'a,b,c']],
    ['1,"a;b;c\nd;e;f"\n', ['1', 'a;b;c\nd;e;f']],
    ['1;5" pipe;x\n2;6" pipe;y\n', ['1', '5" pipe', 'x']],
  ])('in %j', async (text, first) => {
    expect((await arrays(text))[0]).toEqual(first);
  });
});

describe('titles without columns', () => {
  test.each([
    ['above figures', 'Report\nid,name\n1,Ann\n', 2],
    ['of several lines', 'Sales report\nMade on 3 May\nAll shops\nid;name\n1;Ann\n', 4],
    ['above a blank line', 'People\n\nname,city\nAnn,Oslo\n', 3],
    ['padded by a spreadsheet', 'Report,,\n,,\nid,name,city\n1,Ann,Oslo\n', 3],
    ['with a comma', 'Orders, March\nid\tname\tcity\n1\tAnn\tOslo\n', 2],
    ["as a bank's keys and values", 'Account:;DE12\nFrom:;May\n\nday;name;sum\n1.5.;Ann;5,0\n', 4],
    ['with bad quotes', '"Best" shops\nid,name\n1,Ann\n', 2],
    ['that span columns', 'Person,,,Sums\nid,name,city,total\n1,Ann,Oslo,5\n', 2],
    ['above years', 'Output\n\nname,2020,2021\nAnn,1,2\n', 3],
    ['written as comments', '# made by a script\nname,city\nAnn,Oslo\n', 2],
  ])('are passed over %s', async (_, text, headerLine) => {
    expect(await rows(text)).toEqual([expect.objectContaining({ name: 'Ann' })]);
    expect(await detections(text)).toMatchObject([{ headerLine }]);
  });

  test('also where the delimiter is given', async () => {
    const text = 'Report\nMade today\nid;name\n1;Ann\n';
    expect(await rows(text, { delimiter: ';' })).toEqual([{ id: '1', name: 'Ann' }]);
  });

  test.each([
    ['a sentence above text', 'List of all people\nname,city\nAnn,Oslo\n'],
    ['one column of names', 'name\nDoe, J\nRoe, K\n'],
    ['one column of lists', 'tags\nred;green;blue\ntea;jam;egg\n'],
    ['one column of points', 'point\n1.5,2.5\n3.5,4.5\n'],
    ['a header that lacks a name', 'name,city\nr1,Ann,Oslo\nr2,Bob,Rome\n'],
    ['a title above rows without a header', 'Report\n\n1,Ann\n2,Bob\n'],
  ])('are not made up from %s', async (_, text) => {
    expect(await refusal(text)).toMatch(/`skipLines`|`ragged/);
  });
});

describe('names', () => {
  test('several nameless columns are numbered', async () => {
    expect(await rows(',a,,,b\n1,2,3,4,5\n')).toEqual([
      { '': '1', a: '2', _2: '3', _3: '4', b: '5' },
    ]);
  });

  test('and are not taken for titles because the first record lacks a figure', async () => {
    expect(await rows(',,n\na,b,NA\nc,d,1\n')).toHaveLength(2);
  });

  test('a repeated one is ignored unless columns asks for it', async () => {
    const text = 'Key,Labels,Labels\nA-1,x,y\n';
    expect(await rows(text, { columns: { key: 'string' } })).toEqual([{ key: 'A-1' }]);
    expect(await rows(text, { columns: { labels: 'string' } })).toEqual([
      'fatal duplicate-headers',
    ]);
  });
});

describe('an empty last field', () => {
  test('is dropped and reported if the whole sample has it', async () => {
    const text = 'a,b\n1,2,\n3,4,\n';
    expect(await rows(text)).toHaveLength(2);
    expect(await detections(text)).toMatchObject([{ trailingDelimiter: guessed(true) }]);
    expect(await rows(text, { trailingDelimiter: false })).toEqual([
      'field-count@2',
      'field-count@3',
    ]);
  });

  test('is kept if a row has a value there, unless you say otherwise', async () => {
    const text = 'name,note\nDoe, J,\nRoe, K,late\n';
    expect(await rows(text)).toEqual(['field-count@2', 'field-count@3']);
    const asked = await rows(text, { trailingDelimiter: true });
    expect(asked).toEqual([{ name: 'Doe', note: ' J' }, 'field-count@3']);
  });

  test('is dropped from arrays on request', async () => {
    const both = await arrays('1,2\n3,4,\n', { trailingDelimiter: true });
    expect(both).toEqual([
      ['1', '2'],
      ['3', '4'],
    ]);
  });
});
