import type { Measurement } from './measure.js';
import { formatFigure } from './report.js';

const WIDTH = 760;
const LABELS = 220;
const BAR = 450;
const LINE = 18;
/** A slower peer's bar is cut here, in multiples of seq's time, so the close ones stay readable. */
const SCALE = 5;

function text(x: number, y: number, content: string, attributes = ''): string {
  const escaped = content.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x}" y="${y}" ${attributes}>${escaped}</text>`;
}

/** A bar chart of seq and its peers, for each timed workload that has peers. */
export function chart(measurements: readonly Measurement[]): string {
  const caption = `Nanoseconds a record; shorter is better. Bars end at ${SCALE} × seq (›).`;
  const parts = [text(10, LINE, caption)];
  let y = LINE;
  for (const { workload, figures } of measurements) {
    const own = figures.get('seq');
    if (!own || !workload.peers?.length) continue;
    parts.push(text(10, (y += LINE * 1.5), workload.title, 'font-weight="bold"'));
    const ours = ['seq', ...(workload.variants ?? [])];
    const shown = [...figures].filter(([name]) => [ours, workload.peers].flat().includes(name));
    for (const [name, figure] of shown.sort((a, b) => a[1] - b[1])) {
      y += LINE;
      const width = Math.round((Math.min(figure / own, SCALE) / SCALE) * BAR);
      const fill = ours.includes(name) ? '#1f6feb' : '#afb8c1';
      parts.push(
        text(
          LABELS - 8,
          y,
          name !== 'seq' && ours.includes(name) ? `seq, ${name}` : name,
          'text-anchor="end"',
        ),
        `<rect x="${LABELS}" y="${y - 11}" width="${width}" height="13" fill="${fill}"/>`,
        text(LABELS + width + 6, y, `${figure > own * SCALE ? '› ' : ''}${formatFigure(figure)}`),
      );
    }
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + LINE}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="white"/>',
    ...parts,
    '</svg>\n',
  ].join('\n');
}
