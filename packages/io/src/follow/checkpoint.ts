import { create, type Scope, type Source } from '@seq/core/engine';
import { AsyncErrSeq } from '@seq/err';
import type { Bytes } from '../platform/bytes.js';
import type { Sought } from '../platform/log.js';
import { matches, plainSizeOf } from '../resume/place.js';
import type { FileCheckpoint } from '../resume/stored.js';

/**
 * The fatal errors that show that a file is not the checkpoint's. Any other error arises only after
 * the checkpoint's record has been found.
 */
const OTHER_FILE = ['file-changed', 'not-text', 'corrupt-gzip', 'read-failed'];

/**
 * What a checkpoint knows of its file. `resumed` makes a reader of a candidate file's bytes, which
 * starts from the checkpoint.
 */
export function soughtBy(
  checkpoint: FileCheckpoint,
  resumed: (open: (scope: Scope) => Bytes) => Source,
): Sought {
  const { log } = checkpoint;
  return {
    stamp: log,
    size: plainSizeOf(checkpoint) ?? 0,
    startsAlike: (opening) => !log || matches(opening, log.opening),
    async hasRecord(open) {
      type Records = AsyncErrSeq<unknown, { kind: string }, { kind: string }>;
      const first = await create<Records>(AsyncErrSeq, resumed(open)).first();
      return first.isOk() || !OTHER_FILE.includes(first.error.kind);
    },
  };
}
