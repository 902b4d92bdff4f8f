import type { Waiting } from '../../../base/waiting.js';
import { OPENING_ROWS, sample } from '../detect/sample.js';
import type { RowScanner } from '../parse/row-scanner.js';
import type { CsvPlan } from '../plan.js';
import type { Header } from './header.js';
import type { Table } from './table.js';

/** The columns of a table, and the rows that fit them. */
export interface Layout {
  readonly names: readonly string[];
  /** The number of cells in a row, not counting nameless columns at the end of the header. */
  readonly width: number;
  /**
   * Cells beyond this many must be empty. With `columns` it includes the nameless columns, which
   * are ignored like any column that is not asked for.
   */
  readonly usable: number;
  /** The most cells that a row may have. */
  readonly fullWidth: number;
  readonly trailingDelimiter: boolean;
  readonly ragged: CsvPlan['ragged'];
}

/**
 * Whether every row ends with a delimiter that the header lacks, as some programs write. The answer
 * is no if any opening row has the header's width, or a value beyond it: the extra field may then
 * come from a stray delimiter, which has shifted the columns. Short rows, such as footers, count
 * against it only if they have several cells and are the majority.
 */
function* endsInDelimiter({ scanner, edition }: Table, width: number): Waiting<boolean> {
  let ending = 0;
  let short = 0;
  yield* sample(scanner, ({ flaw, cells }, count) => {
    if (flaw) return count < OPENING_ROWS;
    if (cells.count === width || (edition > 1 && cells.used() > width)) {
      ending = 0;
      return false;
    }
    if (cells.count === width + 1 && cells.isVoid(width)) ending++;
    else if (edition > 1 && cells.count > 1 && !cells.isVoid(cells.count - 1)) short++;
    return count < OPENING_ROWS;
  });
  return ending > 0 && ending >= short;
}

function* firstWidth(scanner: RowScanner): Waiting<number> {
  let width = 1;
  yield* sample(scanner, (row) => {
    if (row.isSound()) width = row.cells.count;
    return !row.isSound();
  });
  return width;
}

/**
 * Works out the layout. In a table without names, the first row that can be read sets the width.
 */
export function* layoutOf(
  table: Table,
  plan: CsvPlan,
  header: Header | undefined,
): Waiting<Layout> {
  const { ragged } = plan;
  const names = header?.names ?? (typeof plan.header === 'boolean' ? [] : plan.header);
  const detects = names.length > 0 && ragged !== 'any';
  const width =
    names.length ||
    (ragged === 'any' ? 1 : (table.declared?.width ?? (yield* firstWidth(table.scanner))));
  const count = header?.count ?? width;
  const trailingDelimiter =
    plan.trailingDelimiter ??
    table.declared?.trailingDelimiter ??
    (detects && (yield* endsInDelimiter(table, count)));
  const fullWidth = ragged === 'any' ? Infinity : count + Number(trailingDelimiter);
  const usable = ragged === 'any' ? Infinity : plan.columns ? count : width;
  return { names, width, usable, fullWidth, trailingDelimiter, ragged };
}
