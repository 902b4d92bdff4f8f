import fc from 'fast-check';

/** A value that is nearly always from `good`. */
const mostly = (rate: number, good: fc.Arbitrary<unknown>, ...bad: unknown[]) =>
  rate
    ? fc.oneof(
        { weight: Math.round(1 / rate), arbitrary: good },
        { weight: 1, arbitrary: fc.constantFrom(...bad) },
      )
    : good;

const TRICKY = [
  '',
  ' ',
  '\\N',
  '\\.',
  'NULL',
  'a\tb',
  'a\r\nb',
  'a\r',
  '\n',
  '\b\f\v\x1a\x7f',
  '?',
  '"',
  "'",
  '\\',
  '{a,b}',
  '$seq$',
  'é😀',
];
const text = fc.oneof(
  fc.constantFrom(...TRICKY),
  fc.string({ unit: 'grapheme', maxLength: 4 }),
  fc.constantFrom('long\t'.repeat(30), TRICKY.join('').repeat(2)),
);
const recentDate = fc.date({
  min: new Date('1990-01-01'),
  max: new Date('2037-01-01'),
  noInvalidDate: true,
});
const date = fc.oneof(
  recentDate,
  fc.date({ min: new Date('-000500-01-01'), max: new Date('+012000-01-01'), noInvalidDate: true }),
);
/** Amounts with a few decimals, and numbers on both sides of every size at which their text changes. */
const number = fc.oneof(
  fc.tuple(fc.integer(), fc.nat(6)).map(([digits, decimals]) => digits / 10 ** decimals),
  fc.constantFrom(0, 0.05, -0.0001, 1e-7, 2 ** 31, 1e15 - 1, 1e15, 2 ** 53 - 1, 1e21, 0.1 + 0.2),
);
const bytes = fc.uint8Array({ maxLength: 6 });
const json = fc.constantFrom({ a: [1, 'x\ty\\'] }, [], [1, { b: null }], '"text"', 7, true, {});

/** Columns that every database has, as `[type, value]`. `rate` is the chance of each fault. */
export const commonColumns = (rate: number): Record<string, [string, fc.Arbitrary<unknown>]> => ({
  qty: [
    'INTEGER NOT NULL CHECK (qty > 0)',
    mostly(rate, fc.integer({ min: 1, max: 9 }), 0, null, 'n/a', 2 ** 40),
  ],
  short: ['VARCHAR(3)', mostly(rate, fc.constantFrom('', 'abc', 'a', 7), 'abcd', new Map())],
  note: [
    'TEXT',
    fc.oneof(
      text,
      fc.constantFrom(null, undefined, 1.5, 2n ** 70n, new URL('file:///a'), { k: 1 }),
    ),
  ],
  money: ['NUMERIC(6, 2)', mostly(rate, fc.constantFrom(1.005, '9999.99', -0, 1e-7), 1e4, '1,5')],
  big: [
    'BIGINT',
    mostly(rate, fc.oneof(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), fc.maxSafeInteger()), 2n ** 63n),
  ],
  flag: ['BOOLEAN', fc.boolean()],
});

/** Columns whose types have other names in each database. A text is last, next to the end of a line. */
export const namedColumns = (
  types: Record<'float' | 'instant' | 'bytes', string>,
): ReturnType<typeof commonColumns> => ({
  amount: [types.float, number],
  at: [types.instant, fc.option(recentDate)],
  octets: [types.bytes, fc.oneof(bytes, bytes.map(Buffer.from))],
  tail: ['TEXT', text],
});

export const postgresColumns = (rate: number): ReturnType<typeof commonColumns> => ({
  ...commonColumns(rate),
  raw: ['text', mostly(rate, fc.oneof(text, date, fc.constantFrom('\ud800', ['a', 1])), 'a\0b')],
  real: ['float8', fc.double()],
  day: [
    'date',
    mostly(rate, fc.oneof(date, fc.constant('2024-02-29')), '2023-02-29', new Date(NaN)),
  ],
  local: ['timestamp(0)', date],
  instant: ['timestamptz', date],
  data: [
    'bytea',
    fc.oneof(
      bytes,
      bytes.map(Buffer.from),
      bytes.map((b) => b.buffer),
      fc.constant('\\x00'),
    ),
  ],
  doc: ['jsonb', mostly(rate, json, '{', { nul: '\0' })],
  plain: ['json', json],
  list: ['text[]', fc.array(fc.option(text), { maxLength: 3 })],
  grid: [
    'int[]',
    mostly(
      rate,
      fc.constantFrom(
        [
          [1, 2],
          [3, null],
        ],
        [],
      ),
      [[1], [2, 3]],
    ),
  ],
  code: ['code', mostly(rate, fc.constantFrom('ab', 'ab   ', null), 'abcd')],
  mood: ['mood', mostly(rate, fc.constant('glad'), 'cross')],
  fixed: ['char(3)', fc.constantFrom('a', 'abc')],
  bits: ['bit(3)', mostly(rate, fc.constant('101'), '1')],
  span: ['interval', fc.constantFrom('1', '1 day', { toPostgres: () => '2 hours' })],
  pair: ['pair', fc.constantFrom('(1,a)', '(,)', null)],
});

/** The types that `postgresColumns` needs. */
export const POSTGRES_TYPES = `CREATE DOMAIN code AS varchar(3); CREATE TYPE mood AS ENUM ('glad');
  CREATE TYPE pair AS (n int, t text)`;

/**
 * A table's definition and rows for it. Each row has an `id`, an `email` and a `parent` that is
 * another row's id. With the chance `repeats` the first is one that has just come.
 */
export function randomTable(
  columns: ReturnType<typeof commonColumns>,
  seed: number,
  count: number,
  repeats: number,
) {
  const entries = Object.entries(columns);
  const values = fc.record(Object.fromEntries(entries.map(([name, [, value]]) => [name, value])));
  const chance = fc.nat(9999).map((n) => n / 10_000);
  const drawn = fc.sample(
    fc.noBias(fc.tuple(values, chance, chance, fc.integer({ min: -3, max: 3 }))),
    { seed, numRuns: count },
  );
  const rows = drawn.map(([row, a, b, near], n) => ({
    id: a < repeats ? n - Math.abs(near) : n,
    email: b < repeats / 10 ? n - 1 : n,
    parent: b > 0.9 ? n + near : null,
    ...row,
  }));
  return { definition: entries.map(([name, [type]]) => `${name} ${type}`).join(), rows };
}
