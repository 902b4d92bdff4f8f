/** Makes the value of a column from what the driver gives. */
export type Parse<Cell> = (cell: Cell) => unknown;

/**
 * Makes the function that turns a row's cells into an object, or with no `names` into an array. A
 * column without a parser keeps its cells, and `null` stays `null`.
 */
export function rowMaker<Cell>(
  names: readonly string[] | undefined,
  parsers: readonly (Parse<Cell> | undefined)[],
): (cells: readonly (Cell | null)[]) => unknown {
  const valueAt = (cells: readonly (Cell | null)[], i: number): unknown => {
    const cell = cells[i] as Cell | null;
    const parse = parsers[i];
    return cell === null || !parse ? cell : parse(cell);
  };
  if (!names) return (cells) => parsers.map((_, i) => valueAt(cells, i));
  // A copy has its shape at once, and takes a column named `__proto__` as any other.
  const blank: Record<string, unknown> = Object.fromEntries(names.map((name) => [name, null]));
  return (cells) => {
    const row = { ...blank };
    for (let i = 0; i < names.length; i++) row[names[i] as string] = valueAt(cells, i);
    return row;
  };
}
