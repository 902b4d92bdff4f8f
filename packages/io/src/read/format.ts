import type { Halt } from '@seq/core/engine';
import type { Reporter } from '../reporter.js';
import type { Framing, ReaderKind } from '../resume/stored.js';
import type { Feed } from '../text/feed.js';
import type { Scanner } from '../text/line-scanner.js';
import type { Tally } from '../text/tally.js';
import type { Waiting } from '../waiting.js';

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
