import { USUAL_WAY } from '../database/schema-imports.js';
import { formatFigure } from './report.js';
import type { Result } from './results.js';

/** The workloads of the README's chart, each with the contenders that a reader is likely to know. */
const GROUPS = [
  {
    id: 'schema-postgres-6',
    title: 'A CSV file into PostgreSQL, checked by a zod schema (COPY skips that check)',
    beside: [USUAL_WAY, 'COPY'],
  },
  { id: 'read-csv', title: 'CSV to objects', beside: ['csv-parse', 'Papa Parse', 'uDSV'] },
  { id: 'concurrent', title: 'A concurrent map', beside: ['p-map', 'Node Readable'] },
  { id: 'sync', title: 'A chain over an array', beside: ['array methods', 'RxJS', 'iterare'] },
];

const WIDTH = 760;
const LABELS = 190;
const BAR = 500;
const LINE = 18;

function text(x: number, y: number, content: string, attributes = ''): string {
  const escaped = content.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x}" y="${y}" ${attributes}>${escaped}</text>`;
}

/** A bar chart of seq beside other ways to do the same. A workload without a result is left out. */
export function chart(results: readonly Result[]): string {
  const parts = [
    text(10, LINE, 'Nanoseconds a record; shorter is better. Each group has its own scale.'),
  ];
  let y = LINE;
  for (const { id, title, beside } of GROUPS) {
    const figures = results.find((result) => result.id === id)?.figures;
    if (!figures) continue;
    parts.push(text(10, (y += LINE * 1.5), title, 'font-weight="bold"'));
    const shown = figures.filter(({ name }) => name === 'seq' || beside.includes(name));
    const longest = Math.max(...shown.map(({ figure }) => figure));
    for (const { name, figure } of shown.sort((a, b) => a.figure - b.figure)) {
      y += LINE;
      const width = Math.round((figure / longest) * BAR);
      const fill = name === 'seq' ? '#1f6feb' : '#afb8c1';
      parts.push(
        text(LABELS - 8, y, name, 'text-anchor="end"'),
        `<rect x="${LABELS}" y="${y - 11}" width="${width}" height="13" fill="${fill}"/>`,
        text(LABELS + width + 6, y, formatFigure(figure)),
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
