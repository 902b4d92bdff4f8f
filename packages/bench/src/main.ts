import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { catalogue } from './harness/catalogue.js';
import { measure } from './harness/measure.js';
import { writePages } from './harness/pages.js';
import { row } from './harness/report.js';
import {
  describeRun,
  loadResults,
  saveResults,
  withResult,
  type Measurement,
} from './harness/results.js';
import { measureSize } from './harness/size.js';

const { values, positionals: names } = parseArgs({
  options: { rounds: { type: 'string', default: '15' }, save: { type: 'boolean', default: false } },
  allowPositionals: true,
});
const rounds = Number(values.rounds);
if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds takes a whole number');

const all = new Map<string, (dir: string) => Promise<Measurement>>();
for (const { file, workload } of await catalogue()) {
  all.set(workload.id, (dir) => measure(file, workload, dir, rounds));
}
all.set('size', measureSize);

/** An id names its workload alone. Any other word names those whose ids start with it. */
function idsOf(name: string): string[] {
  const ids = all.has(name) ? [name] : [...all.keys()].filter((id) => id.startsWith(name));
  if (!ids.length) throw new Error(`no workload ${name}; try ${[...all.keys()].join(', ')}`);
  return ids;
}

const chosen = new Set(names.length ? names.flatMap(idsOf) : all.keys());
const run = describeRun(rounds);
let results = loadResults();

console.log(run);
const dir = mkdtempSync(join(tmpdir(), 'seq-bench-'));
try {
  for (const [id, measureIn] of all) {
    if (!chosen.has(id)) continue;
    const measurement = await measureIn(dir);
    console.log(row(measurement));
    if (measurement.verdicts.some(({ missed }) => missed)) process.exitCode = 1;
    if (!values.save) continue;
    // Each is saved at once, so a run that is stopped keeps what it has measured.
    results = withResult(results, { ...measurement, run });
    saveResults(results);
    writePages(results);
  }
} finally {
  rmSync(dir, { recursive: true, force: true });
}
