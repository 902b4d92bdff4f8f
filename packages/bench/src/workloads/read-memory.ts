import { createReadStream, createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type { AsyncErrSeq } from '@seq/err';
import { readCsv, readJsonArray, readJsonLines, readLines } from '@seq/io';
import { unwrapped } from '../reading/contender.js';
import { COLUMNS, csvFile, jsonArrayFile, jsonFile } from '../reading/files.js';
import { flatMemory, type Workload } from '../workload.js';

const RECORDS = 300_000;

type Write = (dir: string, name: string, count: number) => string | Promise<string>;

const gzipFile: Write = async (...about) => {
  const path = jsonFile(...about);
  await pipeline(createReadStream(path), createGzip({ level: 1 }), createWriteStream(`${path}.gz`));
  return `${path}.gz`;
};

function memory(
  [id, reader, order]: readonly [string, string, number],
  write: Write,
  read: (path: string) => AsyncErrSeq<unknown, unknown, unknown>,
): Workload {
  return flatMemory<Record<1 | 10, string>>(
    {
      id: `memory-read-${id}`,
      title: `0.3M and 3M records through ${reader}`,
      order,
      prepare: async ({ dir }) => ({
        1: await write(dir, 'memory-1', RECORDS),
        10: await write(dir, 'memory-10', RECORDS * 10),
      }),
    },
    async (paths, scale) => {
      const count = await unwrapped(read(paths[scale]).count());
      if (count !== RECORDS * scale) throw new Error(`only ${count} records were read`);
    },
  );
}

export default [
  memory(['lines', 'readLines', 40], jsonFile, readLines),
  memory(['json', 'readJsonLines', 40.1], jsonFile, readJsonLines),
  memory(['gzip', 'readJsonLines, gzipped', 40.2], gzipFile, readJsonLines),
  memory(['array', 'readJsonArray, on one line', 40.25], jsonArrayFile, readJsonArray),
  memory(['csv', 'readCsv', 40.3], csvFile, readCsv),
  memory(['typed', 'readCsv with columns', 40.4], csvFile, (path) =>
    readCsv(path, { columns: COLUMNS }),
  ),
];
