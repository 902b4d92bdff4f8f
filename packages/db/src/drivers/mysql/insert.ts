/* The import into MySQL and MariaDB, by prepared `INSERT` statements of many rows. */
import { messageOf, noop } from '@seq/core/engine';
import type { Advance, RolledBack } from '../../import/advance.js';
import type { Backend, Inserter, Insertion, Target } from '../../stores/table/backend.js';
import { Cache } from '../../stores/table/cache.js';
import { ABSENT } from '../../stores/table/row-buffer.js';
import { InsertBuilder, quote, type Insert } from '../../stores/table/sql.js';
import {
  isAboutData,
  RELEASE,
  SAVEPOINT,
  type ImportTransaction,
} from '../../stores/table/import-transaction.js';
import type { ValueBatch } from '../../stores/table/value-batch.js';
import { checkPacket, encode, textConverter } from './binding.js';
import { columnKinds, columnsOf, implicitDefaults, typesOf } from './columns.js';
import type { Summary } from './internals.js';
import type { MysqlLink } from './link.js';
import { Narrowing } from './narrowing.js';

/** A row that fits no partition, which MySQL files under "general error". */
const NO_PARTITION = [1526, 1748];
/** A required column has no value. With `missing: 'default'` that is the fault of one row. */
const NO_DEFAULT = 1364;

/**
 * `INSERT IGNORE` would also swallow bad values, so a conflict updates a column to itself. The
 * update also counts the skipped rows in a variable, since `affectedRows` does not tell them from new rows.
 */
function conflictClause({ columns, onConflict }: Target, updates: readonly string[]): string {
  if (onConflict === 'error') return '';
  const assignments = updates.map((c) => `${quote(c, '`')} = VALUES(${quote(c, '`')})`);
  const first = quote(columns[0] as string, '`');
  const skip = `${first} = IF(@seq_skipped := @seq_skipped + 1, ${first}, ${first})`;
  return ` ON DUPLICATE KEY UPDATE ${assignments.join() || skip}`;
}

const SYNTAX = { quoteChar: '`', placeholder: () => '?', hasDefault: true, conflictClause };

/** The links whose session was not strict at all before the import. */
const lax = new WeakSet<MysqlLink>();

/**
 * Throws the `error` of a refused statement if some of its rows may have stayed. The server undoes
 * such a statement by itself, except in a table without transactions, such as MyISAM. Once the
 * transaction has written to such a table, every rollback gives a warning, even an empty one.
 * An Aria table makes the savepoint itself fail.
 */
async function checkUndone(
  link: MysqlLink,
  transaction: ImportTransaction,
  error: unknown,
): Promise<void> {
  transaction.checkGoing();
  try {
    await link.run(SAVEPOINT);
    await link.run(`ROLLBACK TO ${SAVEPOINT}`);
  } catch {
    throw error;
  }
  await link.run(RELEASE);
}

