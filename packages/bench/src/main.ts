import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { catalogue } from './harness/catalogue.js';
import { chart } from './harness/chart.js';
import { measure, type Measurement } from './harness/measure.js';
import { hardware, HEADER, row, sizeRow, splice } from './harness/report.js';
import { bundleSize, SIZE_LIMIT } from './harness/size.js';

const { values, positionals: names } = parseArgs({
  options: { rounds: { type: 'string', default: '15' } },
  allowPositionals: true,
});
const rounds = Number(values.rounds);
if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds takes a whole number');
const wanted = (id: string): boolean => !names.length || names.some((name) => id.startsWith(name));

const all = await catalogue();
const chosen = all.filter(({ workload }) => wanted(workload.id));
if (!chosen.length && !wanted('size')) {
  throw new Error(`no such workload; try size, ${all.map((one) => one.workload.id).join(', ')}`);
}

const lines: string[] = [];
function print(line: string): void {
  lines.push(line);
  console.log(line);
}

print(`${hardware(rounds)}\n\n${HEADER}`);
const measurements: Measurement[] = [];
const dir = mkdtempSync(join(tmpdir(), 'seq-bench-'));
try {
  for (const { file, workload } of chosen) {
    const measurement = await measure(file, workload, dir, rounds);
    measurements.push(measurement);
    print(row(measurement));
  }
} finally {
  rmSync(dir, { recursive: true, force: true });
}
const size = wanted('size') ? await bundleSize() : 0;
if (size) print(sizeRow(size));

// Only a whole run goes into the manual, so that all its figures come from one run.
if (!names.length) {
  const page = new URL('../../../docs/speed.md', import.meta.url);
  writeFileSync(page, splice(readFileSync(page, 'utf8'), lines.join('\n')));
  writeFileSync(new URL('speed.svg', page), chart(measurements));
}

const missed = measurements.some(({ verdicts }) => verdicts.some((verdict) => verdict.missed));
if (missed || size > SIZE_LIMIT) process.exitCode = 1;
