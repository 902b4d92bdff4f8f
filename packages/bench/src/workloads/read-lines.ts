import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { readJsonArray, readJsonLines, readLines } from '@seq/io';
import { reading, unwrapped, type Files, type Reader } from '../reading/contender.js';
import { JSON_RECORDS, jsonArrayFile, jsonFile } from '../reading/files.js';
import { workload, type Contender, type Context } from '../workload.js';

/** The hand loop. It knows only UTF-8 and LF, and checks nothing. */
const loop: Reader<string> = async (path, weigh) => {
  let sum = 0;
  let rest = '';
  for await (const chunk of createReadStream(path, 'utf8') as AsyncIterable<string>) {
    const text = rest + chunk;
    let start = 0;
    for (let end; (end = text.indexOf('\n', start)) >= 0; start = end + 1) {
      sum += weigh(text.slice(start, end));
    }
    rest = text.slice(start);
  }
  return rest ? sum + weigh(rest) : sum;
};

// The peers are driven by events, which is faster than their async iterators.
const readline: Reader<string> = async (path, weigh) => {
  let sum = 0;
  const lines = createInterface({ input: createReadStream(path), crlfDelay: Infinity });
  await once(
    lines.on('line', (line) => (sum += weigh(line))),
    'close',
  );
  return sum;
};

async function split2(): Promise<Reader<string>> {
  const { default: split } = await import('split2');
  return async (path, weigh) => {
    let sum = 0;
    const lines = createReadStream(path).pipe(split());
    await once(
      lines.on('data', (line: string) => (sum += weigh(line))),
      'end',
    );
    return sum;
  };
}

function others(weigh: (line: string) => number): Record<string, Contender<Files>> {
  return {
    'hand loop': reading(weigh, () => loop),
    readline: reading(weigh, () => readline),
    split2: reading(weigh, split2),
  };
}

function prepare({ dir }: Context): Files {
  return { path: jsonFile(dir), others: Array<string>(8).fill(jsonFile(dir, 'other', 5000)) };
}

const length = (line: string): number => line.length;
const quantity = (order: unknown): number => (order as { quantity: number }).quantity;
const shared = { records: JSON_RECORDS, prepare, peers: ['readline', 'split2'] };

export default [
  workload({
    ...shared,
    id: 'read-lines',
    title: 'lines of a 45 MB file',
    order: 30,
    contenders: {
      seq: reading(length, () => (path, weigh) => unwrapped(readLines(path).map(weigh).sum())),
      ...others(length),
    },
    targets: [
      { against: 'best peer', atMost: 0.6 },
      { against: 'hand loop', atMost: 1.5 },
    ],
  }),
  workload({
    ...shared,
    id: 'read-json',
    title: 'JSON Lines, the same file',
    order: 31,
    rounds: 11,
    contenders: {
      seq: reading(
        quantity,
        () => (path, weigh) => unwrapped(readJsonLines(path).map(weigh).sum()),
      ),
      ...others((line) => quantity(JSON.parse(line))),
    },
    targets: [
      { against: 'best peer', atMost: 0.9 },
      { against: 'hand loop', atMost: 1.1 },
    ],
  }),
  workload({
    id: 'read-array',
    title: 'the same as one JSON array, beside parsing the whole file in memory',
    order: 31.5,
    rounds: 7,
    records: JSON_RECORDS,
    prepare: ({ dir }): Files => ({
      path: jsonArrayFile(dir),
      others: [jsonArrayFile(dir, 'other', 5000)],
    }),
    contenders: {
      seq: reading(
        quantity,
        () => (path, weigh) => unwrapped(readJsonArray(path).map(weigh).sum()),
      ),
      'JSON.parse': reading(quantity, () => async (path, weigh) => {
        const orders = JSON.parse(await readFile(path, 'utf8')) as unknown[];
        return orders.reduce<number>((sum, order) => sum + weigh(order), 0);
      }),
    },
    targets: [{ against: 'JSON.parse' }],
  }),
];
