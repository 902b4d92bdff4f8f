import { Seq } from '@seq/core';
import { ErrSeq } from '@seq/err';
import { err, ok, okAsync } from 'neverthrow';
import { describe, expect, it } from 'vitest';
import { writeCsv, writeJsonLines, writeLines, type WriteCsvOptions } from '../../src/index.js';
import { errorOf, useFolder } from './support.js';

const { path, list, read } = useFolder();

type Writer = (target: any, data: any, options?: any) => ReturnType<typeof writeLines>;

async function textOf(writer: Writer, data: unknown[], options?: WriteCsvOptions) {
  expect(await writer(path('out'), data, options)).toEqual(ok({ written: data.length }));
  return read('out');
}

/** The message for the last value, which must be refused. */
async function refusal(writer: Writer, data: unknown[], options?: WriteCsvOptions) {
  const error = await errorOf(writer(path('out'), Seq.from(data), options));
  expect(JSON.parse(JSON.stringify(error))).toMatchObject({
    kind: 'unwritable',
    record: data.length,
  });
  expect(list()).toEqual([]);
  return (error as Error).message;
}

describe('writeLines', () => {
  it('ends every line, the empty ones too', async () => {
    expect(await textOf(writeLines, ['a', '', '\u2028'])).toBe('a\n\n\u2028\n');
    expect(await textOf(writeLines, ['a', 'b'], { lineEnd: '\r\n' })).toBe('a\r\nb\r\n');
  });

  it.each([
    ['a\nb', 'line break'],
    ['a\r', 'line break'],
    ['\ud83d', 'surrogate pair'],
    [1, 'expected a string, got a number'],
    [undefined, 'expected a string, got undefined'],
  ])('refuses %j', async (value, reason) => {
    expect(await refusal(writeLines, ['fine', value])).toContain(reason);
  });
});

describe('writeJsonLines', () => {
  it('writes what JSON holds', async () => {
    class Point {
      x = 1;
    }
    const shared = { a: 1 };
    const values = [
      null,
      'a\nb\ud83d',
      { gone: undefined, on: new Date(0) },
      new Point(),
      [shared, shared],
      new URL('http://localhost'),
    ];
    expect((await textOf(writeJsonLines, values)).split('\n')).toEqual([
      'null',
      '"a\\nb\\ud83d"',
      '{"on":"1970-01-01T00:00:00.000Z"}',
      '{"x":1}',
      '[{"a":1},{"a":1}]',
      '"http://localhost/"',
      '',
    ]);
  });

  const circle: Record<string, unknown> = {};
  circle.left = circle.right = circle;

  it.each<[string, unknown]>([
    ['JSON cannot hold undefined', undefined],
    ['JSON cannot hold NaN', NaN],
    ['JSON cannot hold a function', () => 1],
    ['total: JSON cannot hold -Infinity', { total: -Infinity }],
    ['items.1: JSON cannot hold undefined', { items: [1, undefined] }],
    ['items.0.id: JSON cannot hold a bigint', { items: [{ id: 1n }] }],
    ['day: JSON cannot hold an invalid Date', { day: new Date(NaN) }],
    ['tags: JSON cannot hold a Set', { tags: new Set([1]) }],
    ['late: JSON cannot hold a Promise', { late: Promise.resolve() }],
    ['error: JSON cannot hold an Error', { error: new Error('lost') }],
    ['key: JSON cannot hold a symbol', { key: Symbol() }],
    ['JSON cannot hold NaN', { toJSON: () => NaN }],
    ['JSON cannot hold a circle', circle],
  ])('refuses with "%s"', async (reason, value) => {
    expect(await refusal(writeJsonLines, [1, value])).toContain(`record 2: ${reason}`);
  });
});

