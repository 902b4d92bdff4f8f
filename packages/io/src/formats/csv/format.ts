import { isHalt, type Halt } from '@seq/core/engine';
import { bindColumns } from '../../columns/bind.js';
import type { Sample } from '../../columns/cells.js';
import type { Column } from '../../columns/column.js';
import { detected } from '../../detected.js';
import type { Format } from '../../read/format.js';
import type { Reporter } from '../../reporter.js';
import type { Waiting } from '../../waiting.js';
import { openTable } from './dialect.js';
import { headlessLayout, readHeader, type Layout } from './header.js';
import { duplicateHeaders, locate, repeated } from './names.js';
import { objectMaker } from '../../columns/objects.js';
import type { CsvDetection } from './options.js';
import type { CsvPlan } from './plan.js';
import { checkRow } from './row-check.js';
import type { RowScanner } from './row-scanner.js';
import { sample } from './sample.js';

/** How a sound row of the right width becomes a value. */
interface Shape {
  readonly make: () => unknown;
  readonly conventions?: CsvDetection['conventions'];
  readonly currencies?: CsvDetection['currencies'];
}

function* typedShape(
  scanner: RowScanner,
  layout: Layout,
  columns: readonly Column[],
  reporter: Reporter,
): Waiting<Shape | Halt> {
  const indexes = locate(scanner.lines.feed.name, layout.names, columns);
  if (isHalt(indexes)) return indexes;
  const { width, fullWidth } = layout;
  const fits = (row: RowScanner): boolean =>
    row.isSound() && row.splitter.count >= width && row.splitter.count <= fullWidth;
  const rows: Sample = (visit) =>
    sample(scanner, (row, count) => visit(fits(row) ? row.splitter : undefined, count));
  return yield* bindColumns(columns, { indexes, cells: scanner.splitter, sample: rows }, reporter);
}

export function csvFormat(plan: CsvPlan): Format {
  const { given, header, columns, isHeader, skipBlankRows } = plan;

  const open: Format['open'] = function* (feed, reporter, remembered) {
    const delimiter = given.delimiter ?? remembered;
    const table = yield* openTable(feed, { ...given, delimiter }, isHeader);
    if (isHalt(table)) return table;
    const { scanner, framing, sepLine, doubt } = table;
    if (doubt && !isHeader) return doubt;

    const tally = { rows: 0, blanks: 0 };
    const layout = yield* header === true
      ? readHeader(scanner, tally, columns)
      : headlessLayout(scanner, header || undefined);
    if (isHalt(layout)) return layout;
    const { names, width } = layout;
    const duplicates = repeated(columns ? names.filter((name) => name.trim()) : names);
    if (duplicates.length) return duplicateHeaders(feed.name, duplicates);

    const { splitter } = scanner;
    const getters = names.map((_, index) => () => splitter.cell(index));
    const shape: Shape | Halt = columns
      ? yield* typedShape(scanner, layout, columns, reporter)
      : { make: header ? objectMaker(names, getters) : () => splitter.cells() };
    if (isHalt(shape)) return shape;
    const { make, conventions = {}, currencies } = shape;

    // With `columns`, a nameless column of the header is ignored like any other.
    const usable = columns ? layout.headerWidth : width;
    const parse = (): unknown =>
      splitter.count === width && !scanner.flaw
        ? make()
        : (checkRow(scanner, layout, usable, reporter) ?? make());
    const dialect = {
      delimiter: detected(framing.delimiter, given.delimiter !== undefined),
      quote: detected(framing.quote, given.quote !== undefined),
      headerLine: layout.line,
      conventions,
      ...(currencies && { currencies }),
    };
    return {
      scanner,
      tally,
      skipsBlanks: skipBlankRows,
      parse,
      sepLine,
      header: layout.text,
      framing,
      dialect,
    };
  };
  return { caller: 'readCsv', kind: 'csv', open };
}
