import { execSync, fork } from 'node:child_process';
import { isDeepStrictEqual } from 'node:util';
import type { Target, Workload } from '../workload.js';
import type { Round } from './child.js';
import type { Measurement, Verdict } from './results.js';

interface Process {
  round(): Promise<Round>;
  stop(): Promise<unknown>;
}

/** Rounds that are run and not counted, while the JIT compiles and the file cache fills. */
const WARM_UP = 3;
/** A contender that has used up this much time stops after three counted rounds. */
const BUDGET_NS = 10e9;

function nodePath(major: number | undefined): string {
  if (!major) return process.execPath;
  return execSync(`npx --yes node@${major} -p process.execPath`, { encoding: 'utf8' }).trim();
}

async function start(execPath: string, args: [string, string, string, unknown]): Promise<Process> {
  const child = fork(new URL('child.js', import.meta.url), [JSON.stringify(args)], { execPath });
  const exited = new Promise((resolve) => child.once('exit', resolve));
  const reply = (): Promise<unknown> =>
    Promise.race([
      new Promise((resolve) => child.once('message', resolve)),
      exited.then(() => Promise.reject(new Error(`${args[1]}: ${args[2]} crashed`))),
    ]);
  await reply();
  return {
    round: () => (child.send('round'), reply() as Promise<Round>),
    stop: () => (child.connected && child.disconnect(), exited),
  };
}

function median(numbers: number[]): number {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? NaN;
}

function judge({ peers = [] }: Workload, figures: Map<string, number>, target: Target): Verdict {
  const { of = 'seq', against, atMost } = target;
  const figure = (name: string): number => figures.get(name) ?? NaN;
  const [best = against] =
    against === 'best peer' ? peers.toSorted((a, b) => figure(a) - figure(b)) : [];
  const ratio = figure(of) / figure(best);
  const missed = atMost !== undefined && !(ratio <= atMost);
  return { label: `${of} ÷ ${best}`, value: ratio, atMost, missed };
}

export async function measure(
  file: string,
  workload: Workload,
  dir: string,
  wanted: number,
): Promise<Measurement> {
  const { id, title, order, records = 1, answersDiffer } = workload;
  const memory = workload.measure === 'memory';
  const rounds = memory ? 1 : WARM_UP + Math.min(wanted, workload.rounds ?? wanted);
  const deferred: (() => unknown)[] = [];
  try {
    const input = await workload.prepare?.({ dir, defer: (action) => void deferred.push(action) });
    const execPath = nodePath(workload.node);
    const runs: { name: string; process: Process; rounds: Round[] }[] = [];
    for (const name of Object.keys(workload.contenders)) {
      const process = await start(execPath, [file, id, name, input]);
      deferred.push(() => process.stop());
      runs.push({ name, process, rounds: [] });
    }
    for (let round = 0; round < rounds; round++) {
      for (const run of round % 2 ? runs.toReversed() : runs) {
        const spent = run.rounds.reduce((total, { ns }) => total + ns, 0);
        if (spent > BUDGET_NS && run.rounds.length >= WARM_UP + 3) continue;
        const result = await run.process.round();
        run.rounds.push(result);
        const expected = runs[0]?.rounds[0]?.answer;
        if (!memory && !answersDiffer && !isDeepStrictEqual(result.answer, expected)) {
          const [got, first] = [result.answer, expected].map((answer) => JSON.stringify(answer));
          throw new Error(`${id}: ${run.name} answered ${String(got)}, not ${String(first)}`);
        }
      }
    }
    const figure = (done: Round[]): number =>
      memory
        ? median(done.map(({ peakBytes }) => peakBytes)) / 1e6
        : median(done.slice(WARM_UP).map(({ ns }) => ns)) / records;
    const figures = new Map(runs.map((run) => [run.name, figure(run.rounds)]));
    const verdicts = workload.targets.map((target) => judge(workload, figures, target));
    const listed = [...figures].map(([name, figure]) => ({ name, figure }));
    return { id, title, order, unit: memory ? 'MB' : 'ns', figures: listed, verdicts };
  } finally {
    for (const action of deferred.reverse()) await action();
  }
}
