import type { Callable, Callback } from '../engine/callback.js';
import type { Source } from '../engine/cursor.js';
import { staged } from '../engine/pipeline.js';

export type Keyed = [key: unknown, value: unknown];

/** Pairs each value with its key. */
export function keyed(source: Source, call: Callback): Source<Keyed> {
  const { fn: key } = call;
  return (scope) => {
    let last: unknown = undefined;
    const fn: Callable = (value, index) => {
      last = value;
      return key(value, index);
    };
    const decide = (found: unknown): Keyed => [found, last];
    return (staged(source, { ...call, fn, decide }) as Source as Source<Keyed>)(scope);
  };
}
