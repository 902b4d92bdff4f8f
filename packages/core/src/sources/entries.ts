import { misuse } from '../engine/checks.js';
import type { Source } from '../engine/cursor.js';
import { SYNC } from '../engine/flavor.js';
import { has } from '../engine/promises.js';
import { from } from './from.js';

/** One view of a `Map`, which is live, or of an object, whose fields are listed when a run starts. */
export function view(name: 'entries' | 'keys' | 'values', of: unknown): Source {
  if (typeof of !== 'object' || !of) return misuse(name, 'a Map or an object', of);
  const isCollection = has(of, Symbol.iterator) && has(of, name);
  return from(name, () => (isCollection ? of[name]() : Object[name](of)), SYNC);
}
