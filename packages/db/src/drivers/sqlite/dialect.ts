import { conflictClause, insertSql, Statements, type Dialect } from '../../insert/dialect.js';
import type { SqliteLink } from './link.js';

/** What SQLite stores for a value. The drivers would take an object or an array for more parameters. */
export function bindable(value: unknown): unknown {
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return value ? 1n : 0n;
  if (Number.isNaN(value)) throw new RangeError('SQLite would store NaN as NULL');
  if (typeof value !== 'object' || !value || ArrayBuffer.isView(value)) return value;
  return value instanceof Date ? value.toISOString() : JSON.stringify(value);
}

/** SQLite takes `id` and `ID` for one column, and would drop the second value without a word. */
function checkDistinct(columns: readonly string[]): void {
  const folded = columns.map((name) => name.replace(/[A-Z]/g, (letter) => letter.toLowerCase()));
  const twice = columns.find((_, i) => folded.indexOf(folded[i] as string) < i);
  if (twice !== undefined) throw new Error(`the column ${JSON.stringify(twice)} is named twice`);
}

/** A statement costs no round trip, and a short one compiles and runs faster for each row. */
const STATEMENT_VALUES = 400;

export const SQLITE: Dialect<SqliteLink> = {
  begin: 'BEGIN IMMEDIATE',
  maxParameters: 32_766,
  encode: bindable,
  inserter(link, target) {
    checkDistinct(target.columns);
    const suffix = conflictClause(target);
    const sql = insertSql(target, { quoteMark: '"', placeholder: () => '?', suffix });
    const statements = new Statements((count) => link.prepare(sql(count)));
    const width = target.columns.length;
    const most = Math.ceil(STATEMENT_VALUES / width);
    return {
      insert(values, count) {
        let written = 0;
        for (let from = 0; from < count; from += most) {
          const rows = Math.min(most, count - from);
          const part = values.slice(from * width, (from + rows) * width);
          written += Number(statements.for(rows).run(...part).changes);
        }
        return written;
      },
    };
  },
};
