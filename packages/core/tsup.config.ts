import { defineConfig } from 'tsup';
import { base } from '../../scripts/tsup/base.js';

export default defineConfig({ ...base, entry: ['src/index.ts', 'src/engine.ts'] });
