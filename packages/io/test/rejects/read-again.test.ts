import { readFileSync, writeFileSync } from 'node:fs';
import { readCsv, readLines, saveRejects, type CsvOptions } from '@seq/io';
import fc from 'fast-check';
import { err, ok } from 'neverthrow';
import { describe, expect, test } from 'vitest';
import { delimiters, lineOf, oddRows, STYLES } from '../formats/csv/tables.js';
import { SEED } from '../read/arbitraries.js';
import {
  brief,
  chunked,
  entries,
  fixture,
  raw,
  scratch,
  utf8,
  type Records,
} from '../read/support.js';

const write = scratch();

async function rejectsOf(records: Records): Promise<string> {
  const path = write('');
  (await records.pipe(saveRejects(path)).count())._unsafeUnwrap();
  return path;
}

const saved = (text: string, options?: CsvOptions) => rejectsOf(readCsv(utf8(text), options));
const textOf = (path: string) => readFileSync(path, 'utf8');

describe('whatever was guessed', () => {
  const columns = {
    id: 'integer',
    text: 'string',
    weight: 'number',
    day: 'date',
    price: 'money',
  } as const;
  const NAMES = Object.keys(columns);
  /** For each typed column: a cell that shows the convention, one with two readings, and one that breaks it. */
  const conventions = fc.record({
    weight: fc.constantFrom(['1.5', '1.234', '2,5'], ['1,5', '1,234', '2.5']),
    day: fc.constantFrom(
      ['31/01/2024', '01/02/2024', '01/31/2024'],
      ['01/31/2024', '01/02/2024', '31/01/2024'],
    ),
    price: fc.constantFrom(['$5', '5', '€5'], ['5 €', '5', '$5'], ['5', '5', '£5']),
  });
  const faults = fc.oneof(fc.constantFrom('id', 'id', 'weight', 'day', 'price', 'byte'), oddRows);
  const files = fc.record({
    style: fc.constantFrom(...Object.values(STYLES)),
    delimiter: delimiters,
    conventions,
    faults: fc.array(fc.tuple(faults, fc.nat(3)), { minLength: 1, maxLength: 5 }),
    opening: fc.constantFrom('header', 'title', 'none'),
    encoding: fc.constantFrom('utf8', 'utf8', 'utf16le', 'latin1'),
    streams: fc.boolean(),
    /** Whether the sound cells of a bad row show their convention, or have two readings. */
    form: fc.constantFrom(0, 1),
  });

  test('a reject gives the same error again, and a mended one the row that it would have been', async () => {
    const seen = { plain: 0, declared: 0, mended: 0 };
    const property = fc.asyncProperty(files, async (file) => {
      const { style, delimiter, opening, encoding } = file;
      const { weight, day, price } = file.conventions;
      fc.pre(!!style.quote || delimiter !== ',');
      const rowOf = (id: string, turn: number, form: number, broken?: unknown) => {
        const typed = Object.entries({ weight, day, price });
        const cells = typed.map(([name, forms]) => forms[name === broken ? 2 : form]!);
        const text = broken === 'byte' ? 'caf¤' : style.texts[turn % style.texts.length]!;
        return lineOf([id, text, ...cells], style, delimiter);
      };
      const good = Array.from({ length: 24 }, (_, id) => rowOf(`${id}`, id, 0));
      const bad = file.faults.flatMap(([fault, gap], index) => [
        typeof fault === 'string'
          ? rowOf(fault === 'id' ? 'MEND' : '1', index + gap * 2, file.form, fault)
          : [...fault.slice(0, -1), '2', '2024-01-01', ...fault.slice(-1)].join(delimiter),
        ...good.slice(0, gap * 3),
      ]);
      const header = lineOf(NAMES, { ...style, trailing: false }, delimiter);
      const top = { header: [header], title: ['Stock of May', '', header], none: [] }[opening];
      const text = `${[...top, ...good, ...bad].join('\n')}\n`;
      const bytesOf = (content: string) =>
        encoding === 'utf8'
          ? raw(utf8(content).toString('latin1').replaceAll('\xc2\xa4', '\xe9'))
          : Buffer.from(
              encoding === 'latin1' ? content.replaceAll('€', '\x80') : `\ufeff${content}`,
              encoding,
            );
      const options = { columns, header: opening === 'none' ? NAMES : true } as CsvOptions;

      const source = await entries(readCsv(bytesOf(text), options));
      fc.pre(!source.at(-1)?.fatal && source.some(({ error }) => error));
      const input = file.streams ? chunked(bytesOf(text), [200]) : bytesOf(text);
      const path = await rejectsOf(readCsv(input, options));
      seen[textOf(path).includes('# read as:') ? 'declared' : 'plain']++;

      const outcome = ({ value, error, at }: (typeof source)[number]) =>
        value ?? { kind: error.kind, cells: error.cells, raw: at?.raw };
      const again = await entries(readCsv(path, options));
      expect(again.map(outcome)).toEqual(source.filter(({ error }) => error).map(outcome));

      writeFileSync(path, raw(readFileSync(path, 'latin1').replaceAll('MEND', '99')));
      const isMended = ({ value }: { value?: any }) => value?.id === 99;
      const inPlace = await entries(readCsv(bytesOf(text.replaceAll('MEND', '99')), options));
      const rejected = new Set(source.filter(({ error }) => error).map(({ at }) => at?.line));
      const expected = inPlace.filter((entry) => isMended(entry) && rejected.has(entry.at?.line));
      const mended = (await entries(readCsv(path, options))).filter(isMended);
      expect(mended.map(outcome)).toEqual(expected.map(outcome));
      seen.mended += mended.length;
    });
    await fc.assert(property, { seed: SEED, numRuns: 100, endOnFailure: true });
    for (const [what, count] of Object.entries(seen)) expect(count, what).toBeGreaterThan(0);
  });
});

