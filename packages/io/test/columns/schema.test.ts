import { readCsv, type CsvRowError, type SchemaError } from '@seq/io';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import { err, ok } from 'neverthrow';
import * as v from 'valibot';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { brief, entries, firstError, stalled, utf8 } from '../read/support.js';

const read = (text: string, schema: any, more?: object) => readCsv(utf8(text), { schema, ...more });

const ORDERS = {
  zod: z.object({
    id: z.int().positive(),
    email: z.email(),
    total: z.number(),
    paid: z.boolean().nullable(),
    size: z.enum(['S', 'M']).default('M'),
    note: z.string().optional(),
  }),
  valibot: toStandardJsonSchema(
    v.object({
      id: v.pipe(v.number(), v.integer(), v.minValue(1)),
      email: v.pipe(v.string(), v.email()),
      total: v.pipe(
        v.number(),
        v.check((total) => total < 1e9),
      ),
      paid: v.nullable(v.boolean()),
      size: v.optional(v.picklist(['S', 'M']), 'M'),
      note: v.exactOptional(v.string()),
    }),
  ),
  arktype: type({
    id: 'number.integer > 0',
    email: 'string.email',
    total: type('number').narrow((total) => total < 1e9),
    paid: 'boolean | null',
    size: "'S' | 'M' = 'M'",
    'note?': 'string',
  }),
};

const EVENTS = {
  zod: z.object({ at: z.date(), id: z.bigint().nullable() }),
  valibot: toStandardJsonSchema(v.object({ at: v.date(), id: v.nullable(v.bigint()) })),
  arktype: type({ at: 'Date', id: 'bigint | null' }),
};

describe.each(['zod', 'valibot', 'arktype'] as const)('%s', (library) => {
  const schema = ORDERS[library];
  const HEADER = 'ID;Email;Total;Paid;Size;Note\n';
  const base = { id: 1, email: 'a@example.com', total: 2.5 };

  test('the fields are the columns', async () => {
    const text = `Orders\n${HEADER}1;a@example.com;2,5;yes;S;007\n`;
    expect(await brief(read(text, schema))).toEqual([
      { ...base, paid: true, size: 'S', note: '007' },
    ]);
  });

  test.each([
    ['an empty cell', `${HEADER}1;a@example.com;2,5;;;\n`],
    ['an absent column', 'id,email,total\n1,a@example.com,2.5\n'],
    ['one of the nulls', `${HEADER}1;a@example.com;2,5;NA;NA;NA\n`],
  ])('%s is left out, takes the default, or is null', async (_, text) => {
    const rows = await brief(read(text, schema, { nulls: ['NA'] }));
    expect(rows).toStrictEqual([{ ...base, paid: null, size: 'M' }]);
  });

  test('a required column must be there', async () => {
    expect(await firstError(read('id,note\n1,x\n', schema))).toMatchObject({
      kind: 'missing-columns',
      missing: ['email', 'total'],
    });
  });

  test('one error lists the bad cells and the issues of the other fields, each once', async () => {
    const text = `${HEADER}0;nobody;n/a;maybe;XL;\n1;a@example.com;2,5;;;\n`;
    const [first, second] = await entries(read(text, schema));
    const error = JSON.parse(JSON.stringify(first!.error));
    expect(error).toMatchObject({
      kind: 'validation',
      at: { line: 2, raw: '0;nobody;n/a;maybe;XL;' },
    });
    expect(error.issues.map((issue: any) => issue.path).sort()).toEqual(
      ['email', 'id', 'paid', 'size', 'total'].map((key) => [key]),
    );
    expect(error.message).toContain('; total: expected a number, got "n/a"; ');
    expect(second).toMatchObject({ value: base, at: { line: 3 } });
  });

  test('columns override single fields', async () => {
    const columns = { total: 'money', id: { from: ['No.', 'Number'] } };
    const rows = read('Number,email,total\n1,a@example.com,$2.50\n', schema, { columns });
    expect(await brief(rows)).toEqual([{ ...base, paid: null, size: 'M' }]);
  });

  test('a field that cannot be derived is named at the call, and columns settle it', async () => {
    expect(() => read('', EVENTS[library])).toThrow(TypeError);
    expect(() => read('', EVENTS[library])).toThrow(/derived for the fields at, id: .*columns/);
    const columns = { at: 'datetime', id: 'bigint' };
    expect(
      await brief(read('at,id\n2024-01-31,7\n2024-01-31,\n', EVENTS[library], { columns })),
    ).toEqual([7n, null].map((id) => ({ at: new Date('2024-01-31'), id })));
  });
});

