import { defineConfig } from 'tsup';
import { base } from './base.js';
import { browserEntry } from './browser.js';

/** The root package holds all four, built in one run so that its entries share one engine. */
export default defineConfig({
  ...base,
  ...browserEntry('io.browser'),
  entry: {
    core: 'packages/core/src/index.ts',
    err: 'packages/err/src/index.ts',
    io: 'packages/io/src/index.ts',
    db: 'packages/db/src/index.ts',
    'db/pg': 'packages/db/src/pg.ts',
    'db/postgres': 'packages/db/src/postgres.ts',
    'db/mysql': 'packages/db/src/mysql.ts',
    'db/sqlite': 'packages/db/src/sqlite.ts',
  },
});
