import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import projects, { quick } from './vitest.workspace.js';

/** Many tests wait for a server or a timer. By default two cores would run one file at a time. */
const maxWorkers = availableParallelism() + 1;

export default defineConfig(({ mode }) => ({
  test: { projects: mode === 'quick' ? [quick] : projects, maxWorkers },
}));
