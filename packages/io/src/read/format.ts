import type { Halt } from '@seq/core/engine';
import type { Framing, ReaderKind } from '../resume/stored.js';
import type { Feed } from '../text/feed.js';
import { LineScanner, type Scanner } from '../text/line-scanner.js';
import { awaited, type Waiting } from '../waiting.js';

/** A count of the rows that have been passed. */
export interface Tally {
  rows: number;
  blanks: number;
}

/** Makes errors for the current record. */
export interface Reporter {
  /** The current record's number. */
  readonly record: number;
  fail(kind: string, message: string, fields?: object): Halt;
  stop(kind: string, message: string, fields?: object): Halt;
}

/** A file whose opening has been read, with the scanner just before the first record. */
export interface Opened {
  readonly scanner: Scanner;
  /** What the opening took. */
  readonly tally: Tally;
  readonly skipsBlanks: boolean;
  /** The value of the current record, whose text is sound, or its error. */
  readonly parse: () => unknown;
  readonly sepLine?: string | undefined;
  readonly header?: string | undefined;
  readonly framing?: Framing;
  /** What `onDetect` hears beside the encoding. */
  readonly dialect?: object;
}

/** All that sets one reader apart from the others. */
export interface Format {
  readonly caller: string;
  readonly kind: ReaderKind;
  /** `delimiter` is the one that an earlier run found. */
  open(feed: Feed, reporter: Reporter, delimiter?: string): Waiting<Opened | Halt>;
}

/** Adds the scanner's current row to a tally. */
export function countRow(tally: Tally, scanner: Scanner): void {
  tally.rows++;
  if (scanner.isBlank()) tally.blanks++;
}

/** A scanner that has passed the `skipLines`. */
export function* openLines(feed: Feed): Waiting<{ scanner: LineScanner; tally: Tally }> {
  const scanner = new LineScanner(feed);
  const tally = { rows: 0, blanks: 0 };
  while (scanner.line < feed.options.skipLines && !(yield* awaited(() => scanner.scan()))) {
    countRow(tally, scanner);
  }
  return { scanner, tally };
}
