import { join } from 'node:path';
import { Seq } from '@seq/core';
import { readLines, saveRejects, writeCsv, writeJsonLines, writeLines } from '@seq/io';
import { err, type ResultAsync } from 'neverthrow';
import { flatMemory, type Workload } from '../workload.js';

const RECORDS = 500_000;

function orders(count: number): Seq<{ id: number; product: string; total: number }> {
  return Seq.range(0, count).map((id) => ({
    id,
    product: `item ${id % 997}, boxed`,
    total: id / 4,
  }));
}

function lines(count: number): Seq<string> {
  return orders(count).map(({ id, product, total }) => `${id} ${product} ${total}`);
}

function writing(
  name: string,
  file: string,
  write: (path: string, count: number) => ResultAsync<{ written: number }, unknown>,
): Workload {
  return flatMemory<string>(
    {
      id: `memory-write-${file.replaceAll('.', '-')}`,
      title: `0.5M and 5M records through ${name}`,
      order: 45,
      prepare: ({ dir }) => join(dir, `written.${file}`),
    },
    async (path, scale) => {
      const { written } = (await write(path, RECORDS * scale))._unsafeUnwrap();
      if (written !== RECORDS * scale) throw new Error(`only ${written} records were written`);
    },
  );
}

export default [
  writing('writeLines', 'lines', (path, count) => writeLines(path, lines(count))),
  writing('writeJsonLines', 'jsonl', (path, count) => writeJsonLines(path, orders(count))),
  writing('writeCsv', 'csv', (path, count) => writeCsv(path, orders(count))),
  writing('writeCsv, gzipped', 'csv.gz', (path, count) => writeCsv(path, orders(count))),
  writing('saveRejects', 'rejects', (path, count) => {
    const bytes = lines(count)
      .chunk(1000)
      .map((batch) => `${batch.join('\n')}\n`)
      .toAsync();
    let written = 0;
    return readLines(bytes)
      .andThen(() => err('refused'))
      .pipe(saveRejects(path, () => written++))
      .count()
      .map(() => ({ written }));
  }),
];
