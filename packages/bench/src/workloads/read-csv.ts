import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { readCsv, type Columns } from '@seq/io';
import { reading, unwrapped, type Files, type Reader } from '../reading/contender.js';
import { COLUMNS, CSV_RECORDS, csvFile, csvLine, otherTables } from '../reading/files.js';
import { udsv } from '../reading/udsv.js';
import { workload, type Contender, type Context } from '../workload.js';

type Row = Record<string, unknown>;

/** The other tables have a digit after each name. */
function columnsOf(path: string): Columns {
  const suffix = basename(path).replace(/\D/g, '');
  return Object.fromEntries(Object.entries(COLUMNS).map(([key, type]) => [key + suffix, type]));
}

function seq(typed: boolean): Reader<Row> {
  return (path, weigh) =>
    typed
      ? unwrapped(
          readCsv(path, { columns: columnsOf(path) })
            .map(weigh)
            .sum(),
        )
      : unwrapped(readCsv(path).map(weigh).sum());
}

async function papa(typed: boolean): Promise<Reader<Row>> {
  const { default: Papa } = await import('papaparse');
  return (path, weigh) =>
    new Promise((resolve) => {
      let sum = 0;
      Papa.parse<Row>(createReadStream(path, 'utf8'), {
        header: true,
        dynamicTyping: typed,
        chunk({ data }) {
          for (const row of data) sum += weigh(row);
        },
        complete: () => resolve(sum),
      });
    });
}

async function csvParse(typed: boolean): Promise<Reader<Row>> {
  const { parse } = await import('csv-parse');
  return async (path, weigh) => {
    let sum = 0;
    const rows = createReadStream(path).pipe(parse({ columns: true, cast: typed }));
    await once(
      rows.on('data', (row: Row) => (sum += weigh(row))),
      'end',
    );
    return sum;
  };
}

function contenders(typed: boolean, weigh: (row: Row) => number): Record<string, Contender<Files>> {
  const readers = { seq, uDSV: udsv, 'Papa Parse': papa, 'csv-parse': csvParse };
  return Object.fromEntries(
    Object.entries(readers).map(([name, load]) => [name, reading(weigh, () => load(typed))]),
  );
}

const lengths = (row: Row): number => (row.note as string).length + (row.id as string).length;
const asciiLine = (id: number): string => csvLine(id).replace(/[^ -~]/g, 'e');

const shared = {
  records: CSV_RECORDS,
  prepare: ({ dir }: Context): Files => ({ path: csvFile(dir), others: otherTables(dir) }),
  peers: ['uDSV', 'Papa Parse', 'csv-parse'],
};

export default [
  workload({
    ...shared,
    id: 'read-csv',
    title: 'CSV to objects, 21 MB',
    order: 32,
    contenders: contenders(false, lengths),
    targets: [{ against: 'uDSV', atMost: 1.1 }],
  }),
  workload({
    ...shared,
    id: 'read-csv-alone',
    title: 'the same in pure ASCII, as the only table that the process reads',
    order: 32.5,
    prepare: ({ dir }) => ({ path: csvFile(dir, 'ascii', CSV_RECORDS, asciiLine), others: [] }),
    contenders: {
      seq: reading(lengths, () => seq(false)),
      uDSV: reading(lengths, () => udsv(false)),
    },
    targets: [{ against: 'uDSV', atMost: 1.1 }],
  }),
  workload({
    ...shared,
    id: 'read-typed',
    title: "the same with typed columns, beside the peers' own typing",
    order: 33,
    rounds: 7,
    contenders: contenders(true, (row) => (row.quantity as number) + (row.total as number)),
    targets: [{ against: 'best peer' }],
  }),
];
