/** Turns the cells of a row into the value that `readCsv` gives. */
import { isHalt, type Halt } from '@seq/core/engine';
import type { Waiting } from '../../../base/waiting.js';
import { bindColumns, type Bound } from '../../../columns/bind.js';
import type { Sample } from '../../../columns/cells.js';
import type { Column } from '../../../columns/column.js';
import type { SampledTable } from '../../../columns/conventions.js';
import { objectMaker } from '../../../columns/objects.js';
import type { Decimal } from '../../../columns/types/numbers.js';
import type { Reporter } from '../../../errors/reporter.js';
import { sample } from '../detect/sample.js';
import type { CellList } from '../parse/cell-list.js';
import type { CsvPlan } from '../plan.js';
import type { Layout } from './layout.js';
import { duplicateHeaders, locate, repeated } from './names.js';
import { fill } from './row-check.js';
import type { Table } from './table.js';

const TOTAL = /^(grand )?(totals?|sum)\b/i;

/**
 * The usual decimal sign for each delimiter. Spreadsheets use semicolons where the comma is the
 * decimal sign.
 */
const USUAL_DECIMALS = new Map<string, Decimal>([
  [',', '.'],
  [';', ','],
]);

function cellOrNull(cells: CellList, index: number, nulls: ReadonlySet<string>): string | null {
  const cell = cells.cell(index);
  return nulls.has(cell.trim()) && !cells.isLiteral(index) ? null : cell;
}

function arrays(cells: CellList, { width, ragged }: Layout, { nulls }: CsvPlan): () => unknown {
  return () => {
    // Drops the empty field after a trailing delimiter.
    if (ragged !== 'any') cells.count = width;
    if (!nulls) return cells.all();
    return Array.from({ length: cells.count }, (_, index) => cellOrNull(cells, index, nulls));
  };
}

function objects(cells: CellList, { names }: Layout, { nulls }: CsvPlan): () => unknown {
  const getterOf = (_: string, index: number): (() => unknown) =>
    nulls ? () => cellOrNull(cells, index, nulls) : () => cells.cell(index);
  return objectMaker(names, names.map(getterOf));
}

/** A reporter that suggests `stopAt` in the error of a row that looks like the table's total. */
function advising(reporter: Reporter, cells: CellList): Reporter {
  const advice = (): string =>
    TOTAL.test(cells.trimmed(0)) ? '; if the table ends before this row, pass `stopAt`' : '';
  return {
    get record() {
      return reporter.record;
    },
    fail: (kind, message, fields) => reporter.fail(kind, message + advice(), fields),
    stop: (kind, message, fields) => reporter.stop(kind, message, fields),
  };
}

/**
 * The view of the table that `settleConventions` needs: where each column is, and a sample of the
 * rows.
 */
export function sampledTable(
  { scanner, declared }: Table,
  layout: Layout,
  columns: readonly Column[],
): SampledTable | Halt {
  const indexes = locate(scanner.lines.feed.name, layout.names, columns);
  if (isHalt(indexes)) return indexes;
  const rows: Sample = (visit) =>
    sample(scanner, (row, count) =>
      visit(row.isSound() && fill(row, layout) ? row.cells : undefined, count),
    );
  const usualDecimal = layout.width > 1 ? USUAL_DECIMALS.get(scanner.dialect.delimiter) : undefined;
  return { indexes, sample: rows, usualDecimal, remembered: declared?.settled };
}

/** How a row that fits the layout becomes a value: an array, an object of strings, or a typed object. */
export function* shapeOf(
  table: Table,
  layout: Layout,
  plan: CsvPlan,
  reporter: Reporter,
): Waiting<Bound | Halt> {
  const { scanner } = table;
  const { cells } = scanner;
  const { name } = scanner.lines.feed;
  const { columns } = plan;
  if (!columns) {
    const duplicates = repeated(layout.names);
    if (duplicates.length) return duplicateHeaders(name, duplicates);
    return {
      make: (plan.header ? objects : arrays)(cells, layout, plan),
      conventions: {},
      settled: {},
    };
  }
  const sampled = sampledTable(table, layout, columns);
  if (isHalt(sampled)) return sampled;
  const matched = { ...sampled, source: name, names: layout.names, cells };
  return yield* bindColumns(columns, matched, advising(reporter, cells));
}