describe('deriving', () => {
  test('dates are read in any form, and reach the schema as ISO text', async () => {
    const schema = z.object({ day: z.iso.date(), at: z.iso.datetime() });
    const text =
      'day,at\n31.01.2024,31 Jan 2024 10:20 +01:00\n1 Feb 2024,2024-02-01T10:20:30.123456Z\n';
    expect(await brief(read(text, schema))).toEqual([
      { day: '2024-01-31', at: '2024-01-31T09:20:00.000Z' },
      { day: '2024-02-01', at: '2024-02-01T10:20:30.123456Z' },
    ]);
  });

  test('references, unions, intersections and literals', async () => {
    const Count = z.int().meta({ id: 'Count' });
    const Shape = z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('circle'), radius: z.union([Count, z.number()]) }),
      z.object({ kind: z.literal('polygon'), sides: z.literal([3, 4]) }),
    ]);
    const schema = Shape.and(z.object({ count: Count })).meta({ id: 'Row' });
    const text = 'kind,radius,sides,count\ncircle,1.5,,1\npolygon,,4,2\npolygon,1.5,,3\n';
    expect(await brief(read(text, schema))).toEqual([
      { kind: 'circle', radius: 1.5, count: 1 },
      { kind: 'polygon', sides: 4, count: 2 },
      'validation@4',
    ]);
  });

  test('a schema that reads text itself gets the text', async () => {
    const schema = z.object({
      tags: z.string().transform((text) => text.split('+')),
      on: z.stringbool(),
    });
    expect(await brief(read('tags,on\na+b,enabled\n', schema))).toEqual([
      { tags: ['a', 'b'], on: true },
    ]);
  });

  test('an empty cell of a required field is an empty string, or bad', async () => {
    const schema = z.object({ name: z.string(), count: z.coerce.number(), id: z.int() });
    expect(await brief(read('name,count,id\n,1,1\n', schema))).toEqual([
      { name: '', count: 1, id: 1 },
    ]);
    expect((await firstError(read('name,count,id\nx,,1\n', schema))).message).toBe(
      'count: expected a number, got an empty cell',
    );
  });

  test('a field that is both optional and nullable tells an empty cell from a null', async () => {
    const schema = z.object({ id: z.int(), n: z.number().nullish() });
    const rows = read('id,n\n1,\n2,NA\n', schema, { nulls: ['NA'] });
    expect(await brief(rows)).toStrictEqual([{ id: 1 }, { id: 2, n: null }]);
  });

  test('if every field is optional, the header still has one of them', async () => {
    const schema = z.object({ a: z.int(), b: z.int() }).partial();
    expect(await brief(read('Title\nb\n1\n', schema))).toEqual([{ b: 1 }]);
    expect(await brief(read('x,y\n1,2\n', schema))).toEqual(['fatal missing-columns']);
  });

  test('a schema without JSON Schema needs all its fields in columns', async () => {
    const schema = v.object({ id: v.pipe(v.number(), v.minValue(1)) });
    expect(() => read('', schema)).toThrow(/toStandardJsonSchema.*`columns`/);
    const rows = read('id\n1\n0\n', schema, { columns: { id: 'integer' } });
    expect(await brief(rows)).toEqual([{ id: 1 }, 'validation@3']);
  });

  test.each<[RegExp, object]>([
    [/expected a Standard Schema/, { schema: { id: 'integer' } }],
    [/not that of an object/, { schema: z.array(z.string()) }],
    [/the field tags:/, { schema: z.object({ tags: z.array(z.string()) }) }],
    [/the field id:/, { schema: z.object({ id: z.union([z.string(), z.number()]) }) }],
    [
      /only fields of the schema \(id, .*"totl"/,
      { schema: ORDERS.zod, columns: { totl: 'money' } },
    ],
    [/header: expected true or a list/, { schema: ORDERS.zod, header: false }],
    [/goes in `schema`/, { columns: ORDERS.zod }],
  ])('misuse fails at the call with %s', (message, options) => {
    expect(() => readCsv('orders.csv', options)).toThrow(message);
  });
});

