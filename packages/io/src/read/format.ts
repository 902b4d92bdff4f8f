import type { AbsentField, Halt } from '@seq/core/engine';
import type { Enclosure, Rehearsal } from '../base/record-mark.js';
import type { Reporter } from '../errors/reporter.js';
import type { Start, Top } from '../resume/start.js';
import type { CsvCheckpoint, ReaderKind } from '../resume/stored.js';
import type { Feed } from '../text/feed.js';
import type { Waiting } from '../base/waiting.js';

/** A file that is ready to give its records. */
export interface Opened extends Top {
  /**
   * Gives the value of the current record, or its error. It is called only for a record that could
   * be decoded.
   */
  readonly parse: () => unknown;
  /** The lines that a copy of some records must start with, to be read in the same dialect. */
  readonly declarations?: () => string;
  readonly rehearse?: () => Rehearsal;
  readonly header?: string | undefined;
  readonly enclosure?: Enclosure;
  readonly absent?: readonly AbsentField[] | undefined;
  /** The format's guesses, to be stored in the checkpoint of the record on this line. */
  readonly remember?: (line: number) => CsvCheckpoint;
  /**
   * Calls `report` with the format's part of what `onDetect` hears: at once, and again whenever
   * that may have changed.
   */
  readonly announce?: (report: (detection: object) => void) => void;
}

/** What a file format must supply to become a reader. */
export interface Format {
  readonly caller: string;
  readonly kind: ReaderKind;
  /** Its records are not lines, so a line may be of any length. */
  readonly inPieces?: true;
  /** More advice for the error of a first record that is too long. */
  readonly ifFirstTooLong?: string;
  /**
   * Reads up to the first record. `start` holds the guesses of an earlier run, if there was one.
   */
  open(feed: Feed, reporter: Reporter, start: Start): Waiting<Opened | Halt>;
}
