import { refuse } from './checks.js';
import { noop } from './promises.js';

/** Scopes nested deeper than this come from a recursive chain, and may exhaust the stack. */
export const DEEP = 100;
/** Each element passes through every level, so a chain that only grows must end somewhere. */
const DEEPEST = 20_000;
/** Arguments that fill 64 kB of stack: room to compile a function and to close a resource. */
const HEADROOM = 8000;

/** Throws while the stack still has room, since an overflow inside the engine could skip a release. */
export function checkNesting(depth: number): void {
  if (depth < DEEP) return;
  try {
    Reflect.apply(noop, undefined, Array(HEADROOM));
    if (depth < DEEPEST) return;
  } catch {
    // The stack is nearly full.
  }
  refuse(new RangeError('Sequences are nested too deeply: replace the recursion with paginate'));
}
