/**
 * Puts the CSV reader together: it opens the table, finds the header and the layout, and parses
 * each row.
 */
import { isHalt, type Halt } from '@seq/core/engine';
import { detected } from '../../base/detected.js';
import type { Bound } from '../../columns/bind.js';
import type { Format } from '../../read/format.js';
import type { Detection } from '../../read/options.js';
import type { CsvCheckpoint } from '../../resume/stored.js';
import { contradictionsOf } from './detect/contradictions.js';
import { CsvRehearsal } from './detect/rehearsal.js';
import type { CsvDetection } from './options.js';
import type { Dialect } from './parse/dialect.js';
import type { CsvPlan } from './plan.js';
import { openRows, type Header } from './table/header.js';
import { layoutOf, type Layout } from './table/layout.js';
import { checkNote, checkRow, NOTE_CODE } from './table/row-check.js';
import { checkSecondTable } from './table/second-table.js';
import { shapeOf } from './table/shapes.js';
import { framingOf, openTable } from './table/table.js';

/**
 * What `onDetect` hears. `escape`, `spaceAroundQuotes` and `trailingDelimiter` are left out when
 * they are off, unless the user gave them.
 */
function detectionOf(
  plan: CsvPlan,
  { delimiter, quote, escape, spaceAroundQuotes }: Dialect,
  header: Header | undefined,
  { trailingDelimiter }: Layout,
  { conventions, currencies, absent, unused }: Bound,
): Omit<CsvDetection, keyof Detection> {
  const given = { ...plan.given, trailingDelimiter: plan.trailingDelimiter };
  const unusual = Object.entries({ escape, spaceAroundQuotes, trailingDelimiter })
    .map(([name, value]) => {
      return [name, detected(value, given[name as keyof typeof given] !== undefined)] as const;
    })
    .filter(([, { value, origin }]) => !!value || origin === 'given');
  return {
    delimiter: detected(delimiter, given.delimiter !== undefined),
    quote: detected(quote, given.quote !== undefined),
    ...Object.fromEntries(unusual),
    headerLine: header?.line,
    conventions,
    ...(currencies && { currencies }),
    ...(absent && { absent: absent.map(({ key }) => key) }),
    ...(unused && { unused }),
  };
}

export function csvFormat(plan: CsvPlan): Format {
  const open: Format['open'] = function* (feed, reporter, start) {
    const table = yield* openTable(feed, plan, start);
    if (isHalt(table)) return table;
    const rowCount = { rows: 0, blanks: 0 };
    const header = yield* openRows(
      table,
      rowCount,
      plan,
      start.checkpoint?.headerLine ?? undefined,
    );
    if (isHalt(header)) return header;
    const layout = yield* layoutOf(table, plan, header);
    const { scanner, quoting, evidence } = table;
    const shape = yield* shapeOf(table, layout, plan, reporter);
    if (isHalt(shape)) return shape;

    const { cells, lines } = scanner;
    const { make } = shape;
    const { width } = layout;
    const asTheyAre = !plan.header && plan.ragged === 'any';
    const { lastLine, check } = contradictionsOf(table, plan, header, layout, reporter);
    const fits = (): boolean => (cells.count === width || asTheyAre) && !scanner.flaw;
    const confirmed = plan.columns && header?.text;
    const headerLength = confirmed?.length ?? -1;
    const isOrdinary = (): boolean =>
      evidence.isPlain &&
      scanner.line === lines.line &&
      scanner.line > lastLine &&
      scanner.end - scanner.start !== headerLength &&
      cells.text.charCodeAt(cells.start(0)) !== NOTE_CODE;
    const errorOf = (): Halt | undefined =>
      checkNote(scanner, reporter) ??
      checkSecondTable(scanner, confirmed) ??
      (fits() ? undefined : checkRow(scanner, layout, reporter)) ??
      check();
    const parse = (): unknown => (fits() && isOrdinary() ? make() : (errorOf() ?? make()));

    const remember = (line: number): CsvCheckpoint => {
      const { delimiter } = quoting.dialect;
      if (table.edition === 1) return { delimiter };
      return { delimiter, quoting: quoting.quotingAt(line), headerLine: header?.line ?? null };
    };
    const announce = (report: (detection: object) => void): void => {
      quoting.onGuess = () => report(detectionOf(plan, quoting.dialect, header, layout, shape));
      quoting.onGuess();
    };
    return {
      scanner,
      rowCount,
      skipsBlanks: plan.skipBlankRows,
      parse,
      declarations: () => table.sepLine,
      rehearse: () => new CsvRehearsal({ table, header, layout, settled: shape.settled }, plan),
      header: header?.text,
      absent: shape.absent,
      framing: framingOf(table, plan, header?.line),
      remember,
      announce,
    };
  };
  return { caller: 'readCsv', kind: 'csv', open };
}
