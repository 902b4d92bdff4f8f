/** In a literal, the plain key `"__proto__"` would set the prototype. A computed key does not. */
function keySource(key: string): string {
  return key === '__proto__' ? '["__proto__"]' : JSON.stringify(key);
}

/**
 * The source text of an object literal, for the row builders of io and db to compile. Core itself
 * compiles nothing. The keys may come from a file or a server, so they enter the text only as JSON
 * strings. `valueAt` gives the source of each key's value.
 */
export function objectLiteral(keys: readonly string[], valueAt: (index: number) => string): string {
  return `{ ${keys.map((key, index) => `${keySource(key)}: ${valueAt(index)}`).join()} }`;
}
