import { readFileSync, writeFileSync } from 'node:fs';
import { chart } from './chart.js';
import { importTable, misses, splice, wholeTable } from './report.js';
import type { Result } from './results.js';

const DOCS = new URL('../../../../docs/', import.meta.url);

function rewrite(path: string, name: string, part: string): void {
  const page = new URL(path, DOCS);
  writeFileSync(page, splice(readFileSync(page, 'utf8'), name, part));
}

/** Rewrites the manual's tables and its chart. */
export function writePages(results: readonly Result[]): void {
  rewrite('speed.md', 'imports', importTable(results));
  rewrite('speed.md', 'misses', misses(results));
  rewrite('internals/benchmark.md', 'figures', wholeTable(results));
  writeFileSync(new URL('speed.svg', DOCS), chart(results));
}
