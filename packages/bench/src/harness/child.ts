// The process of one contender. It reports once when it is ready, and then once for each round.
import { readFileSync } from 'node:fs';
import { loadFile } from './catalogue.js';

export interface Round {
  readonly ns: number;
  readonly answer: unknown;
  readonly peakBytes: number;
}

/** On Linux `maxRSS` starts from the parent's peak, so the kernel's own figure comes first. */
function peakBytes(): number {
  const status = process.platform === 'linux' ? readFileSync('/proc/self/status', 'utf8') : '';
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS) * 1024;
}

const [file, id, name, input] = JSON.parse(process.argv[2] ?? '') as [
  string,
  string,
  string,
  unknown,
];
const contender = (await loadFile(file)).find((workload) => workload.id === id)?.contenders[name];
if (!contender) throw new Error(`${file} has no contender ${name} in ${id}`);
const job = await contender(input ?? undefined);

async function round(): Promise<void> {
  await job.reset?.();
  const start = process.hrtime.bigint();
  const returned = await job();
  const ns = Number(process.hrtime.bigint() - start);
  const answer = job.answer ? await job.answer() : returned;
  process.send?.({ ns, answer, peakBytes: peakBytes() } satisfies Round);
}

process.on('message', () => void round());
process.on('disconnect', () => process.exit());
process.send?.('ready');
