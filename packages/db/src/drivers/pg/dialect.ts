import { conflictClause, insertSql, Statements, type Dialect } from '../../insert/dialect.js';
import { arrayWriter } from './json-columns.js';
import type { PgLink } from './link.js';

export const POSTGRES: Dialect<PgLink> = {
  begin: 'BEGIN',
  maxParameters: 65_535,
  inserter(link, target) {
    const suffix = conflictClause(target);
    const syntax = { quoteMark: '"', placeholder: (n: number) => `$${n}`, suffix };
    const texts = new Statements(insertSql(target, syntax));
    const writeArrays = arrayWriter(link, target);
    return {
      async insert(given, count) {
        const values = given.some(Array.isArray) ? await writeArrays(given) : given;
        const { rowCount } = await link.work(link.query({ text: texts.for(count), values }));
        return rowCount ?? 0;
      },
    };
  },
};
