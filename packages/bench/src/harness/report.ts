import { USUAL_WAY } from '../database/schema-imports.js';
import type { Measurement, Result, Verdict } from './results.js';

export function formatFigure(figure: number): string {
  return figure.toLocaleString('en', { maximumFractionDigits: figure < 10 ? 1 : 0 });
}

function formatVerdict({ label, value, atMost, missed }: Verdict): string {
  const target = atMost === undefined ? '' : ` (at most ${atMost}${missed ? ': **missed**' : ''})`;
  return `${label} = ${value.toFixed(2)}${target}`;
}

const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;

function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => '---'), ...rows].map(line).join('\n');
}

function cellsOf({ id, title, unit, figures, verdicts }: Measurement): string[] {
  const listed = figures.map(({ name, figure }) => `${name} ${formatFigure(figure)}`);
  return [`\`${id}\``, title, unit, listed.join('; '), verdicts.map(formatVerdict).join('; ')];
}

/** One workload, for the console. */
export function row(measurement: Measurement): string {
  return line(cellsOf(measurement));
}

/** Every result, each with the number of the run that gave it. */
export function wholeTable(results: readonly Result[]): string {
  const runs = [...new Set(results.map(({ run }) => run))];
  const rows = results.map((result) => [...cellsOf(result), String(runs.indexOf(result.run) + 1)]);
  return [
    runs.map((run, i) => `- Run ${i + 1}: ${run}`).join('\n'),
    table(['Id', 'Workload', 'Unit', 'Figures', 'Ratio', 'Run'], rows),
  ].join('\n\n');
}

/** The imports with a schema, in rows a second. */
export function importTable(results: readonly Result[]): string {
  const rows = results
    .filter(({ id }) => id.startsWith('schema-'))
    .map(({ title, figures }) => {
      const rate = (...names: string[]): string => {
        const { figure = NaN } = figures.find(({ name }) => names.includes(name)) ?? {};
        return formatFigure(Number((1e9 / figure).toPrecision(2)));
      };
      const subject = title.replace(/\d+k rows of (\d+ columns).*/, '$1');
      return [subject, rate('seq'), rate(USUAL_WAY), rate('COPY', 'LOAD DATA')];
    });
  const header = ['Rows a second', 'seq', USUAL_WAY, '`COPY` or `LOAD DATA`, unchecked'];
  return rows.length ? table(header, rows) : '`npm run bench -- --save schema` measures these.';
}

export function misses(results: readonly Result[]): string {
  const items = results.flatMap(({ id, verdicts }) =>
    verdicts
      .filter(({ missed }) => missed)
      .map(
        ({ label, value, atMost }) =>
          `- \`${id}\`: ${label} is ${value.toFixed(2)}, and the target is ${String(atMost)}.`,
      ),
  );
  return items.join('\n') || 'None.';
}

/** The page, with the part between the two markers of this name replaced. */
export function splice(page: string, name: string, part: string): string {
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const [from, to] = [page.indexOf(open), page.indexOf(close)];
  if (from < 0 || to < from) throw new Error(`the page lacks ${open} or ${close}`);
  const ignored = `<!-- prettier-ignore-start -->\n\n${part}\n\n<!-- prettier-ignore-end -->`;
  return `${page.slice(0, from)}${open}\n${ignored}\n${page.slice(to)}`;
}
