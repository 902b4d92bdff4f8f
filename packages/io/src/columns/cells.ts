import type { Waiting } from '../base/waiting.js';

/** The cells of a table's current row, whatever the format of its file. */
export interface Cells {
  /** The text in which the cells lie, for a parser that reads in place. */
  readonly text: string;
  /**
   * Where a cell starts in `text`, after any opening quote. It is negative if the cell holds an
   * escape, and only `trimmed` can then read it.
   */
  start(index: number): number;
  end(index: number): number;
  trimmed(index: number): string;
  /** Whether the cell was quoted or held an escape, which tells text from a null marker. */
  isLiteral(index: number): boolean;
}

/**
 * Shows `visit` the coming rows until it answers `false`, and consumes none. A row whose cells
 * cannot be trusted is counted, and shown as `undefined`. Gives `true` if the sample reached its
 * size limit before the table ended.
 */
export type Sample = (
  visit: (row: Cells | undefined, count: number) => boolean,
) => Waiting<boolean>;
