import { conflictClause, insertSql, Statements, type Dialect } from '../../insert/dialect.js';
import type { PgLink } from './link.js';

export const POSTGRES: Dialect<PgLink> = {
  begin: 'BEGIN',
  maxParameters: 65_535,
  inserter(link, target) {
    const suffix = conflictClause(target);
    const syntax = { quoteMark: '"', placeholder: (n: number) => `$${n}`, suffix };
    const texts = new Statements(insertSql(target, syntax));
    return {
      async insert(values, count) {
        const { rowCount } = await link.work(link.query({ text: texts.for(count), values }));
        return rowCount ?? 0;
      },
    };
  },
};
