/** The same names as V8 interns them for keys, so that it compares them by identity, not by content. */
export function interned(names: readonly string[]): string[] {
  return names.flatMap((name) => Object.keys({ [name]: null }));
}
