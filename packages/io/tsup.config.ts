import { defineConfig } from 'tsup';
import { base } from '../../scripts/tsup/base.js';
import { browserEntry } from '../../scripts/tsup/browser.js';

export default defineConfig({
  ...base,
  ...browserEntry('browser'),
  entry: { index: 'src/index.ts' },
});
