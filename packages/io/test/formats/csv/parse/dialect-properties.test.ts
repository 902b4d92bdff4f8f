import { readFileSync, writeFileSync } from 'node:fs';
import { readCsv, saveRejects, splitFile, type CsvOptions } from '@seq/io';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chunkSizes, damaged, dialectText, SEED } from '../../../read/arbitraries.js';
import { arrays, rows } from '../support.js';
import {
  brief,
  checkpoints,
  chunked,
  entries,
  firstError,
  scratch,
  utf8,
} from '../../../read/support.js';

const write = scratch();
const runs = (numRuns: number) => ({ seed: SEED, numRuns });
const LINE_END = /\r\n|\r|\n/;

const DIALECTS: Record<string, CsvOptions> = {
  detected: {},
  escape: { escape: '\\' },
  'escape without quotes': { escape: '\\', quote: false },
  spaces: { spaceAroundQuotes: true },
  'single quotes': { quote: "'" },
  'a long delimiter': { delimiter: '||' },
  comments: { comment: '#' },
};

const layouts = fc.constantFrom<CsvOptions[]>(
  {},
  {},
  { header: false, ragged: 'any' },
  { ragged: 'pad', nulls: ['', '\\N'], renameDuplicates: true },
  { stopAt: /^Total/ },
  { stopAt: 'blank-row' },
  { stopAt: 'blank-row', header: false, skipBlankRows: false },
  { columns: { a: 'string', b: 'string' }, maxRecordBytes: 24 },
);

const files = damaged(
  dialectText.map((text) => utf8(`${text}\n`)),
  [0xff, 34, 39, 92, 44, 10, 35],
);

