import type { CellList } from './cell-list.js';
import type { Dialect } from './dialect.js';
import { GeneralSplitter } from './general-splitter.js';
import type { Splitter } from './splitter.js';
import { StandardSplitter } from './standard-splitter.js';

/** The quickest splitter that can fill `cells` under this dialect. */
export function splitterOf(cells: CellList, dialect: Dialect): Splitter {
  const { delimiter, escape, spaceAroundQuotes } = dialect;
  cells.follow(dialect);
  return delimiter.length > 1 || escape || spaceAroundQuotes
    ? new GeneralSplitter(cells, dialect)
    : new StandardSplitter(cells, dialect);
}
