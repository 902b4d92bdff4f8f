/*
 * Makes rows into objects without generating code. V8 is quick at a store only while that line of
 * source has seen a single key, so the first table of a process, which in an importer is the only
 * one, gets lines of its own. Any other table shares a loop.
 */

export type Row = Record<string, unknown>;

/** Gives the value of the current row for the key at `index`. */
export type ValueAt = (index: number) => unknown;

/** An object that gets more keys than this one by one turns into a hash table. */
const MOST_ADDED_KEYS = 16;

/** The first table's row, with `null` for each value. */
let favourite: { readonly json: string; readonly template: Row } | undefined;

function favouriteMaker(template: Row, keys: readonly string[], valueAt: ValueAt): () => Row {
  const [a = '', b = '', c = '', d = '', e = '', f = '', g = '', h = '', i = '', j = ''] = keys;
  const { length } = keys;
  return () => {
    const row = { ...template };
    row[a] = valueAt(0);
    if (length > 1) row[b] = valueAt(1);
    if (length > 2) row[c] = valueAt(2);
    if (length > 3) row[d] = valueAt(3);
    if (length > 4) row[e] = valueAt(4);
    if (length > 5) row[f] = valueAt(5);
    if (length > 6) row[g] = valueAt(6);
    if (length > 7) row[h] = valueAt(7);
    if (length > 8) row[i] = valueAt(8);
    if (length > 9) row[j] = valueAt(9);
    for (let index = 10; index < length; index++) row[keys[index] as string] = valueAt(index);
    return row;
  };
}

/** Gives a function that makes an object of the current row. */
export function objectMaker(names: readonly string[], valueAt: ValueAt): () => Row {
  // A key that has been through an object is interned, and is then compared by identity.
  const keys = names.flatMap((name) => Object.keys({ [name]: null }));
  // `JSON.parse` lays an object out as a literal does, and makes `__proto__` an ordinary key.
  const json = `{${keys.map((key) => `${JSON.stringify(key)}:null`).join()}}`;
  favourite ??= { json, template: JSON.parse(json) as Row };
  if (json === favourite.json) return favouriteMaker(favourite.template, keys, valueAt);

  const copied = keys.length > MOST_ADDED_KEYS || keys.some((key) => key in Object.prototype);
  const template = copied ? (JSON.parse(json) as Row) : undefined;
  return () => {
    const row = template ? { ...template } : {};
    for (let index = 0; index < keys.length; index++) row[keys[index] as string] = valueAt(index);
    return row;
  };
}
