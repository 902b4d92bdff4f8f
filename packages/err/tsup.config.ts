import { defineConfig } from 'tsup';
import { base } from '../../tsup.base.js';
import { compact } from '../../tsup.compact.js';

export default defineConfig({ ...base, ...compact, entry: ['src/index.ts'] });
