import type { Splitter } from './splitter.js';

export type Row = Record<string, unknown>;

/**
 * An object with these keys, to be copied for each row. A copy has its final shape from the start,
 * and `__proto__` is one of its own keys, so assigning to that is harmless.
 */
export function templateOf(keys: readonly string[]): Row {
  // `JSON.parse` lays the properties out within the object, as a literal would.
  return JSON.parse(`{${keys.map((key) => `${JSON.stringify(key)}:null`).join()}}`) as Row;
}

/** Makes an object of the splitter's current row. */
export function objectMaker(names: readonly string[], cells: Splitter): () => Row {
  const template = templateOf(names);
  return () => {
    const row = { ...template };
    for (let index = 0; index < names.length; index++)
      row[names[index] as string] = cells.cell(index);
    return row;
  };
}