describe('a rejects file declares', () => {
  test.each<[string, string, CsvOptions, string, unknown[]]>([
    [
      'that its rows do not end in a delimiter',
      'name,qty,note\ncap,3,red\npen,1,200,\nink,2,500,\n',
      {},
      '# read as: delimiter=comma\nname,qty,note\npen,1,200,\nink,2,500,\n',
      ['field-count@3', 'field-count@4'],
    ],
    [
      'that its header is no title',
      'name\na\nb\nc\nd\ne\nf\ng\nx,y\n1,2\n',
      {},
      '# read as: delimiter=comma\nname\nx,y\n1,2\n',
      ['field-count@3', 'field-count@4'],
    ],
    [
      'the width of rows without a header',
      '1,2\n3,4\n5,6,7\n',
      { header: false },
      '# read as: delimiter=comma width=2\n5,6,7\n',
      ['field-count@2'],
    ],
    [
      'the conventions of any key',
      'a b:ç\n1,5\n2,5\n3,5\n4.5\n',
      { columns: { 'a b:ç': 'number' }, delimiter: ';' },
      '# read as: a%20b%3a%e7:decimal=comma\na b:ç\n4.5\n',
      ['invalid-cells@3'],
    ],
  ])('%s', async (_, text, options, rejects, again) => {
    const path = await saved(text, options);
    expect(textOf(path)).toBe(rejects);
    expect(await brief(readCsv(path, options))).toEqual(again);
    const second = await rejectsOf(readCsv(path, options));
    expect(textOf(second)).toBe(rejects);
  });

  test.each([
    ['id,n\n1,"1.5"\n2,many\n3,4,5\n', 'id,n\n2,many\n3,4,5\n'],
    ['id;n\n1;1,5\nx;2,5\n', 'id;n\nx;2,5\n'],
    ['id,n\n1,2,\nx,3,\n', 'id,n\nx,3,\n'],
  ])('nothing where its rows suffice: %j', async (text, rejects) => {
    const columns = { id: 'integer', n: 'number' } as const;
    expect(textOf(await saved(text, { columns }))).toBe(rejects);
  });

  test('a quoting that a stream shows after its first reject', async () => {
    const options = { columns: { id: 'string', x: 'string' } } as const;
    const text = `id,x\nshort\n${'1,a\n'.repeat(300)}${"2,'b, c'\n".repeat(2)}`;
    const path = await rejectsOf(readCsv(chunked(utf8(text), [16]), options));
    writeFileSync(path, textOf(path).replace('short', "3,'d'"));
    expect(await brief(readCsv(path, options))).toEqual([{ id: '3', x: 'd' }]);
  });

  test('as much for more rejects than are held back', async () => {
    const path = await saved(`a,b\n1,2\n${'3,4000000000000000000,\n'.repeat(5000)}`);
    const again = await entries(readCsv(path));
    expect(again.filter(({ error }) => error?.kind === 'field-count')).toHaveLength(5000);
  });
});

