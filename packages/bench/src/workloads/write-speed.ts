import { once } from 'node:events';
import { createWriteStream, statSync } from 'node:fs';
import { join } from 'node:path';
import { finished } from 'node:stream/promises';
import { writeCsv, writeJsonLines } from '@seq/io';
import type { ResultAsync } from 'neverthrow';
import { unwrapped } from '../reading/contender.js';
import { order } from '../reading/files.js';
import { workload, type Contender, type Workload } from '../workload.js';

const RECORDS = 200_000;

type Row = Readonly<Record<string, unknown>>;
type Write = (path: string, rows: readonly Row[]) => PromiseLike<unknown>;

/** One row in ten needs quotes in a CSV. They go through JSON, as rows come from a parser or a driver. */
function orders(count: number, suffix = ''): Row[] {
  return Array.from({ length: count }, (_, id) => {
    const note = id % 10 === 3 ? 'ring twice, then wait' : 'leave at the door';
    const entries = Object.entries({ ...order(id), note });
    const row = Object.fromEntries(entries.map(([key, value]) => [key + suffix, value]));
    return JSON.parse(JSON.stringify(row)) as Row;
  });
}

/** Other tables are written first, untimed. All must write as many bytes. */
function writing(write: Write): Contender<string> {
  return async (dir) => {
    const path = join(dir, `written-${process.pid}`);
    for (let table = 0; table < 8; table++) await write(path, orders(2000, String(table)));
    const rows = orders(RECORDS);
    return async () => {
      await write(path, rows);
      return statSync(path).size;
    };
  };
}

/** Gathers text into large chunks, heeds backpressure, and flushes to the disk as the writers do. */
function handLoop(opening: (first: Row) => string, line: (row: Row) => string): Write {
  return async (path, rows) => {
    const file = createWriteStream(path, { flush: true });
    let text = opening(rows[0] ?? {});
    for (const row of rows) {
      text += line(row);
      if (text.length < 65_536) continue;
      if (!file.write(text)) await once(file, 'drain');
      text = '';
    }
    await finished(file.end(text));
  };
}

function csvCell(value: unknown): string {
  if (typeof value !== 'string') return String(value);
  return /[",\r\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value;
}

function csvLine(row: Row): string {
  let text = '';
  let delimiter = '';
  for (const key in row) {
    text += delimiter + csvCell(row[key]);
    delimiter = ',';
  }
  return `${text}\n`;
}

function speed(
  [id, title, place]: readonly [string, string, number],
  write: (path: string, rows: readonly Row[]) => ResultAsync<unknown, unknown>,
  byHand: Write,
): Workload {
  return workload<string>({
    id,
    title,
    order: place,
    records: RECORDS,
    prepare: ({ dir }) => dir,
    contenders: {
      seq: writing((path, rows) => unwrapped(write(path, rows))),
      'hand loop': writing(byHand),
    },
    targets: [{ against: 'hand loop', atMost: 1.3 }],
  });
}

export default [
  speed(
    ['write-csv', 'Objects to a CSV file', 39.5],
    writeCsv,
    handLoop((first) => `${Object.keys(first).join()}\n`, csvLine),
  ),
  speed(
    ['write-json', 'Objects to a JSON Lines file', 39.6],
    writeJsonLines,
    handLoop(
      () => '',
      (row) => `${JSON.stringify(row)}\n`,
    ),
  ),
];
