/*
 * The chain in each library's own words, from a source of that library. In the other chains, a
 * filter or a map comes first, so that no step always has the same neighbour.
 */
import type { AsyncErrSeq, ErrSeq } from '@seq/err';
import type { Stream as AnabranchStream } from 'anabranch';
import type { Stream } from 'effect';
import type { Observable } from 'rxjs';
import type { Item, Steps } from './chain.js';

type Tail<Source> = (source: Source, steps: Steps, variant: number) => unknown;

/** Puts nothing, a filter or a map before the chain. */
export function lead<S>(source: S, variant: number, filtered: () => S, mapped: () => S): S {
  return variant % 3 === 0 ? source : variant % 3 === 1 ? filtered() : mapped();
}

export const seq: Tail<ErrSeq<Item>> = (
  source,
  { check, checkOrThrow, keep, total, add },
  variant,
) =>
  lead(
    source,
    variant,
    () => source.filter(keep),
    () => source.map(checkOrThrow),
  )
    .andThen(check)
    .filter(keep)
    .map(total)
    .reduce(add, 0)
    .unwrapOr(NaN);

/** The two types have the same methods, and only the terminal's wrapper differs. */
export const asyncSeq = seq as unknown as Tail<AsyncErrSeq<Item, never, unknown>>;

interface Methods<T> extends Iterable<T> {
  map<U>(fn: (value: T) => U): Methods<U>;
  filter(fn: (value: T) => boolean): Methods<T>;
  reduce(fn: (sum: number, value: T) => number, initial: number): unknown;
}

/** For all that have the methods of an array. */
export const methods: Tail<unknown> = (given, { checkOrThrow, keep, total, add }, variant) => {
  const source = given as Methods<Item>;
  return lead(
    source,
    variant,
    () => source.filter(keep),
    () => source.map(checkOrThrow),
  )
    .map(checkOrThrow)
    .filter(keep)
    .map(total)
    .reduce(add, 0);
};

/** A `filter` and a `map`, read by a loop. */
export const loop: Tail<unknown> = (given, { checkOrThrow, keep, total }, variant) => {
  const source = given as Methods<Item>;
  const led = lead(
    source,
    variant,
    () => source.filter(keep),
    () => source.map(checkOrThrow),
  );
  let sum = 0;
  for (const value of led.filter(keep).map(total)) sum += value;
  return sum;
};

export async function rxjs(): Promise<Tail<Observable<Item>>> {
  const { filter, lastValueFrom, map, reduce } = await import('rxjs');
  return (source, { checkOrThrow, keep, total, add }, variant) =>
    lastValueFrom(
      lead(
        source,
        variant,
        () => source.pipe(filter(keep)),
        () => source.pipe(map(checkOrThrow)),
      ).pipe(map(checkOrThrow), filter(keep), map(total), reduce(add, 0)),
    );
}

export async function effect(): Promise<Tail<Stream.Stream<Item, unknown>>> {
  const { Effect, Stream } = await import('effect');
  return (source, { checkOrThrow, keep, total, add }, variant) =>
    lead(
      source,
      variant,
      () => Stream.filter(source, keep),
      () => Stream.map(source, checkOrThrow),
    ).pipe(
      Stream.map(checkOrThrow),
      Stream.filter(keep),
      Stream.map(total),
      Stream.runFold(() => 0, add),
      Effect.runPromise,
    );
}

export async function iterOps(): Promise<Tail<Iterable<Item> | AsyncIterable<Item>>> {
  const { filter, map, pipe, reduce } = await import('iter-ops');
  return (given, { checkOrThrow, keep, total, add }, variant) => {
    const source = given as Iterable<Item>;
    const led = lead(
      source,
      variant,
      () => pipe(source, filter(keep)),
      () => pipe(source, map(checkOrThrow)),
    );
    return pipe(led, map(checkOrThrow), filter(keep), map(total), reduce(add, 0)).first;
  };
}

export async function anabranch(): Promise<Tail<AsyncIterable<Item>>> {
  const { Source } = await import('anabranch');
  return (given, { checkOrThrow, keep, total, add }, variant) => {
    const source: AnabranchStream<Item, Error> = Source.from<Item, Error>(given);
    return lead(
      source,
      variant,
      () => source.filter(keep),
      () => source.map(checkOrThrow),
    )
      .map(checkOrThrow)
      .filter(keep)
      .map(total)
      .fold(add, 0);
  };
}

export async function ix(): Promise<Tail<AsyncIterable<Item>>> {
  const { from, reduce } = await import('ix/asynciterable');
  const { filter, map } = await import('ix/asynciterable/operators');
  return (given, { checkOrThrow, keep, total, add }, variant) => {
    const source = from(given);
    const led = lead(
      source,
      variant,
      () => source.pipe(filter(keep)),
      () => source.pipe(map(checkOrThrow)),
    );
    return reduce(led.pipe(map(checkOrThrow), filter(keep), map(total)), {
      callback: add,
      seed: 0,
    });
  };
}
