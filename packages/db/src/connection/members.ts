/** Throws, naming the member, if a driver's object lacks one of these, such as `stream.pause`. */
export function checkMembers(object: unknown, paths: readonly string[], expected: string): void {
  const at = (owner: unknown, key: string): unknown => Reflect.get(Object(owner) as object, key);
  const missing = paths.find((path) => path.split('.').reduce(at, object) === undefined);
  if (missing) throw new Error(`expected ${expected}, but this one has no ${missing}`);
}
