import { defineConfig } from 'tsup';
import { base } from '../../tsup.base.js';
import { browserEntry } from '../../tsup.browser.js';

export default defineConfig({
  ...base,
  ...browserEntry('browser'),
  entry: { index: 'src/index.ts' },
});
