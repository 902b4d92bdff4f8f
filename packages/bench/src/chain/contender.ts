import type { Contender } from '../workload.js';
import { items, otherSteps, STEPS, type Item, type Steps } from './chain.js';

/**
 * A library's way to run the chain. With `variant` from 1 to 8 it runs one of the other chains,
 * which should also differ in their order of steps.
 */
export type Chain<Input> = (input: Input, steps: Steps, variant: number) => unknown;

/** A contender that first runs eight other chains through its library, as a real program would. */
export function seasoned<Input>(
  count: number,
  shape: (all: Item[]) => Input,
  load: () => Chain<Input> | Promise<Chain<Input>>,
): Contender<undefined> {
  return async () => {
    const chain = await load();
    const sample = shape(items(20_000));
    for (const [index, steps] of otherSteps().entries()) await chain(sample, steps, index + 1);
    const input = shape(items(count));
    return () => chain(input, STEPS, 0);
  };
}

export function whole(all: Item[]): Item[] {
  return all;
}

/** An async generator over an array. */
// eslint-disable-next-line @typescript-eslint/require-await
export async function* oneByOne<T>(all: Iterable<T>): AsyncGenerator<T> {
  for (const one of all) yield one;
}