describe.each(Object.entries(DIALECTS))('damaged input, %s', (_, dialect) => {
  const fixed = { ...dialect, encoding: 'utf-8', name: 'file', lastLine: 'final' as const };

  test('reads the same in any chunks, from any checkpoint and in shards', async () => {
    const property = fc.asyncProperty(
      files,
      layouts,
      chunkSizes,
      fc.nat(),
      async (file, layout, sizes, die) => {
        const options = { ...fixed, ...layout };
        const whole = await entries(readCsv(file, options));
        expect(await entries(readCsv(chunked(file, sizes), options))).toEqual(whole);
        fc.pre(whole.length > 0 && !whole.at(-1)?.fatal);

        const stored = await checkpoints(readCsv(file, options));
        const index = die % stored.length;
        const resumed = readCsv(chunked(file, sizes), { ...options, resumeFrom: stored[index] });
        expect(await entries(resumed)).toEqual(whole.slice(index + 1));

        const path = write(file, 'sharded');
        const shards = await splitFile(path, 2 + (die % 4), { ...options, format: 'csv' });
        const parts = shards
          ._unsafeUnwrap()
          .map((shard) => entries(readCsv(file, { ...options, shard })));
        expect((await Promise.all(parts)).flat()).toEqual(whole);
      },
    );
    await fc.assert(property, runs(60));
  });

  test('accounts for every line', async () => {
    const options = { delimiter: ',', ...fixed, header: false };
    const skipped = dialect.comment
      ? /^([ ,]*|#[^]*)$/
      : dialect.delimiter
        ? /^( |\|\|)*$/
        : /^[ ,]*$/;
    const property = fc.asyncProperty(
      files,
      fc.constantFrom(12, 999),
      async (file, maxRecordBytes) => {
        const lines = file.toString().split(LINE_END);
        let next = 0;
        for (const { at } of await entries(readCsv(file, { ...options, maxRecordBytes }))) {
          const start = at!.line! - 1;
          expect(start).toBeGreaterThanOrEqual(next);
          for (const line of lines.slice(next, start)) expect(line).toMatch(skipped);
          const own = at!.raw?.split(LINE_END) ?? [lines[start]];
          expect(own).toEqual(lines.slice(start, (next = start + own.length)));
        }
        for (const line of lines.slice(next)) expect(line).toMatch(skipped);
      },
    );
    await fc.assert(property, runs(100));
  });
});

test('the general splitter agrees with the standard one', async () => {
  const property = fc.asyncProperty(dialectText, async (text) => {
    const options = {
      delimiter: ',',
      quote: '"',
      spaceAroundQuotes: false,
      ragged: 'any',
    } as const;
    const unusedEscape = await arrays(text, { ...options, escape: '^' });
    expect(unusedEscape).toEqual(await arrays(text, { ...options, escape: false }));
  });
  await fc.assert(property, runs(300));
});

const quoted = (text: string, quote = '"') => quote + text.replaceAll(quote, quote + quote) + quote;

test.each<[CsvOptions, (cell: string) => string]>([
  [{ escape: '\\' }, (cell) => `"${cell.replace(/["\\]/g, '\\$&')}"`],
  [
    { escape: '\\', quote: false },
    (cell) => cell.replace(/[,\\\n ]/g, '\\$&').replaceAll('\r', '\\r'),
  ],
  [{ spaceAroundQuotes: true }, (cell) => ` \t${quoted(cell)} `],
  [{ quote: "'" }, (cell) => quoted(cell, "'")],
  [{ delimiter: '||' }, (cell) => quoted(cell)],
])('any cells come back under %j', async (options, encode) => {
  const cell = fc.string({
    unit: fc.constantFrom(...'aNn é,|"\'\\#\n\r'),
    minLength: 1,
    maxLength: 5,
  });
  const property = fc.asyncProperty(fc.array(fc.tuple(cell, cell, cell)), async (table) => {
    const { delimiter = ',' } = options;
    const text = table.map((row) => `${row.map(encode).join(delimiter)}\n`).join('');
    expect(await arrays(text, { ...options, delimiter })).toEqual(table);
  });
  await fc.assert(property, runs(150));
});

test.each<[string, CsvOptions]>([
  ['comment', { comment: '#' }],
  ['stopAt', { stopAt: /^Total/ }],
  ['escape', { escape: '\\' }],
])('a shard that was split without %s is fatal', async (name, options) => {
  const path = write('a,b\n1,2\n');
  const [shard] = (await splitFile(path, 1, { format: 'csv' }))._unsafeUnwrap();
  expect(await firstError(readCsv(path, { ...options, shard }))).toMatchObject({
    kind: 'shard-mismatch',
    message: expect.stringContaining(`\`${name}\``),
  });
});

test('a checkpoint beyond the sample keeps the guesses', async () => {
  const text = `Orders of May\nid,x\n${'1,"5\\" pipe"\n'.repeat(3000)}2,"a\\\\b"\n`;
  const resumeFrom = (await checkpoints(readCsv(utf8(text)))).at(-2);
  expect(await rows(text, { resumeFrom })).toEqual([{ id: '2', x: 'a\\b' }]);
});

test.each<[CsvOptions, string, string]>([
  [{ comment: '#', stopAt: /^Total/ }, '# "\nn,x\n1,a\n#\nbad,b\nTotal\n', 'b'],
  [{ escape: '\\', quote: false }, 'n\tx\n1\ta\nbad\tb\\\nc\n', 'b\nc'],
  [{ delimiter: '||', ragged: 'pad' }, 'n||x\n1||a\nbad\n', ''],
  [{ renameDuplicates: true }, 'n,x,x\n1,a,b\nbad,c,d\n', 'c'],
  [{}, 'n, x\n1, "a"\nbad, "b"\n', 'b'],
  [{}, 'n,x\n1,"5\\" pipe"\nbad,"a\\\\b"\n', 'a\\b'],
  [{ skipLines: 1 }, "Title\nsep=;\nn; x\n1; 'a; b'\nbad; 'c'\n", 'c'],
])('mended rejects are read with the same options: %j', async (given, text, x) => {
  const options = { ...given, columns: { n: 'integer', x: 'string' } } as const;
  const path = write('');
  await readCsv(utf8(text), options as CsvOptions)
    .pipe(saveRejects(path))
    .count();
  writeFileSync(path, readFileSync(path, 'utf8').replace('bad', '2'));
  expect(await brief(readCsv(path, options as CsvOptions))).toEqual([{ n: 2, x }]);
});
