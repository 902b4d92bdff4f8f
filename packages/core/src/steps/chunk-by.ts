import { callback, type UserFunction } from '../engine/callback.js';
import { same } from '../engine/compare.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { groupMark } from '../engine/group-marks.js';
import { warnUnknown } from '../engine/options.js';
import { groups, type Grouping } from './groups.js';
import { keyed, type Keyed } from './keyed.js';

/** The options of `chunkBy` and `splitBefore`. */
export interface GroupOptions {
  /** A bad record spoils every group that it may belong to. */
  readonly allOrNothing?: boolean | undefined;
}

const BY_KEY: Grouping = {
  starts: (key, lastKey) => !same(key, lastKey),
  hasHeads: false,
  markOf: groupMark,
};

const BY_HEAD: Grouping = {
  starts: Boolean,
  hasHeads: true,
  // The mark has no `values`, so even after `flatten` a record is not rejected without its head.
  markOf: (parts) => ({ ...groupMark(parts), checkpoint: () => parts.at(-1)?.checkpoint?.() }),
};

function grouped(
  name: string,
  pairs: Source<Keyed>,
  grouping: Grouping,
  options: GroupOptions | undefined,
): Source {
  warnUnknown(name, options, { allOrNothing: 1 });
  return groups(pairs, grouping, options?.allOrNothing);
}

export function chunkBy(
  source: Source,
  flavor: Flavor,
  fn: UserFunction,
  options?: GroupOptions,
): Source {
  return grouped('chunkBy', keyed(source, callback('chunkBy', fn, flavor)), BY_KEY, options);
}

export function splitBefore(
  source: Source,
  flavor: Flavor,
  fn: UserFunction,
  options?: GroupOptions,
): Source {
  const pairs = keyed(source, callback('splitBefore', fn, flavor, flavor.verdict));
  return grouped('splitBefore', pairs, BY_HEAD, options);
}
