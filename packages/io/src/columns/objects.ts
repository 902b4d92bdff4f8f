/*
 * Makes rows into objects. V8 makes a property store fast only while that line of source sees a
 * single key, and a call only while it sees a single function. So each table gets a generated
 * object literal of its own. Where code may not be generated, a loop does the work.
 */
import { objectLiteral } from '@seq/core/engine';
import { interned } from '../base/keys.js';
import { platform } from '../platform/index.js';

export type Row = Record<string, unknown>;

/** V8 turns an object into a hash table if more keys than this are added to it singly. */
const MOST_ADDED_KEYS = 16;
/** Beyond this, an object is a hash table however it is made. */
const MOST_LITERAL_KEYS = 127;

function generated(keys: readonly string[], getters: readonly unknown[]): (() => Row) | undefined {
  const constants = keys.map((_, index) => `const get${index} = getters[${index}];`);
  const literal = objectLiteral(keys, (index) => `get${index}()`);
  const body = `${constants.join('')} return () => (${literal});`;
  return platform.compile?.(['getters'], body)?.(getters) as (() => Row) | undefined;
}

function looped(names: readonly string[], getters: readonly (() => unknown)[]): () => Row {
  const keys = interned(names);
  // `JSON.parse` lays an object out as a literal does, and makes `__proto__` an ordinary key.
  const json = `{${keys.map((key) => `${JSON.stringify(key)}:null`).join()}}`;
  const copied = keys.length > MOST_ADDED_KEYS || keys.some((key) => key in Object.prototype);
  const template = copied ? (JSON.parse(json) as Row) : undefined;
  return () => {
    const row = template ? { ...template } : {};
    for (let index = 0; index < keys.length; index++) {
      row[keys[index] as string] = (getters[index] as () => unknown)();
    }
    return row;
  };
}

/** Gives a function that makes an object of the current row, with one getter for each key. */
export function objectMaker(
  keys: readonly string[],
  getters: readonly (() => unknown)[],
): () => Row {
  return (keys.length <= MOST_LITERAL_KEYS && generated(keys, getters)) || looped(keys, getters);
}
