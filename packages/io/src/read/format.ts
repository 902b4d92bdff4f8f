import type { AbsentField, Halt } from '@seq/core/engine';
import type { Enclosure, Rehearsal } from '../base/record-mark.js';
import type { Reporter } from '../errors/reporter.js';
import type { Start, Top } from '../resume/start.js';
import type { CsvCheckpoint, ReaderKind } from '../resume/stored.js';
import type { Feed } from '../text/feed.js';
import type { Waiting } from '../base/waiting.js';

/** A file that is ready to give its records. */
export interface Opened extends Top {
  /** The value of the current record, whose text is sound, or its error. */
  readonly parse: () => unknown;
  /** The lines that a copy of some records must start with, to be read in the same dialect. */
  readonly declarations?: () => string;
  readonly rehearse?: () => Rehearsal;
  readonly header?: string | undefined;
  readonly enclosure?: Enclosure;
  readonly absent?: readonly AbsentField[] | undefined;
  /** What the checkpoint of the record on this line keeps of the format's guesses. */
  readonly remember?: (line: number) => CsvCheckpoint;
  /** Reports what `onDetect` hears beside the encoding, at once and whenever that may have changed. */
  readonly announce?: (report: (detection: object) => void) => void;
}

/** All that sets one reader apart from the others. */
export interface Format {
  readonly caller: string;
  readonly kind: ReaderKind;
  /** Its records are not lines, so a line may be of any length. */
  readonly inPieces?: true;
  /** Another way out, if the first record is too long. */
  readonly ifFirstTooLong?: string;
  /** `start` holds what an earlier run has found. */
  open(feed: Feed, reporter: Reporter, start: Start): Waiting<Opened | Halt>;
}
