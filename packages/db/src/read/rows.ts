import { rowBuilder, type Compile, type RowPlan } from '@seq/core/engine';

/** Makes the value of a column from what the driver gives. */
export type Parse<Cell> = (cell: Cell) => unknown;

type Cells<Cell> = readonly (Cell | null)[];

const compile: Compile = (parameters, body) => {
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval
    return new Function(...parameters, body) as ReturnType<Compile>;
  } catch {
    // The runtime forbids generated code.
    return undefined;
  }
};

function readerOf<Cell>(index: number, parse?: Parse<Cell>): (cells: Cells<Cell>) => unknown {
  return (cells) => {
    const cell = cells[index] as Cell | null;
    return parse && cell !== null ? parse(cell) : cell;
  };
}

/**
 * Makes the function that turns a row's cells into an object, or with no `names` into an array. A
 * column without a parser keeps its cells, and `null` stays `null`.
 */
export function rowMaker<Cell>(
  names: readonly string[] | undefined,
  parsers: readonly (Parse<Cell> | undefined)[],
): (cells: Cells<Cell>) => unknown {
  const plan: RowPlan<Cells<Cell>> = {
    keys: names,
    readers: (names ?? parsers).map((_, index) => readerOf(index, parsers[index])),
    helpers: parsers,
    sourceAt(cells, index, parse) {
      const cell = `${cells}[${index}]`;
      return parsers[index] ? `${cell} === null ? null : ${parse}(${cell})` : cell;
    },
  };
  return rowBuilder(plan, compile);
}