async function inserter(insertion: Insertion<MysqlLink>): Promise<Inserter> {
  const { link, target, transaction, rejectGap, sent } = insertion;
  const declared = await columnsOf(link, target);
  const constants = lax.has(link) ? implicitDefaults(declared, target) : {};
  const convert = textConverter(typesOf(declared, target));
  const builder = new InsertBuilder(target, { ...SYNTAX, constants });
  const limit = await link.number('@@max_allowed_packet');
  const narrowing = new Narrowing(link, rejectGap);
  const statements = new Cache(
    (sql: string) => link.prepare(sql),
    (prepared) => void prepared.then((statement) => link.lost ?? statement.close(), noop),
  );
  /** Whether this batch has changed the table. */
  let wrote = false;
  /**
   * Whether a refused statement is known to leave nothing behind. That is so once `checkUndone` has
   * passed after a write, since that write would have shown any table without transactions.
   */
  let atomic = false;

  const aboutData = (error: unknown): boolean => {
    const { errno = 0 } = Object(error) as { errno?: number };
    const lacksValue = errno === NO_DEFAULT && target.defaults;
    return NO_PARTITION.includes(errno) || lacksValue || isAboutData(link, error);
  };

  const build = (batch: ValueBatch, from: number, to: number): Insert => {
    const insert = builder.build(batch, from, to);
    if (!batch.sparse) return { ...insert, values: convert(insert.values) };
    // `convert` finds a value's column by its position, but `insert.values` leaves out the absent
    // values. So the whole rows are converted, and the absent values are dropped afterwards.
    const values = convert(batch.valuesOf(from, insert.next));
    return { ...insert, values: values.filter((value) => value !== ABSENT) };
  };

  /** Gives how many of its `count` rows were written. */
  const execute = async ({ sql, values, updates }: Insert, count: number): Promise<number> => {
    const skips = target.onConflict !== 'error' && !updates;
    if (skips) await link.run('SET @seq_skipped = 0');
    const statement = await statements.get(sql);
    const answer = link.call<Summary>((done) => statement.execute(values, done));
    sent();
    const { affectedRows, info = '' } = await answer;
    const written = skips ? count - (await link.number('@seq_skipped')) : count;
    // An upsert may have changed nothing. `info` reads `Records: 9  Duplicates: 2  Warnings: 0`.
    const [, conflicts = count] = info.match(/\d+/g) ?? [];
    wrote ||= updates ? affectedRows > count || Number(conflicts) < count : written > 0;
    return written;
  };

  const run = async (batch: ValueBatch, from: number, to: number): Promise<Advance> => {
    const insert = build(batch, from, to);
    checkPacket(insert.values, limit);
    try {
      const written = await link.track(execute(insert, insert.next - from));
      return { next: insert.next, written };
    } catch (error) {
      if (to - from > 1 && link.faultOf(error) && aboutData(error)) {
        await link.interrupt();
        await narrowing.note(error);
      }
      throw error;
    }
  };

  const attempt = async (
    batch: ValueBatch,
    from: number,
    to: number,
  ): Promise<Advance | RolledBack> => {
    transaction.checkGoing();
    try {
      return await run(batch, from, to);
    } catch (error) {
      if (!aboutData(error)) throw error;
      if (!atomic) await checkUndone(link, transaction, error);
      atomic ||= wrote;
      return { error };
    }
  };

  return {
    insert(batch, from) {
      if (!from) wrote = false;
      return narrowing.step(batch, from, (start, end) => attempt(batch, start, end));
    },
    close: () => statements.clear(),
  };
}

/** Without strict mode, the server stores 0 for `n/a` and cuts a long text, with only a warning. */
async function setUp(link: MysqlLink): Promise<string | undefined> {
  const mode = (await link.values('SELECT @@sql_mode'))[0]?.[0] ?? '';
  if (mode.includes('STRICT_ALL_TABLES')) return undefined;
  if (!mode.includes('STRICT_')) lax.add(link);
  await link.run(`SET sql_mode = '${mode && `${mode},`}STRICT_ALL_TABLES'`);
  return `SET sql_mode = '${mode}'`;
}

/** `Column 'id' cannot be null`, or `… for column `shop`.`orders`.`id` at row 1`. */
function columnOf(error: unknown, columns: readonly string[]): string | undefined {
  const named = /(?:^Column|^Field|for column) \S*?['`]([^'`]+)['`](?: |$)/.exec(messageOf(error));
  return columns.find((column) => column.toLowerCase() === named?.[1]?.toLowerCase());
}

export const MYSQL: Backend<MysqlLink> = {
  maxParameters: 65_535,
  // mysql2 makes an object for each value. Those of a longer statement outlive a garbage collection,
  // and V8 then allocates all such objects in the old heap, which is much slower.
  bestParameters: 8192,
  encode,
  // `START TRANSACTION` would release the caller's `LOCK TABLES`.
  begin: ({ borrowed }) =>
    borrowed
      ? { begin: 'START TRANSACTION' }
      : { begin: 'SET autocommit = 0', after: 'SET autocommit = 1' },
  setUp,
  inserter,
  columnKinds,
  columnOf,
};
