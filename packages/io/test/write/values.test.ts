import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { withStoredText } from '@seq/core/engine';
import { readCsv, writeCsv, writeJsonLines, writeLines } from '@seq/io';
import fc from 'fast-check';
import { ok } from 'neverthrow';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { errorOf, useFolder } from './support.js';

const { path, read } = useFolder();
const SEEDED = { seed: 20_240_314, numRuns: 2000 };

async function textOf(writer: (...args: any[]) => any, data: unknown, options?: object) {
  (await writer(path('out'), data, options))._unsafeUnwrap();
  return read('out');
}

describe('nullAs', () => {
  it('is bare, and an empty string and its own text are quoted', async () => {
    const row = [null, undefined, '', '\\N', 'a'];
    expect(await textOf(writeCsv, [row], { nullAs: '\\N' })).toBe('\\N,\\N,"","\\N",a\n');
    expect(await textOf(writeCsv, [row], { nullAs: '' })).toBe(',,"",\\N,a\n');
    expect(await textOf(writeCsv, [{ a: 1, b: 2 }, {}], { nullAs: '-' })).toBe('a,b\n1,2\n-,-\n');
  });

  it.each(['\\N', 'NULL', '-', ''])('%j comes back through nulls', async (nullAs) => {
    const text = fc.option(fc.constantFrom('', '\\N', 'NULL', '-', '"', 'a'), { freq: 3 });
    const row = fc.record({ id: fc.nat(), a: text, b: text, n: fc.option(fc.integer()) });
    const rows = fc.sample(row, { ...SEEDED, numRuns: 200 });
    await textOf(writeCsv, rows, { nullAs, escapeFormulas: false });
    const columns = { id: 'integer', a: 'string?', b: 'string?', n: 'integer?' } as const;
    const options = { columns, nulls: [nullAs] };
    expect(await readCsv(path('out'), options).collect()).toEqual(ok(rows));
  });

  it.each(['\\N', 'NULL', ''])(
    '%j keeps every string, where there are no columns',
    async (nullAs) => {
      const unit = fc.constantFrom('\\N', 'NULL', ...'\\"\', \n=a');
      const text = fc.option(fc.string({ unit, maxLength: 3 }), { freq: 4 });
      const table = fc.array(fc.record({ id: fc.constant('1'), a: text, b: text }), {
        minLength: 1,
      });
      const property = fc.asyncProperty(table, async (rows) => {
        const stream = new PassThrough();
        const options = { nullAs, escapeFormulas: false };
        const [bytes] = await Promise.all([buffer(stream), writeCsv(stream, rows, options)]);
        expect(await readCsv(bytes, { nulls: [nullAs] }).collect()).toEqual(ok(rows));
      });
      await fc.assert(property, { ...SEEDED, numRuns: 200 });
    },
  );

  it('what could not come back is unwritable', async () => {
    const messageOf = async (row: unknown[], nullAs: string) =>
      (await errorOf(writeCsv(path('out'), [row], { nullAs }))).message;
    expect(await messageOf([1, -999], '-999')).toContain(
      'cell 2: "-999" would be read back as null',
    );
    expect(await messageOf([null, null], '')).toContain('it would be a blank row');
  });

  it.each<any>([null, 'a,b', '"', ' ', 'a\n'])('refuses %j at the call', (nullAs) => {
    expect(() => writeCsv(path('out'), [], { nullAs })).toThrow('writeCsv nullAs: expected');
  });
});

it('numbers are written as String writes them', async () => {
  const prices = fc.tuple(fc.nat(), fc.nat(3)).map(([n, places]) => n / 10 ** places);
  const any = fc.double({ noNaN: true, noDefaultInfinity: true });
  const edges = [0, -0, 0.01, 0.1, 10, 100.05, 1e-9, 0.1 + 0.2, 21_474_836.47, 21_474_836.48];
  const numbers = [...edges, ...fc.sample(fc.oneof(prices, any), { ...SEEDED, numRuns: 20_000 })];
  expect(
    await textOf(
      writeCsv,
      numbers.map((n) => [n]),
    ),
  ).toBe(`${numbers.join('\n')}\n`);
});

it('a stream keeps its chunks, and gets no part of a row that fails', async () => {
  const chunks: Uint8Array[] = [];
  const stream = new WritableStream<Uint8Array>({ write: (chunk) => void chunks.push(chunk) });
  const rows = Array.from({ length: 30_000 }, (_, n) => [n, n % 1000 ? 'thé' : 'é'.repeat(9000)]);
  const error = await errorOf(writeCsv(stream, [...rows, [1, NaN]], { end: false }));
  expect(error).toMatchObject({ kind: 'unwritable' });
  const text = `${rows.join('\n')}\n`;
  expect(Buffer.concat(chunks).toString() === text).toBe(true);
  expect((await textOf(writeCsv, rows)) === text).toBe(true);
});

