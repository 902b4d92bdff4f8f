/** How a line ends that leaves its row unfinished: within quotes, or on an escape outside them. */
export type Unfinished = 'open' | 'continued';

/** How a stretch of text ends. `'broken'` is with text after a closing quote. */
export type Ending = 'whole' | 'broken' | Unfinished;

/** Finds the cells of a row, and notes them in a `CellList`. */
export interface Splitter {
  /** Takes a text, whose rows must then be split in order. */
  reset(text: string): void;
  split(start: number, end: number): Ending;
  /** How a line ends that goes on with an unfinished row. It leaves no cells worth reading. */
  resume(start: number, end: number, from: Unfinished): Ending;
}

export function isUnfinished(ending: Ending): ending is Unfinished {
  return ending === 'open' || ending === 'continued';
}
