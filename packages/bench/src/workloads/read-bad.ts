import { readCsv, readJsonArray, readJsonLines, readLines } from '@seq/io';
import type { AsyncErrSeq } from '@seq/err';
import { unwrapped } from '../reading/contender.js';
import {
  COLUMNS,
  csvFile,
  csvLine,
  fileOf,
  jsonArrayFile,
  jsonFile,
  jsonLine,
} from '../reading/files.js';
import { workload, type Contender, type Workload } from '../workload.js';

const RECORDS = 100_000;

type Read = (path: string) => AsyncErrSeq<unknown, unknown, unknown>;
type Pair = readonly [string, string];

/** Reads one file of a pair, and hears of every error as an importer would. */
function counting(read: Read, which: 0 | 1): Contender<Pair> {
  return (paths) => async () => {
    let errors = 0;
    const rows = read(paths[which]).skipErrors(() => {
      errors++;
    });
    return [await unwrapped(rows.count()), errors];
  };
}

function tenthBad(
  [id, format, order]: readonly [string, string, number],
  read: Read,
  [write, line]: readonly [typeof csvFile, typeof csvLine],
  damage: (line: string, nth: number) => string,
): Workload {
  const damaged = (n: number): string => (n % 10 === 5 ? damage(line(n), (n - 5) / 10) : line(n));
  return workload<Pair>({
    id,
    title: `${format}, 10% bad records`,
    order,
    records: RECORDS,
    answersDiffer: true,
    prepare: ({ dir }) => [write(dir, 'clean', RECORDS), write(dir, id, RECORDS, damaged)],
    contenders: { clean: counting(read, 0), bad: counting(read, 1) },
    targets: [{ of: 'bad', against: 'clean', atMost: 3 }],
  });
}

/** Linear work takes four times as long on four times the input, and quadratic work sixteen. */
function linear(
  [id, title, order]: readonly [string, string, number],
  read: Read,
  pieces: number,
  piece: (index: number) => string,
): Workload {
  return workload<Pair>({
    id,
    title,
    order,
    records: pieces,
    answersDiffer: true,
    rounds: 7,
    prepare: ({ dir }) => [
      fileOf(dir, id, pieces, piece),
      fileOf(dir, `${id}-4`, pieces * 4, piece),
    ],
    contenders: { '1×': counting(read, 0), '4×': counting(read, 1) },
    targets: [{ of: '4×', against: '1×', atMost: 6 }],
  });
}

const CSV = [csvFile, csvLine] as const;
const CSV_DAMAGE = [
  (line: string): string => line.slice(0, line.lastIndexOf(',')),
  (line: string): string => line.replace(',', ',"Al" '),
  (line: string): string => line.replace(',', ',"'),
];

export default [
  tenthBad(['read-bad-json', 'JSON Lines', 34], readJsonLines, [jsonFile, jsonLine], (line) =>
    line.slice(0, -9),
  ),
  tenthBad(
    ['read-bad-array', 'a JSON array', 34.5],
    readJsonArray,
    [jsonArrayFile, jsonLine],
    (line) => line.replace(/\d+/, 'n/a'),
  ),
  tenthBad(
    ['read-bad-csv', 'CSV', 35],
    readCsv,
    CSV,
    (line, nth) => CSV_DAMAGE[nth % 3]?.(line) ?? '',
  ),
  tenthBad(
    ['read-bad-typed', 'typed CSV', 36],
    (path) => readCsv(path, { columns: COLUMNS }),
    CSV,
    (line) => line.replace(/^\d+/, 'n/a'),
  ),
  linear(
    ['read-bad-line', 'one line of 25 and 100 MB, for each kB of the first', 37],
    readLines,
    25_000,
    () => 'x'.repeat(1000),
  ),
  linear(
    ['read-bad-quote', 'an unclosed quote above 100k and 400k rows', 38],
    readCsv,
    RECORDS,
    (n) => (n === 2 ? '2,"open\n' : `${n},an ordinary row\n`),
  ),
  linear(
    ['read-bad-quotes', 'an unclosed quote in each of 25k and 100k rows', 39],
    readCsv,
    25_000,
    (n) => (n ? `${n}","open\n` : 'id,note\n'),
  ),
];
