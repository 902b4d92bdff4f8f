import type { Waiting } from '../../../base/waiting.js';
import type { Header } from './header.js';
import type { CsvPlan } from '../plan.js';
import type { RowScanner } from '../parse/row-scanner.js';
import { OPENING_ROWS, sample } from '../detect/sample.js';
import type { Table } from './table.js';

/** The columns of a table, and the rows that fit them. */
export interface Layout {
  readonly names: readonly string[];
  /** The cells in a row, without the nameless ones at its end. */
  readonly width: number;
  /** The cells beyond these must be empty. With `columns`, a nameless one is ignored like any other. */
  readonly usable: number;
  /** The most cells in a row. */
  readonly fullWidth: number;
  readonly trailingDelimiter: boolean;
  readonly ragged: CsvPlan['ragged'];
}

/**
 * Some programs end every row with a delimiter, but not the header. A row of the header's own width
 * speaks against that, and so does a value beyond it: the extra field may then come from a stray
 * delimiter, which has shifted the columns. Shorter rows, such as footers, count only if they are the
 * greater part and have several cells.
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

/** In a table without names, the first sound row sets the width. */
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