describe('validating', () => {
  const Span = z
    .object({ from: z.number(), to: z.number().optional() })
    .refine(({ from, to = 0 }) => from <= to, 'it ends before it starts');

  test('a rule on the whole row has an empty path, and has no say on a row with a bad cell', async () => {
    const [first, second] = await entries(read('from,to\n2,1\n2,x\n', Span));
    expect(first!.error.issues).toEqual([{ message: 'it ends before it starts', path: [] }]);
    expect(second!.error.issues).toEqual([{ message: 'expected a number, got "x"', path: ['to'] }]);
  });

  test('a bad cell stays bad, though the schema would take its text or throw at it', async () => {
    const columns = { n: 'number' };
    for (const n of [z.any(), z.any().transform((value) => value.toFixed())]) {
      expect(await brief(read('n\nx\n', z.object({ n }), { columns }))).toEqual(['validation@2']);
    }
  });

  test('a throw for a row of good cells is a bug', async () => {
    const schema = type({ n: 'number' }).pipe(() => JSON.parse('{'));
    await expect(read('n\n1\n', schema).collect()).rejects.toThrow(SyntaxError);
  });

  test('an async schema is awaited, and an abort gets past it', async () => {
    const schema = z.object({ a: z.int().refine(async (a) => a > 0), b: z.int() });
    const all = await entries(read('a,b\n1,1\n0,x\n2,2\n', schema));
    expect(all.map(({ value, error }) => value ?? error.issues.length)).toEqual([
      { a: 1, b: 1 },
      2,
      { a: 2, b: 2 },
    ]);
    const controller = new AbortController();
    const stuck = z.object({ a: z.string().refine(() => new Promise(() => controller.abort())) });
    const rows = readCsv(stalled('a,b\n1,2\n3,4\n'), { schema: stuck, signal: controller.signal });
    expect(await firstError(rows)).toMatchObject({ kind: 'aborted' });
  });

  test('an ambiguous value is still fatal', async () => {
    expect(await brief(read('from;to\n1,234;2\n', Span))).toEqual(['fatal ambiguous-value@2']);
  });

  test('the rows have the type of the output', () => {
    type Order = {
      id: number;
      email: string;
      total: number;
      paid: boolean | null;
      size: 'S' | 'M';
    };
    const valueOf = <T>(rows: { '~seq': { value: T } }) => rows as T;
    const rows = readCsv('a', {
      schema: ORDERS.zod,
      columns: { total: 'money', id: { from: 'No.' } },
    });
    expectTypeOf(valueOf(rows)).toEqualTypeOf<z.output<typeof ORDERS.zod>>();
    expectTypeOf<(typeof rows)['~seq']['error']>().toEqualTypeOf<CsvRowError | SchemaError>();
    expectTypeOf(valueOf(readCsv('a', { schema: ORDERS.valibot }))).branded.toEqualTypeOf<
      Order & { note?: string }
    >();
    expectTypeOf(valueOf(readCsv('a', { schema: ORDERS.arktype }))).toEqualTypeOf<
      typeof ORDERS.arktype.infer
    >();
    const length = z.object({ name: z.string() }).transform(({ name }) => name.length);
    const columns = { name: (cell: string) => (cell ? ok(cell) : err('none')) };
    expectTypeOf(valueOf(readCsv('a', { schema: length, columns }))).toEqualTypeOf<number>();
    // @ts-expect-error The schema has no such field.
    expect(() => readCsv('a', { schema: ORDERS.zod, columns: { totl: 'money' } })).toThrow(
      TypeError,
    );
  });
});

describe("a schema as one column's type", () => {
  const cells = async (x: any, ...texts: string[]) => {
    const text = `id,x\n${texts.map((cell) => `1,${cell}\n`).join('')}`;
    const all = await entries(readCsv(utf8(text), { columns: { x } }));
    return all.map(({ value, error }) => (error ? error.kind : (value as any).x));
  };

  test.each<[string, unknown]>([
    ['zod', z.number().min(1)],
    ['valibot', v.pipe(v.number(), v.minValue(1))],
    ['arktype', type('number >= 1')],
    ['zod, in a spec', { type: z.number().min(1), from: 'X' }],
  ])('%s gets the typed value, and is run', async (_, schema) => {
    expect(await cells(schema, '1.5', '0', 'x', '')).toEqual([
      1.5,
      ...Array(3).fill('invalid-cells'),
    ]);
  });

  test.each<[unknown, unknown]>([
    [undefined, z.number().optional()],
    [undefined, type('number | undefined')],
    [null, z.number().nullable()],
    [null, v.nullable(v.number())],
    [null, { type: z.number(), optional: true }],
    [5, z.number().default(5)],
    [5, v.optional(v.number(), 5)],
    ['', z.coerce.string()],
    ['invalid-cells', z.coerce.number()],
    ['invalid-cells', z.string().min(1)],
  ])('an empty cell gives %j (%#)', async (value, schema) => {
    expect(await cells(schema, '')).toEqual([value]);
  });

  test('a Date and a bigint are read as such', async () => {
    expect(await cells(z.date().nullable(), '31 Jan 2024')).toEqual([new Date('2024-01-31')]);
    expect(await cells(v.bigint(), '7')).toEqual([7n]);
  });

  test('each issue is an entry of the error', async () => {
    const code = z.string().min(3, 'too short').regex(/^\d+$/, 'not digits');
    const error = await firstError(readCsv(utf8('code\nx\n'), { columns: { code } }));
    expect(error.cells).toEqual(
      ['too short', 'not digits'].map((message) => ({ column: 'code', value: 'x', message })),
    );
  });

  test('an async one is a TypeError that names the way out', async () => {
    await expect(
      cells(
        z.string().refine(async () => true),
        'a',
      ),
    ).rejects.toThrow('goes in `schema`');
  });
});
