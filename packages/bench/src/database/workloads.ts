import type { AsyncErrSeq, ErrSeq } from '@seq/err';
import type { ResultAsync } from 'neverthrow';
import { flatMemory, workload, type Contender, type Context, type Workload } from '../workload.js';
import { COLUMNS, orders, type Order } from './orders.js';

/** An open database, with this library's functions bound to it. */
export interface OpenDatabase {
  readonly run: (sql: string) => unknown;
  readonly stream: (
    sql: string,
  ) => AsyncErrSeq<Order, never, unknown> | ErrSeq<Order, never, unknown>;
  readonly insert: (
    table: string,
    rows: Iterable<Order>,
  ) => ResultAsync<{ inserted: number }, unknown>;
  readonly end: () => unknown;
}

/** Inserts the rows into the table in one transaction, and gives their number. */
export type Loader = (table: string, rows: readonly Order[]) => number | Promise<number>;

/** One database, and the ways to use it without this library. */
export interface Subject {
  readonly id: string;
  readonly name: string;
  readonly order: number;
  /** Gives the address of an empty database. */
  readonly start: (context: Context) => string | Promise<string>;
  readonly open: (address: string) => Promise<OpenDatabase>;
  /** A query that makes this many orders as they are read. */
  readonly generated: (count: number) => string;
  /** Each sums the totals of `SELECT * FROM orders`. */
  readonly readers: Readonly<Record<string, Contender<string>>>;
  /** The readers that count as peers; by default all. */
  readonly readPeers?: readonly string[];
  /** The greatest ratio allowed to the best of them. */
  readonly readLimit: number;
  /** PostgreSQL has none: its best way is `COPY`, which the imports are compared with. */
  readonly loading?: Loading;
}

interface Loading {
  readonly loaders: Readonly<Record<string, (address: string) => Promise<Loader>>>;
  /** The statement that empties a table, without the table. */
  readonly truncate: string;
}

const READ_ROWS = 300_000;
const INSERTED_ROWS = 50_000;

async function sum(rows: ReturnType<OpenDatabase['stream']>): Promise<number> {
  let total = 0;
  (await rows.forEach((row) => void (total += row.total)))._unsafeUnwrap();
  return total;
}

function reads(subject: Subject): Workload {
  const { id, name, order, start, open, readers, readPeers, readLimit } = subject;
  return workload<string>({
    id: `${id}-read`,
    title: `${name}, 300k rows read`,
    order,
    records: READ_ROWS,
    async prepare(context) {
      const address = await start(context);
      const { run, insert, end } = await open(address);
      await run(`CREATE TABLE orders (${COLUMNS})`);
      (await insert('orders', orders(READ_ROWS)))._unsafeUnwrap();
      await end();
      return address;
    },
    contenders: {
      async seq(address) {
        const { stream } = await open(address);
        return () => sum(stream('SELECT * FROM orders'));
      },
      ...readers,
    },
    peers: readPeers ?? Object.keys(readers),
    targets: [{ against: 'best peer', atMost: readLimit }],
  });
}

function inserts(
  { id, name, order, start, open }: Subject,
  { loaders, truncate }: Loading,
): Workload {
  const seq = async (address: string): Promise<Loader> => {
    const { insert } = await open(address);
    return async (table, rows) => (await insert(table, rows))._unsafeUnwrap().inserted;
  };
  const contenders = Object.entries({ seq, ...loaders }).map(
    ([contender, connect], i): [string, Contender<string>] => [
      contender,
      async (address) => {
        const [table, rows] = [`orders${i}`, orders(INSERTED_ROWS).collect()];
        const [{ run }, load] = [await open(address), await connect(address)];
        await run(`CREATE TABLE ${table} (${COLUMNS})`);
        return async () => {
          await run(`${truncate} ${table}`);
          return load(table, rows);
        };
      },
    ],
  );
  return workload<string>({
    id: `${id}-insert`,
    title: `${name}, 50k rows inserted`,
    order: order + 1,
    records: INSERTED_ROWS,
    prepare: start,
    contenders: Object.fromEntries(contenders),
    peers: Object.keys(loaders),
    targets: [{ against: 'best peer', atMost: 1.25 }],
  });
}

function memory({ id, name, order, start, open, generated }: Subject): Workload {
  const title = `${name}, 0.5M and 5M rows read`;
  return flatMemory<string>(
    { id: `memory-${id}-read`, title, order: order + 2, prepare: start },
    async (address, scale) => sum((await open(address)).stream(generated(500_000 * scale))),
  );
}

/** Reads and their memory, and inserts if there is a hand-written way to compare them with. */
export function workloadsOf(subject: Subject): Workload[] {
  const { loading } = subject;
  return [reads(subject), ...(loading ? [inserts(subject, loading)] : []), memory(subject)];
}
