/**
 * A map that every loaded copy of this package shares. A program can load the ESM and the CommonJS
 * build at once, and each must see what the other does with a connection. Give the map a new name
 * when the shape of its values changes.
 */
export function sharedMap<Value>(name: string): WeakMap<object, Value> {
  const key = Symbol.for(`seq.db.${name}`);
  if (!Object.hasOwn(globalThis, key)) {
    Object.defineProperty(globalThis, key, { value: new WeakMap() });
  }
  return Reflect.get(globalThis, key) as WeakMap<object, Value>;
}
