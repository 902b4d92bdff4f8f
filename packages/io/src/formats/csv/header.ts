import { END, type Halt } from '@seq/core/engine';
import { detached, sourceFailure } from '../../failure.js';
import { countRow, type Tally } from '../../text/tally.js';
import { textOf } from '../../text/line-scanner.js';
import { awaited, type Waiting } from '../../waiting.js';
import { missingColumns, missingFrom, type Wanted } from './names.js';
import type { RowScanner } from './row-scanner.js';
import { OPENING_ROWS, sample } from './sample.js';

/** The columns of a table. */
export interface Layout {
  readonly names: readonly string[];
  /** The cells in a row, without the nameless ones at its end. */
  readonly width: number;
  /** The same with those that the header row has too. */
  readonly headerWidth: number;
  /** The same with all of them. */
  readonly fullWidth: number;
  /** The header row, if the file has one. */
  readonly text?: string;
  readonly line?: number;
}

/**
 * Some programs end every row with a delimiter, but not the header. One row of the header's own
 * width speaks against that; a row that fits neither way, such as a footer, has no say.
 */
function* endsInDelimiter(scanner: RowScanner, width: number): Waiting<boolean> {
  let always = false;
  yield* sample(scanner, ({ flaw, splitter }, count) => {
    if (!flaw && splitter.count === width) return (always = false);
    always ||= !flaw && splitter.count === width + 1 && splitter.isVoid(width);
    return count < OPENING_ROWS;
  });
  return always;
}

function* layoutOf(scanner: RowScanner): Waiting<Layout> {
  const { splitter, line } = scanner;
  const { count } = splitter;
  let width = count;
  while (width > 1 && splitter.isVoid(width - 1)) width--;
  const names = splitter.cells().slice(0, width).map(detached);
  const text = detached(textOf(scanner));
  const fullWidth = count + Number(yield* endsInDelimiter(scanner, count));
  return { names, width, headerWidth: count, fullWidth, text, line };
}

/** Passes the header: the first row that has all the `wanted` names, or else the first row. */
export function* readHeader(
  scanner: RowScanner,
  tally: Tally,
  wanted: readonly Wanted[] | undefined,
): Waiting<Layout | Halt> {
  const { name, options } = scanner.lines.feed;
  let closest: readonly string[] = [];
  let closestScore = -Infinity;
  while (tally.rows - tally.blanks < OPENING_ROWS) {
    const halt = yield* awaited(() => scanner.scan());
    if (halt === END && wanted && !(options.growing && !closest.length)) break;
    if (halt) return halt;
    countRow(tally, scanner);
    if (scanner.isBlank()) continue;
    if (wanted) {
      const cells = scanner.flaw ? [textOf(scanner)] : scanner.splitter.cells();
      const missing = missingFrom(cells, wanted).length;
      if (!missing && !scanner.flaw) return yield* layoutOf(scanner);
      // Among rows that match equally, a wide one is more likely the header than a title is.
      const score = -missing - 1 / (1 + cells.filter(Boolean).length);
      if (score > closestScore) [closest, closestScore] = [cells, score];
    } else if (scanner.isSound()) return yield* layoutOf(scanner);
    else {
      const fault = scanner.block.fault?.replaceAll('-', ' ') ?? 'bad quoting';
      const reason = `the header on line ${scanner.line} cannot be read (${fault}): mend it, or check \`encoding\`, \`quote\` and \`maxRecordBytes\``;
      return sourceFailure('invalid-header', name, reason);
    }
  }
  return missingColumns(name, wanted ?? [], closest);
}

/** The layout of a file without a header. Without `names`, its first sound row sets the width. */
export function* headlessLayout(scanner: RowScanner, names?: readonly string[]): Waiting<Layout> {
  if (names) {
    const width = names.length;
    const fullWidth = width + Number(yield* endsInDelimiter(scanner, width));
    return { names, width, headerWidth: width, fullWidth };
  }
  let width = 1;
  yield* sample(scanner, (row) => {
    if (row.isSound()) width = row.splitter.count;
    return !row.isSound();
  });
  return { names: [], width, headerWidth: width, fullWidth: width };
}
