import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { ok } from 'neverthrow';
import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { expect, it } from 'vitest';
import {
  readCsv,
  readJsonLines,
  readLines,
  writeCsv,
  writeJsonLines,
  writeLines,
} from '../../src/index.js';
import { errorOf, manyLines, useFolder } from './support.js';

const { path } = useFolder();
const SEEDED = { seed: 20_240_314, numRuns: 400 };

const AWKWARD = [...'",;|\t \'=+-@#1aé😀\uFEFF\u2028\u00a0', 'sep=', '__proto__'];
const textOf = (...more: string[]) =>
  fc.oneof(
    fc.string({ unit: fc.constantFrom(...AWKWARD, ...more), maxLength: 4 }),
    fc.string({ unit: 'grapheme' }),
  );
const cell = textOf('\n', '\r', '\r\n');
const lineEnd = fc.constantFrom('\n' as const, '\r\n' as const);

async function bytesFrom(
  write: (stream: PassThrough) => ReturnType<typeof writeLines<never, never>>,
) {
  const stream = new PassThrough();
  const [result, bytes] = await Promise.all([write(stream), buffer(stream)]);
  result._unsafeUnwrap();
  return bytes;
}

const tables = fc.uniqueArray(cell, { minLength: 1, maxLength: 4 }).chain((columns) =>
  fc.record({
    columns: fc.constant(columns),
    rows: fc.array(fc.tuple(...columns.map(() => cell)), { minLength: 1, maxLength: 6 }),
    delimiter: fc.constantFrom(',', ';', '\t', '|'),
    bom: fc.boolean(),
    lineEnd,
  }),
);

it('lines come back as they were written', async () => {
  const property = fc.asyncProperty(fc.array(textOf()), lineEnd, async (lines, lineEnd) => {
    const bytes = await bytesFrom((stream) => writeLines(stream, lines, { lineEnd }));
    expect(await readLines(bytes).collect()).toEqual(ok(lines));
  });
  await fc.assert(property, { ...SEEDED, examples: [[['\uFEFFa', '\uFEFF'], '\n']] });
});

it('JSON values come back as JSON has them', async () => {
  const values = fc.array(fc.jsonValue({ stringUnit: 'binary', maxDepth: 3 }));
  const property = fc.asyncProperty(values, lineEnd, async (values, lineEnd) => {
    const bytes = await bytesFrom((stream) => writeJsonLines(stream, values, { lineEnd }));
    expect(await readJsonLines(bytes).collect()).toEqual(ok(JSON.parse(JSON.stringify(values))));
  });
  await fc.assert(property, SEEDED);
});

it('CSV comes back through readCsv with no options, and through csv-parse', async () => {
  const property = fc.asyncProperty(tables, async ({ columns, rows, ...layout }) => {
    const objects = rows.map((row) => Object.fromEntries(columns.map((name, n) => [name, row[n]])));
    const options = { ...layout, columns, escapeFormulas: false };
    const bytes = await bytesFrom((stream) => writeCsv(stream, objects, options));
    const { delimiter, lineEnd } = layout;
    expect(
      parse(bytes, { delimiter, record_delimiter: lineEnd, bom: true, skip_empty_lines: true }),
    ).toEqual([columns, ...rows]);
    expect(await readCsv(bytes, { header: false }).collect()).toEqual(ok([columns, ...rows]));
    expect(await readCsv(bytes).collect()).toEqual(ok(objects));
  });
  await fc.assert(property, SEEDED);
});

it('escaping leaves no formula, and changes nothing else', async () => {
  const property = fc.asyncProperty(fc.array(cell, { minLength: 1 }), async (row) => {
    const bytes = await bytesFrom((stream) => writeCsv(stream, [row]));
    const [cells] = parse(bytes, { skip_empty_lines: true });
    expect(cells).toHaveLength(row.length);
    row.forEach((text, n) => {
      const risky = /^[=+\-@\t\r]/.test(text) && !/^[+-][\d.,]*\d[\d.,]*$/.test(text);
      expect(cells![n]).toBe(risky ? `'${text}` : text);
    });
  });
  await fc.assert(property, SEEDED);
});

it('typed cells come back through columns', async () => {
  const row = fc.record({
    id: fc.maxSafeInteger(),
    big: fc.bigInt(),
    paid: fc.option(fc.boolean()),
    total: fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0),
    on: fc.date({ min: new Date('1000'), max: new Date('9999'), noInvalidDate: true }),
  });
  const columns = {
    id: 'integer',
    big: 'bigint',
    paid: 'boolean?',
    total: 'number',
    on: 'datetime',
  } as const;
  const property = fc.asyncProperty(fc.array(row, { minLength: 1 }), async (rows) => {
    const bytes = await bytesFrom((stream) => writeCsv(stream, rows));
    expect(await readCsv(bytes, { columns, decimal: '.' }).collect()).toEqual(ok(rows));
  });
  await fc.assert(property, { ...SEEDED, numRuns: 100 });
});

it.each(['same', 'same.gz'])('the file %s can be read and written at once', async (name) => {
  await writeLines(path(name), manyLines(20_000));
  const marked = readLines(path(name)).map((line) => `${line}!`);
  expect(await writeLines(path(name), marked)).toEqual(ok({ written: 20_000 }));
  const expected = [...manyLines(20_000)].map((line) => `${line}!`);
  expect(await readLines(path(name)).equals(expected)).toEqual(ok(true));
});

it('a value that cannot be written is traced to the line that it came from', async () => {
  const rows = readJsonLines(Buffer.from('{"a":1}\n\n{"b":2}')).map((row) => row as object);
  const error = await errorOf(writeCsv(path('out'), rows));
  expect(error).toMatchObject({ kind: 'unwritable', record: 2, at: { line: 3 } });
});