describe('writeCsv', () => {
  it('takes the header from the first row, and matches later rows by key', async () => {
    const rows = [{ a: 1, b: 2 }, { b: 4, a: 3 }, { b: 5 }, { a: 6, c: undefined }];
    expect(await textOf(writeCsv, rows)).toBe('a,b\n1,2\n3,4\n,5\n6,\n');
  });

  it.each<[unknown[], WriteCsvOptions, string]>([
    [[], {}, ''],
    [[], { columns: ['a', 'b'] }, 'a,b\n'],
    [[{ a: 1 }], { columns: ['b', 'a'] }, 'b,a\n,1\n'],
    [[{ a: 1, b: 2 }], { header: false }, '1,2\n'],
    [[[1, 2]], {}, '1,2\n'],
    [[[1, 2]], { columns: ['a', 'b'] }, 'a,b\n1,2\n'],
    [[{ a: 1, b: 'é' }], { bom: true, delimiter: ';', lineEnd: '\r\n' }, '\uFEFFa;b\r\n1;é\r\n'],
    [[[1.5, 'a.b', 'c']], { delimiter: '.' }, '"1.5"."a.b".c\n'],
    [[], { columns: ['a', ',,', 'b'], delimiter: '|' }, '"a"|",,"|b\n'],
    [[['sep=;'], ['sep=;']], {}, '\n"sep=;"\n"sep=;"\n'],
    [[], { columns: ['sep=;', 'b'] }, '\n"sep=;",b\n'],
    [[[null], ['']], {}, '""\n""\n'],
    [[[null, '']], {}, '"",""\n'],
    [[{ b: 1 }], { columns: ['constructor', '__proto__', 'b'] }, 'constructor,__proto__,b\n,,1\n'],
    [[JSON.parse('{"__proto__":1,"b":2}')], { columns: ['b', '__proto__'] }, 'b,__proto__\n2,1\n'],
  ])('writes %j with %j', async (rows, options, text) => {
    expect(await textOf(writeCsv, rows, options)).toBe(text);
  });

  it.each<[unknown, string]>([
    [-1.5, '-1.5'],
    [-(2n ** 64n), '-18446744073709551616'],
    [false, 'false'],
    [undefined, ''],
    [new Date(0), '1970-01-01T00:00:00.000Z'],
    ['5" pipe', '"5"" pipe"'],
    ['a\r\nb', '"a\r\nb"'],
    ['a;b', '"a;b"'],
    [' a', '" a"'],
    ['a=b😀', 'a=b😀'],
    ['-12', '-12'],
    ['+1.5e-3', '+1.5e-3'],
    ['-1,5', '"-1,5"'],
    ['=1+1', `"'=1+1"`],
    ['-1+1', `"'-1+1"`],
    ['+44 20', `"'+44 20"`],
    ['@SUM(A1)', `"'@SUM(A1)"`],
    ['\t1', `"'\t1"`],
    ['\r1', `"'\r1"`],
    [{ toJSON: () => '=1' }, `"'=1"`],
  ])('writes the cell %o', async (value, cell) => {
    expect(await textOf(writeCsv, [['x', value]])).toBe(`x,${cell}\n`);
  });

  it('escapes formulas in the header too, unless told not to', async () => {
    const rows = [{ '=a': '=b' }];
    expect(await textOf(writeCsv, rows)).toBe(`"'=a"\n"'=b"\n`);
    expect(await textOf(writeCsv, rows, { escapeFormulas: false })).toBe('=a\n=b\n');
  });

  it.each<[string, unknown[], WriteCsvOptions?]>([
    ['its key "b" is not in the header', [{ a: 1 }, { a: 1, b: 2 }]],
    ['its key "b" is not in the header', [{ a: 1, b: 2 }], { columns: ['a'] }],
    ['expected 2 cells as in every row, got 1', [[1, 2], [1]]],
    ['an object cannot follow arrays', [[1], { a: 1 }]],
    ['it has no cells', [{}]],
    ['expected an object or an array, got a string', ['a,b']],
    ['expected an object or an array, got a Map', [new Map([['a', 1]])]],
    ['a: a cell cannot hold NaN', [{ a: NaN }]],
    ['a: a cell cannot hold an object', [{ a: { b: 1 } }]],
    ['a: a cell cannot hold a Uint8Array', [{ a: Buffer.from('x') }]],
    ['cell 2: a cell cannot hold an invalid Date', [[1, new Date(NaN)]]],
    ['a: its text has half of a surrogate pair', [{ a: '\ud83d' }]],
  ])('refuses with "%s"', async (reason, rows, options) => {
    expect(await refusal(writeCsv, rows, options)).toContain(reason);
  });
});

describe.each<[string, Writer]>(Object.entries({ writeLines, writeJsonLines, writeCsv }))(
  '%s',
  (name, writer) => {
    it.each<[string, any]>([
      ['an array', [ok({ a: 1 })]],
      ['an array, in promises', [okAsync({ a: 1 })]],
      ['a plain sequence', Seq.of(err('bad'))],
      ['an error sequence', ErrSeq.of(ok({ a: 1 }))],
    ])('refuses Results as the data of %s', async (_, data) => {
      await expect(writer(path('out'), data)).rejects.toThrow(`${name}: expected plain values`);
      expect(list()).toEqual([]);
    });

    it('refuses misuse at the call', () => {
      const out = path('out');
      expect(() => writer([], out)).toThrow(
        `${name}: expected a path, a file URL or a writable stream`,
      );
      expect(() => writer('', [])).toThrow(TypeError);
      expect(() => writer(new URL('http://localhost'), [])).toThrow(TypeError);
      for (const data of ['text', undefined, { a: 1 }, ok([1]), Promise.resolve([])]) {
        expect(() => writer(out, data)).toThrow(`${name}: expected a`);
      }
      for (const options of [
        'utf8',
        { lineEnd: ';' },
        { end: 0 },
        { signal: {} },
        { onCloseError: 1 },
      ]) {
        expect(() => writer(out, [], options)).toThrow(TypeError);
      }
      expect(list()).toEqual([]);
    });
  },
);

it.each<any>([
  { columns: [] },
  { columns: ['a', 'a'] },
  { columns: { a: 'string' } },
  { columns: ['\ud83d'] },
  { delimiter: '' },
  { delimiter: '"' },
  { delimiter: ',,' },
  { header: ['a'] },
  { escapeFormulas: 'no' },
])('writeCsv refuses the options %j at the call', (options) => {
  expect(() => writeCsv(path('out'), [], options)).toThrow(`writeCsv ${Object.keys(options)[0]}:`);
});
