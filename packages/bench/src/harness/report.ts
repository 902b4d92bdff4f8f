import { cpus, totalmem } from 'node:os';
import type { Measurement, Verdict } from './measure.js';
import { SIZE_LIMIT } from './size.js';

export function formatFigure(figure: number): string {
  return figure.toLocaleString('en', { maximumFractionDigits: figure < 10 ? 1 : 0 });
}

function formatVerdict({ label, ratio, atMost, missed }: Verdict): string {
  const target = atMost === undefined ? '' : ` (at most ${atMost}${missed ? ': **missed**' : ''})`;
  return `${label} = ${ratio.toFixed(2)}${target}`;
}

export function row({ workload, figures, verdicts }: Measurement): string {
  const unit = workload.measure === 'memory' ? 'MB' : 'ns';
  const listed = [...figures].map(([name, figure]) => `${name} ${formatFigure(figure)}`);
  const cells = [workload.title, unit, listed.join('; '), verdicts.map(formatVerdict).join('; ')];
  return `| ${cells.join(' | ')} |`;
}

export const HEADER = '| Workload | Unit | Figures | Ratio |\n| --- | --- | --- | --- |';

export function sizeRow(bytes: number): string {
  const target = `at most ${SIZE_LIMIT / 1000}${bytes > SIZE_LIMIT ? ': **missed**' : ''}`;
  return `| core and err, minified and gzipped | kB | ${(bytes / 1000).toFixed(2)} | ${target} |`;
}

export function hardware(rounds: number): string {
  const cores = cpus();
  const memory = Math.round(totalmem() / 2 ** 30);
  const machine = `${cores.length} cores of ${cores[0]?.model.trim() ?? 'an unknown CPU'}`;
  return `Node ${process.versions.node} on ${process.platform}, ${machine}, ${memory} GiB, up to ${rounds} rounds.`;
}

/** The page, with the part between its two markers replaced. */
export function splice(page: string, figures: string): string {
  const [open, close] = ['<!-- figures -->', '<!-- /figures -->'];
  const [from, to] = [page.indexOf(open), page.indexOf(close)];
  if (from < 0 || to < from) throw new Error(`the page lacks ${open} or ${close}`);
  return `${page.slice(0, from)}${open}\n\n${figures}\n\n${page.slice(to)}`;
}
