/* The latest result of each workload is kept in `results.json`, from which the manual's pages are made. */
import { execSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';

export interface Verdict {
  readonly label: string;
  readonly value: number;
  readonly atMost: number | undefined;
  readonly missed: boolean;
}

/** What one workload gave. */
export interface Measurement {
  readonly id: string;
  readonly title: string;
  readonly order: number;
  /** Nanoseconds a record, peak megabytes, or kilobytes of code. */
  readonly unit: 'ns' | 'MB' | 'kB';
  readonly figures: readonly { readonly name: string; readonly figure: number }[];
  readonly verdicts: readonly Verdict[];
}

export interface Result extends Measurement {
  /** When, of what and on what it was measured. */
  readonly run: string;
}

const FILE = new URL('../../results.json', import.meta.url);

export function describeRun(rounds: number): string {
  const commit = execSync('git rev-parse --short HEAD', { encoding: 'utf8' }).trim();
  const cores = cpus();
  const memory = Math.round(totalmem() / 2 ** 30);
  const machine = `${cores.length} cores of ${cores[0]?.model.trim() ?? 'an unknown CPU'}`;
  return `Commit ${commit}, Node ${process.versions.node} on ${process.platform}, ${machine}, ${memory} GiB, up to ${rounds} rounds.`;
}

export function loadResults(): Result[] {
  return JSON.parse(readFileSync(FILE, 'utf8')) as Result[];
}

export function saveResults(results: readonly Result[]): void {
  const rounded = (_: string, value: unknown): unknown =>
    typeof value === 'number' ? Number(value.toFixed(3)) : value;
  writeFileSync(FILE, `${JSON.stringify(results, rounded, 2)}\n`);
}

/** The results with this one in place of its workload's last. */
export function withResult(results: readonly Result[], result: Result): Result[] {
  const others = results.filter(({ id }) => id !== result.id);
  const place = results.findIndex(({ id }) => id === result.id);
  return others
    .toSpliced(place < 0 ? others.length : place, 0, result)
    .sort((a, b) => a.order - b.order);
}