test.each([
  ['padded', (line: string) => `${line};`, ';'],
  ['quoted and padded', (line: string) => `"${line}";""`, ';'],
  ['saved with tabs', (line: string) => `${line}\t`, '\t'],
])('the declaration holds when a spreadsheet has %s it', async (_, save, delimiter) => {
  const options = { columns: { id: 'integer', n: 'number' } } as const;
  const [line] = textOf(await saved('id;n\n1;1,5\nx;1,234\n', options)).split('\n');
  const text = `\ufeff${save(line!)}\r\nid${delimiter}n\r\n2${delimiter}1,234\r\n`;
  expect(await brief(readCsv(utf8(text), options))).toEqual([{ id: 2, n: 1.234 }]);
});

test.each([0, 5000])(
  'mending the only cell that shows a convention changes no other, %i rejects below it',
  async (count) => {
    const options = { columns: { id: 'integer', day: 'date' } } as const;
    const between = 'x,25/01/2024\n'.repeat(count);
    const text = `id,day\n1,30/01/2024\nx,31/01/2024\n${between}x,01/02/2024\n`;
    const path = await saved(text, options);
    const mended = textOf(path).replace(between, '').replace('31/01', '01/31');
    const read = await brief(readCsv(utf8(mended.replaceAll('x,', '2,')), options));
    expect(read).toEqual(['invalid-cells@3', { id: 2, day: '2024-02-01' }]);
  },
);

test('an unclosed quote does not pair with that of a later reject', async () => {
  const path = await saved('a,b\n1,"open\n2,"fine"\n3,4,5"\n');
  expect(await brief(readCsv(path))).toEqual(['unclosed-quote@2', 'field-count@4']);
  writeFileSync(path, textOf(path).replace('"open', 'shut').replace('4,', ''));
  expect(await brief(readCsv(path, { header: false }))).toEqual([
    ['a', 'b'],
    ['1', 'shut'],
    ['3', '5"'],
  ]);
});

test('the note for a record that was too long is no row', async () => {
  const path = await saved(`a\n${'x'.repeat(300)}\n`, { maxRecordBytes: 200 });
  expect(await brief(readCsv(path, { maxRecordBytes: 200 }))).toEqual(['record-too-long@2']);
});

describe('a stray byte of a UTF-8 file does not become a letter', () => {
  const stray = raw('1,caf\xe9\n');

  test('in lines', async () => {
    const path = await rejectsOf(readLines(Buffer.concat([utf8('été\n'), stray])));
    expect(await brief(readLines(path))).toEqual(['invalid-bytes@1']);
  });

  test.each(['txt', 'txt.gz'])('in a %s, below more lines than one buffer', async (ending) => {
    const lines = Array.from({ length: 40_000 }, (_, n) => `bad line ${n}`);
    const text = Buffer.concat([utf8(`été\n${lines.join('\n')}\n`), stray, utf8('bad end\n')]);
    const path = `${write('')}.${ending}`;
    const sifted = readLines(text).andThen((line) => (line === 'été' ? ok(line) : err('bad')));
    (await sifted.pipe(saveRejects(path)).count())._unsafeUnwrap();
    expect(await brief(readLines(path))).toEqual([...lines, 'invalid-bytes@40001', 'bad end']);
  });

  test('in a CSV, below more rejects than are held back', async () => {
    const text = `a,b\n1,été\n${'far too short for this table\n'.repeat(5000)}`;
    const path = await rejectsOf(readCsv(Buffer.concat([utf8(text), stray])));
    const again = await brief(readCsv(path));
    expect([again.length, again.at(-1)]).toEqual([5001, expect.stringMatching(/^invalid-bytes/)]);
  });
});

// People keep rejects files, so these samples must open for good. Never write them anew.
test.each<[string, CsvOptions, unknown[]]>([
  [
    'rejects-1.csv',
    { skipLines: 1, encoding: 'windows-1252' },
    [{ id: 7, text: 'thé: 1', n: 2.5 }],
  ],
  ['rejects-2-escapes.csv', {}, [{ id: 7, text: 'a\\b\nc', n: 2 }]],
  ['rejects-2-single-quotes.csv', {}, [{ id: 7, text: 'c', n: 2 }]],
  ['rejects-3.csv', {}, ['unclosed-quote@3', { id: 7, text: '5"', n: 1.234 }]],
  ['rejects-3-two-tables.csv', {}, [{ id: 7, text: 'e', n: 1.234 }, 'fatal invalid-header']],
])('the stored %s opens', async (name, options, expected) => {
  const mended = utf8(textOf(fixture(`stored/${name}`)).replace('MEND', '7'));
  const columns = { id: 'integer', text: 'string', n: 'number' } as const;
  expect(await brief(readCsv(mended, { ...options, columns }))).toEqual(expected);
});
