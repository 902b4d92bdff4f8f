import { defineConfig } from 'tsup';
import { base } from '../../scripts/tsup/base.js';

export default defineConfig({
  ...base,
  entry: ['src/index.ts', 'src/pg.ts', 'src/postgres.ts', 'src/mysql.ts', 'src/sqlite.ts'],
});
