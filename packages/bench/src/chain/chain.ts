import { err, ok, type Result } from 'neverthrow';

export interface Item {
  readonly id: number;
  readonly price: number;
  readonly quantity: number;
}

/** The callbacks of the chain: check, filter, map, and then a `reduce` with `add`. */
export interface Steps {
  readonly check: (item: Item) => Result<Item, string>;
  /** The same check for a library without `Result`. */
  readonly checkOrThrow: (item: Item) => Item;
  readonly keep: (item: Item) => boolean;
  readonly total: (item: Item) => number;
  readonly add: (sum: number, value: number) => number;
}

export function items(count: number): Item[] {
  return Array.from({ length: count }, (_, id) => ({ id, price: id % 97, quantity: id % 5 }));
}

function refuse(): never {
  throw new Error('a negative quantity');
}

export const STEPS: Steps = {
  check: (item) => (item.quantity >= 0 ? ok(item) : err('a negative quantity')),
  checkOrThrow: (item) => (item.quantity >= 0 ? item : refuse()),
  keep: (item) => item.id % 3 !== 0,
  total: (item) => item.price * item.quantity,
  add: (sum, value) => sum + value,
};

/**
 * Callbacks for eight other chains. Each is compiled from a text of its own: V8 sees through
 * closures of one text, and would inline them as it cannot in a real program.
 */
export function otherSteps(): Steps[] {
  return Array.from({ length: 8 }, (_, n) => {
    const body = `return {
      check: (item) => ok(item, ${n}),
      checkOrThrow: (item) => (item.id > -${n + 1} ? item : undefined),
      keep: (item) => item.id % ${n + 2} !== 0,
      total: (item) => item.price + ${n},
      add: (sum, value) => sum + value + ${n},
    }`;
    // eslint-disable-next-line @typescript-eslint/no-implied-eval
    return (new Function('ok', body) as (make: typeof ok) => Steps)(ok);
  });
}
