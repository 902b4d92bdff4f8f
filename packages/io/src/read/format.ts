import type { Halt } from '@seq/core/engine';
import type { Reporter } from '../reporter.js';
import type { Top } from '../resume/start.js';
import type { ReaderKind } from '../resume/stored.js';
import type { Feed } from '../text/feed.js';
import type { Waiting } from '../waiting.js';

/** A file that is ready to give its records. */
export interface Opened extends Top {
  /** The value of the current record, whose text is sound, or its error. */
  readonly parse: () => unknown;
  readonly sepLine?: string | undefined;
  readonly header?: string | undefined;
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