describe('dates', () => {
  it('are written as toISOString writes them', async () => {
    const years = {
      min: new Date('0999-12-30'),
      max: new Date('+010000-01-02'),
      noInvalidDate: true,
    };
    const edges = [
      '1900-02-28',
      '1900-03-01',
      '2000-02-29',
      '2024-12-31T23:59:59.999Z',
      '1969-12-31',
    ];
    const dates = [
      ...fc.sample(fc.oneof(fc.date(years), fc.date({ noInvalidDate: true })), SEEDED),
      ...edges.map((text) => new Date(text)),
    ];
    const rows = dates.map((date) => [date]);
    expect(await textOf(writeCsv, rows, { escapeFormulas: false })).toBe(
      dates.map((date) => `${date.toISOString()}\n`).join(''),
    );
    expect(await textOf(writeJsonLines, rows)).toBe(
      rows.map((row) => `${JSON.stringify(row)}\n`).join(''),
    );
  });

  it('keep a toJSON of their own', async () => {
    const day = Object.assign(new Date(0), { toJSON: () => 'Thursday' });
    expect(await textOf(writeCsv, [[day]])).toBe('Thursday\n');
    expect(await textOf(writeJsonLines, [[day]])).toBe('["Thursday"]\n');
  });

  it("are written as a database's own text, where they have one", async () => {
    const day = withStoredText(new Date(0), { of: () => '2024-03-01' });
    const zero = withStoredText(new Date(NaN), { of: () => '0000-00-00' });
    const bytes = withStoredText(Buffer.from([255]), { of: () => '\\xff' });
    expect(await textOf(writeCsv, [[day, zero, bytes]])).toBe('2024-03-01,0000-00-00,\\xff\n');
    expect(await textOf(writeJsonLines, [{ days: [day, zero], bytes }])).toBe(
      '{"days":["2024-03-01","0000-00-00"],"bytes":"\\\\xff"}\n',
    );
  });
});

describe('bigIntegers', () => {
  const values = [{ id: 1234567890123456789n, ids: [-1n] }, 2n];

  it('writes every digit, as a number or a string', async () => {
    expect(await textOf(writeJsonLines, values, { bigIntegers: 'number' })).toBe(
      '{"id":1234567890123456789,"ids":[-1]}\n2\n',
    );
    expect(await textOf(writeJsonLines, values, { bigIntegers: 'string' })).toBe(
      '{"id":"1234567890123456789","ids":["-1"]}\n"2"\n',
    );
  });

  it('is named by the error for a bigint', async () => {
    expect((await errorOf(writeJsonLines(path('out'), values))).message).toContain('`bigIntegers`');
    expect(() => writeJsonLines(path('out'), [], { bigIntegers: true as never })).toThrow(
      TypeError,
    );
  });

  it('leaves the values beside a bigint as JSON.stringify writes them', async () => {
    const others = fc.sample(fc.jsonValue({ stringUnit: 'binary', maxDepth: 3 }), SEEDED);
    const rows = others.map((other) => ({ gone: undefined, other, id: 1n }));
    expect(await textOf(writeJsonLines, rows, { bigIntegers: 'number' })).toBe(
      others.map((other) => `${JSON.stringify({ other, id: 1 })}\n`).join(''),
    );
  });
});

describe('the header of rows from a schema', () => {
  const schema = z.object({ id: z.int(), note: z.string().optional(), gone: z.int().optional() });
  const csv = Buffer.from('id,note\n1,\n2,\n3,hello\n');

  it('has the fields that the first row leaves out', async () => {
    const rows = readCsv(csv, { schema }).filter((row) => row.id > 1);
    expect(await textOf(writeCsv, rows)).toBe('id,note\n2,\n3,hello\n');
  });

  it('has none that a step or the schema has taken away', async () => {
    const pick = ({ id }: { id: number }) => ({ id });
    const mapped = readCsv(csv, { schema }).map(pick);
    for (const rows of [mapped, readCsv(csv, { schema: schema.transform(pick) })]) {
      expect(await textOf(writeCsv, rows)).toBe('id\n1\n2\n3\n');
    }
  });
});

it('an object with only an isOk method is a value', async () => {
  class Check {
    up = true;
    isOk() {
      return this.up;
    }
  }
  expect(await writeCsv(path('out'), [new Check()])).toEqual(ok({ written: 1 }));
  expect(read('out')).toBe('up\ntrue\n');
});

it.each<[string, (...args: any[]) => any, string, string]>([
  ['writeLines', writeLines, 'lineEnding', 'lineEnd'],
  ['writeCsv', writeCsv, 'nullas', 'nullAs'],
  ['writeJsonLines', writeJsonLines, 'bigInteger', 'bigIntegers'],
])('%s warns of an unknown option', async (name, writer, given, nearest) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
  await textOf(writer, [], { [given]: 'x', lineEnd: '\n' });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(`${name}: .*"${given}".*"${nearest}"`)]]);
  warn.mockRestore();
});
