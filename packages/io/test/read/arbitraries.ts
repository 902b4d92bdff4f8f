import { readCsv, readJsonLines, readLines, type CsvOptions, type ReadSource } from '@seq/io';
import fc from 'fast-check';
import type { Records } from './support.js';

export const SEED = 20240131;

export const READERS = { readLines, readJsonLines, readCsv } as Record<
  string,
  (source: ReadSource, options?: CsvOptions | any) => Records
>;

const piece = fc.constantFrom(
  ...['a', 'bc', '12', '1,5', '2.25', '1,234', '{"a":1}', ' ', 'é', 'é', '€', '中', '😀', '\u2028'],
  ...[',', ',', ',', ';', '"', '""', ',"', '",', '\n', '\n', '\n', '\n', '\r\n', '\r\n', '\r'],
);

/** Signs of the other dialects, and rows that are sound only in those. */
const dialectPiece = fc.constantFrom(
  ...[
    '\\',
    '\\',
    '\\"',
    '\\,',
    '\\\n',
    '\\N',
    "'",
    ",'",
    "',",
    ', "',
    '" ',
    '\n#',
    '\nTotal',
    '||',
    '|',
  ],
  ...['4,"x\\"y"\n', '5,x\\\ny\n', "6,'x, y'\n", '7, "x,\ny" \n', '8||"x||y"\n', '# "note\n'],
);

const soundRow = fc.constantFrom('1,x\n', '2.5,"y\nz"\n', '3,"é ""q"""\r\n', '7\n', '\n', ',\n');

/** Text with everything in it that a reader must mind, under a header or a title. */
export const messyText = fc
  .tuple(
    fc.constantFrom('', 'a,b\n', 'a,b\n', 'a,b\r\n', 'a;b\n', 'Title\n\na,b\n'),
    fc.array(fc.oneof(piece, piece, soundRow), { maxLength: 60, size: 'max' }),
  )
  .map(([head, pieces]) => head + pieces.join(''));

/** The same with the syntax of every dialect. */
export const dialectText = fc
  .tuple(
    fc.constantFrom('', 'a,b\n', 'a,b\n', 'a, "b"\r\n', "'a','b'\n", 'a||b\n', 'Title\n\na,b\n'),
    fc.array(fc.oneof(piece, dialectPiece, dialectPiece, soundRow), { maxLength: 40, size: 'max' }),
  )
  .map(([head, pieces]) => head + pieces.join(''));

const ENCODERS: ((text: string) => Buffer)[] = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  (text) => Buffer.from(text.replace(/[^\0-\xff]/g, 'x'), 'latin1'),
];

/** Overwrites a few bytes. */
export function damaged(files: fc.Arbitrary<Buffer>, bytes: number[]): fc.Arbitrary<Buffer> {
  const blows = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...bytes)), { maxLength: 3 });
  return fc.tuple(files, blows).map(([file, blows]) => {
    const copy = Buffer.from(file);
    for (const [index, byte] of blows) copy[index % copy.length] = byte;
    return copy;
  });
}

const encoded = fc
  .tuple(messyText, fc.constantFrom(...ENCODERS))
  .map(([text, encode]) => encode(text));

export const messyFile = fc.oneof(encoded, damaged(encoded, [0xff, 0xe9, 0xd8, 0x81, 34, 10]));

const shared = {
  skipLines: fc.constantFrom(0, 0, 0, 1, 2),
  maxRecordBytes: fc.constantFrom(undefined, undefined, 9, 24),
  encoding: fc.constantFrom(undefined, undefined, undefined, 'utf-8', 'gbk', 'windows-1251'),
};

export function optionsFor(reader: string): fc.Arbitrary<CsvOptions> {
  if (reader !== 'readCsv') return fc.record(shared);
  const shape = fc.constantFrom<CsvOptions[]>(
    {},
    { header: false },
    { skipBlankRows: false, delimiter: ',' },
    { header: ['x', 'y'], delimiter: ',' },
    { columns: { a: 'number?', b: 'string' } },
  );
  return fc.tuple(fc.record(shared), shape).map(([options, rest]) => ({ ...options, ...rest }));
}

export const chunkSizes = fc.oneof(
  fc.constant([1]),
  fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 5 }),
);
