/**
 * How a line leaves its row unfinished: `'open'` within quotes, or `'continued'` by an escape at
 * its end.
 */
export type Unfinished = 'open' | 'continued';

/** How a stretch of text ends. `'broken'` means that text follows a closing quote. */
export type Ending = 'whole' | 'broken' | Unfinished;

/** Finds the cells of a row, and notes them in a `CellList`. */
export interface Splitter {
  /** Takes a text, whose rows must then be split in order. */
  reset(text: string): void;
  split(start: number, end: number): Ending;
  /**
   * Scans a further line of an unfinished row, and says how it ends. The cells are not valid
   * afterwards.
   */
  resume(start: number, end: number, from: Unfinished): Ending;
}

export function isUnfinished(ending: Ending): ending is Unfinished {
  return ending === 'open' || ending === 'continued';
}
