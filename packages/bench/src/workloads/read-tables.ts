// Narrow and wide tables, each read after others, so that no reader is helped by being the first.
import { basename } from 'node:path';
import { readCsv, type Columns } from '@seq/io';
import { reading, unwrapped, type Files, type Reader } from '../reading/contender.js';
import { COLUMNS, fileOf, order, otherTables } from '../reading/files.js';
import { udsv } from '../reading/udsv.js';
import { workload, type Workload } from '../workload.js';

type Row = Record<string, unknown>;
type Key = keyof typeof COLUMNS;

const CELLS = 2_400_000;
const KEYS: readonly Key[] = ['id', 'total', 'product', 'day', 'paid', 'note', 'quantity', 'city'];

/** The columns of an order, over and over. */
function fieldsOf(width: number): { name: string; key: Key }[] {
  return Array.from({ length: width }, (_, index) => {
    const key = KEYS[index % KEYS.length] as Key;
    return { name: index < KEYS.length ? key : `${key}_${index}`, key };
  });
}

/** One note in ten is quoted. */
function cellOf(key: Key, id: number): string {
  if (key !== 'note') return String(order(id)[key]);
  return id % 10 === 3 ? '"ring twice, then wait"' : 'leave at the door';
}

function tableFile(dir: string, width: number): string {
  const fields = fieldsOf(width);
  const line = (id: number): string[] =>
    fields.map(({ name, key }, index) => (id ? cellOf(key, id + (index >> 3)) : name));
  return fileOf(dir, `table-${width}.csv`, CELLS / width + 1, (id) => `${line(id).join()}\n`);
}

function columnsOf(path: string): Columns {
  const [, kind, digits = ''] = /^(\w+)-(\d+)/.exec(basename(path)) ?? [];
  const entries =
    kind === 'table'
      ? fieldsOf(Number(digits)).map(({ name, key }) => [name, COLUMNS[key]] as const)
      : Object.entries(COLUMNS).map(([key, type]) => [key + digits, type] as const);
  return Object.fromEntries(entries);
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

const lengths = (row: Row): number => (row.note as string).length + (row.id as string).length;
const amounts = (row: Row): number => (row.id as number) + (row.total as number);

function table(width: number, typed: boolean): Workload {
  const weigh = typed ? amounts : lengths;
  return workload<Files>({
    id: `read-table-${width}-${typed ? 'typed' : 'strings'}`,
    title: `CSV of ${width} columns, ${typed ? 'typed' : 'as strings'}, after other tables`,
    order: 33.1 + width / 1000 + Number(typed) / 100,
    records: CELLS / width,
    prepare: ({ dir }) => ({ path: tableFile(dir, width), others: otherTables(dir) }),
    contenders: { seq: reading(weigh, () => seq(typed)), uDSV: reading(weigh, () => udsv(typed)) },
    targets: [{ against: 'uDSV', atMost: 1.1 }],
  });
}

export default [6, 40].flatMap((width) => [table(width, false), table(width, true)]);
