import { objectLiteral } from '@seq/core/engine';

/** Makes the value of a column from what the driver gives. */
export type Parse<Cell> = (cell: Cell) => unknown;

type Parsers<Cell> = readonly (Parse<Cell> | undefined)[];
type MakeRow<Cell> = (cells: readonly (Cell | null)[]) => unknown;

/** One literal with a call site for each column, which V8 runs several times faster than a loop. */
function compiled<Cell>(
  names: readonly string[] | undefined,
  parsers: Parsers<Cell>,
): MakeRow<Cell> {
  const valueAt = (i: number): string =>
    parsers[i] ? `c[${i}] === null ? null : p[${i}](c[${i}])` : `c[${i}]`;
  const literal = names
    ? objectLiteral(names, valueAt)
    : `[${parsers.map((_, i) => valueAt(i)).join()}]`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval
  const make = new Function('p', `return (c) => (${literal})`) as (p: unknown) => MakeRow<Cell>;
  return make(parsers);
}

function looped<Cell>(names: readonly string[] | undefined, parsers: Parsers<Cell>): MakeRow<Cell> {
  return (cells) => {
    const values = cells.map((cell, i) => (cell === null || !parsers[i] ? cell : parsers[i](cell)));
    return names ? Object.fromEntries(names.map((name, i) => [name, values[i]])) : values;
  };
}

/**
 * Makes the function that turns a row's cells into an object, or with no `names` into an array. A
 * column without a parser keeps its cells, and `null` stays `null`.
 */
export function rowMaker<Cell>(
  names: readonly string[] | undefined,
  parsers: Parsers<Cell>,
): MakeRow<Cell> {
  try {
    return compiled(names, parsers);
  } catch {
    // The runtime forbids generated code.
    return looped(names, parsers);
  }
}
