/* The import into SQLite, by short `INSERT` statements that run synchronously. */
import { messageOf } from '@seq/core/engine';
import { bisect, type Advance, type Refused } from '../../import/advance.js';
import type { Backend, Inserter, Insertion } from '../../stores/table/backend.js';
import { Cache } from '../../stores/table/cache.js';
import { conflictClause, InsertBuilder } from '../../stores/table/sql.js';
import { isAboutData, RELEASE, SAVEPOINT } from '../../stores/table/import-transaction.js';
import type { ValueBatch } from '../../stores/table/value-batch.js';
import type { SqliteDatabase, SqliteLink } from './link.js';
import { columnKinds, folded, traitsOf } from './schema.js';
import { firstRepeat, mostRows } from './statement-size.js';
import { bindable, makeIntegral } from './values.js';

const SYNTAX = { quoteChar: '"', placeholder: () => '?', hasDefault: false, conflictClause };

const ENDED =
  "the transaction that the import ran in has ended. better-sqlite3's db.transaction() cannot wait for insertRows: run BEGIN, await the import, and run COMMIT";

/** SQLite takes `id` and `ID` for one column, and would drop the second value without a word. */
function checkDistinct(columns: readonly string[]): void {
  const names = columns.map(folded);
  const twice = columns.find((_, i) => names.indexOf(names[i] as string) < i);
  if (twice !== undefined) throw new Error(`the column ${JSON.stringify(twice)} is named twice`);
}

function inserter(insertion: Insertion<SqliteLink>): Inserter {
  const { link, target, transaction, rejectGap, stopsAtReject } = insertion;
  checkDistinct(target.columns);
  const builder = new InsertBuilder(target, SYNTAX);
  const traits = traitsOf(link, target);
  const { view, rowWise, related, triggers, takesFloats } = traits;
  const statements = new Cache((sql: string) => link.prepare(sql));
  const most = mostRows(target, traits);
  const aboutData = (error: unknown): boolean => isAboutData(link, error);
  /** The end of the last refused statement. The rows before this index are tried one by one. */
  let suspectsEnd = 0;
  /** What ends the import, once the rows that were refused before it have been reported. */
  let ending: { error: unknown } | undefined = undefined;

  const run = (batch: ValueBatch, from: number, to: number): Advance => {
    const { sql, values, next } = builder.build(batch, from, to);
    // If a row lacks a key, its values are not at their columns' positions, so `takesFloats` does
    // not apply.
    makeIntegral(values, values.length < takesFloats.length ? [] : takesFloats);
    const { changes } = statements.get(sql).run(...values);
    return { next, written: view ? next - from : Number(changes) };
  };

  const runAll = (batch: ValueBatch, from: number, to: number): Advance => {
    let written = 0;
    for (let next = from; next < to;) {
      const end = Math.min(next + most, to);
      const part = run(
        batch,
        next,
        related && !rowWise ? firstRepeat(target, batch, next, end) : end,
      );
      written += part.written;
      next = part.next;
    }
    return { next: to, written };
  };

  /**
   * Writes all of the rows or none. That takes a savepoint, since SQLite keeps the earlier rows of a
   * statement after `FAIL`, and after some errors of type. It is `transaction.attempt` without the
   * promises, which would cost more than a short statement does.
   */
  const runWhole = (batch: ValueBatch, from: number, to: number): Advance => {
    if (to - from === 1 && !triggers) return run(batch, from, to);
    statements.get(SAVEPOINT).run();
    try {
      return runAll(batch, from, to);
    } catch (error) {
      if (link.inTransaction()) statements.get(`ROLLBACK TO ${SAVEPOINT}`).run();
      throw error;
    } finally {
      if (link.inTransaction()) statements.get(RELEASE).run();
    }
  };

  /**
   * Inserts the rest of a batch, and sets the refused rows aside. An error costs as much as twenty
   * rows, so a refused statement is not halved: its rows are tried one by one.
   */
  const sift = (batch: ValueBatch, from: number): Advance => {
    const { sound } = batch;
    const singly = rejectGap() < most;
    // One savepoint is enough for a batch that is likely to pass.
    let whole = !from && rejectGap() > sound * 2;
    const refused: Refused[] = [];
    let next = from;
    let written = 0;
    while (next < sound && !(stopsAtReject && refused.length)) {
      // After a refusal any number of rows may be left at the end. They go one by one, since a
      // statement of that size would be compiled for a single use.
      const odd = (from || refused.length) && sound - next < most;
      const size = whole ? sound : singly || odd || next < suspectsEnd ? 1 : most;
      const to = Math.min(next + size, sound);
      try {
        const part = runWhole(batch, next, to);
        written += part.written;
        next = part.next;
      } catch (error) {
        if (!aboutData(error) || !link.inTransaction()) {
          ending = { error };
          break;
        }
        if (to - next === 1) refused.push({ index: next++, error });
        else if (!whole) suspectsEnd = to;
        whole = false;
      }
    }
    return { next, written, refused };
  };

  return {
    insert(batch, from) {
      if (ending) throw ending.error;
      // Outside a transaction, each statement would commit by itself.
      if (!link.inTransaction()) throw new Error(ENDED);
      if (!from) suspectsEnd = 0;
      if (rowWise) return sift(batch, from);
      return bisect(from, batch.sound, (start, end) =>
        transaction.attempt(() => runAll(batch, start, end), aboutData),
      );
    },
  };
}

/** `UNIQUE constraint failed: orders.id`, or `cannot store TEXT value in INT column orders.id`. */
function columnOf(error: unknown, columns: readonly string[]): string | undefined {
  const name = /(?:(?:UNIQUE|NULL) constraint failed:| column) [^,]*\.([^,.]+)$/.exec(
    messageOf(error),
  )?.[1];
  if (name === undefined || columns.includes(name)) return name;
  return columns.find((column) => folded(column) === folded(name));
}

/**
 * The backend for one call of `insertRows` or `transaction`. Make it synchronously in that call,
 * since it notes whether the caller has a transaction open.
 */
export function sqliteBackend(db: SqliteDatabase): Backend<SqliteLink> {
  const calledInTransaction = (db as { inTransaction?: unknown }).inTransaction === true;
  return {
    maxParameters: 32_766,
    encode: bindable,
    begin(link) {
      // The caller's transaction has ended since the call, so the rows would commit apart from it.
      if (calledInTransaction && !link.inTransaction()) throw new Error(ENDED);
      return { begin: 'BEGIN IMMEDIATE' };
    },
    inserter,
    columnKinds,
    columnOf,
  };
}
