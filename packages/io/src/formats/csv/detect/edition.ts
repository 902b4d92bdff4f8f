import type { Start } from '../../../resume/start.js';

/**
 * The rules of detection that a run follows. A stored checkpoint or shard counts records as the
 * rules of its day found them, so a run that starts from it follows the same rules.
 *
 * 1. Neither the quoting nor titles are guessed.
 * 2. Any text may be a title, and the header is the first row that has the required columns.
 * 3. The current rules.
 */
export type Edition = 1 | 2 | 3;

export const CURRENT_EDITION = 3;

/**
 * The edition that a run must follow. A checkpoint that has a `quoting` also stores the delimiter
 * and the header's line. They are not guessed again, so the current edition will do for it.
 */
export function editionOf({ checkpoint, shard }: Start): Edition {
  if (!shard) return checkpoint && checkpoint.quoting === undefined ? 1 : CURRENT_EDITION;
  if (shard.csv?.escape === undefined) return 1;
  return shard.csv.edition === undefined ? 2 : CURRENT_EDITION;
}
