/* The rules of each operator as plain generators, which share no code with the engine. */
import { Bad } from './world.js';

export type Items = Iterable<any>;
type Fn = (...args: any[]) => any;

export const isFatal = (item: unknown) => item instanceof Bad && item.kind === 'fatal';
export const asFatal = (item: Bad) => new Bad('fatal', item.error);

/** Passes errors on, and gives each value and its index to `body`. */
export function* each(input: Items, body: (value: any, index: number) => Items) {
  let index = 0;
  for (const item of input) {
    if (item instanceof Bad) yield item;
    else yield* body(item, index++);
  }
}

/** The same for the answers of a callback, which may be errors too. */
export function answers(input: Items, fn: Fn, body: (answer: any, value: any) => Items) {
  return each(input, (value, index) => {
    const answer = fn(value, index);
    return answer instanceof Bad ? [answer] : body(answer, value);
  });
}

export const map = (input: Items, fn: Fn) => answers(input, fn, (answer) => [answer]);
export const tap = (input: Items, fn: Fn) => answers(input, fn, (_, value) => [value]);
export const filter = (input: Items, fn: Fn, wanted = true) =>
  answers(input, fn, (answer, value) => (answer === wanted ? [value] : []));

/** The same callback, called once more after a record error. */
export function twice(fn: Fn): Fn {
  return (...args) => {
    const answer = fn(...args);
    return answer instanceof Bad && !isFatal(answer) ? fn(...args) : answer;
  };
}

export function* paginate(fetch: Fn): Generator {
  for (let cursor = 0; cursor !== null;) {
    const got = fetch(cursor);
    if (got instanceof Bad) return yield asFatal(got);
    yield* got.items;
    cursor = got.next;
  }
}

export function* take(input: Items, count: number) {
  if (count === 0) return;
  for (const item of input) {
    yield item;
    if (!(item instanceof Bad) && --count === 0) return;
  }
}

export function* takeWhile(input: Items, fn: Fn, wanted: boolean) {
  const stop = Symbol();
  for (const item of answers(input, fn, (answer, value) => [answer === wanted ? value : stop])) {
    if (item === stop) return;
    yield item;
  }
}

export function dropWhile(input: Items, fn: Fn) {
  let dropping = true;
  const ask = (value: unknown, index: number) => dropping && fn(value, index);
  return answers(input, ask, (answer, value) => {
    dropping = answer;
    return dropping ? [] : [value];
  });
}

export function scan(input: Items, fn: Fn, state: unknown) {
  const step = (value: unknown, index: number) => fn(state, value, index);
  return answers(input, step, (answer) => [(state = answer)]);
}

export function* chunk(input: Items, size: number) {
  let batch: unknown[] = [];
  for (const item of input) {
    if (!(item instanceof Bad)) batch.push(item);
    if (batch.length === size || (item instanceof Bad && batch.length)) {
      yield batch;
      batch = [];
    }
    if (item instanceof Bad) yield item;
  }
  if (batch.length) yield batch;
}

/** With `goesOn`, a batch fills across record errors, of which it holds no more than `size`. */
export function* andThenBatch(input: Items, fn: Fn, size: number, goesOn?: boolean) {
  const held: unknown[] = [];
  const values = () => held.filter((item) => !(item instanceof Bad));
  let index = 0;
  function* flush() {
    const batch = values();
    const answer = batch.length ? fn(batch, index) : [];
    index += batch.length;
    for (const item of held.splice(0)) {
      if (item instanceof Bad) yield item;
      else yield answer instanceof Bad ? answer : answer.shift();
    }
  }
  for (const item of input) {
    held.push(item);
    const count = values().length;
    const stops = item instanceof Bad && (!goesOn || isFatal(item) || !count);
    if (stops || count === size || held.length - count === size) yield* flush();
  }
  yield* flush();
}

export function* chunkBy(input: Items, fn: Fn) {
  let group: unknown[] = [];
  let last: unknown;
  yield* answers(input, fn, function* (key, value) {
    if (group.length && key !== last) yield group.splice(0);
    group = [...group, value];
    last = key;
  });
  if (group.length) yield group;
}

export function* splitBefore(input: Items, fn: Fn) {
  const group: unknown[] = [];
  yield* answers(input, fn, function* (starts, value) {
    if (starts && group.length) yield group.splice(0);
    group.push(value);
  });
  if (group.length) yield group;
}

export function window(input: Items, size: number) {
  const seen: unknown[] = [];
  return each(input, (value) => (seen.push(value) >= size ? [seen.slice(-size)] : []));
}

export function distinct(input: Items, fn: Fn) {
  const seen: unknown[] = [];
  return answers(input, fn, (key, value) => (seen.includes(key) ? [] : (seen.push(key), [value])));
}

/** Passes errors on as they come, and at the end yields what `finish` makes of the values. */
export function* whole(input: Items, finish: (all: any[]) => Items) {
  const all: unknown[] = [];
  yield* each(input, (value) => (all.push(value), []));
  yield* finish(all);
}

export function* concat(...inputs: Items[]) {
  for (const input of inputs) yield* input;
}

export function* zip(left: Items, right: Items, longest: boolean) {
  const sides: (Iterator<any> | undefined)[] = [left, right].map((side) => side[Symbol.iterator]());
  for (;;) {
    const pair = [];
    for (const [index, side] of sides.entries()) {
      const step = side?.next() ?? { done: true, value: undefined };
      if (step.done) sides[index] = undefined;
      if (step.done && !(longest && sides.some(Boolean))) return;
      if (step.value instanceof Bad) yield step.value;
      pair.push(step.value);
    }
    if (!pair.some((item) => item instanceof Bad)) yield pair;
  }
}

export function* mergeSorted(left: Items, right: Items) {
  function* head(side: Iterator<any>): Generator<Bad, IteratorResult<any>> {
    for (;;) {
      const step = side.next();
      if (!(step.value instanceof Bad)) return step;
      yield step.value;
    }
  }
  const [a, b] = [left[Symbol.iterator](), right[Symbol.iterator]()];
  let x = yield* head(a);
  let y = yield* head(b);
  while (!x.done || !y.done) {
    if (y.done || (!x.done && x.value <= y.value)) x = (yield x.value, yield* head(a));
    else y = (yield y.value, yield* head(b));
  }
}

/** Replaces each record error, or with `both` each error, with what `body` gives. */
export function* onError(input: Items, body: (bad: Bad) => Items, both = false) {
  for (const item of input) {
    if (item instanceof Bad && (both || item.kind === 'error')) yield* body(item);
    else yield item;
  }
}

export function* catchFatal(input: Items, fn: Fn) {
  for (const item of input) {
    if (!isFatal(item)) yield item;
    else return yield* fn(item.error, undefined);
  }
}

export function orThrow(input: Items) {
  const raise = (bad: Bad) => {
    throw bad.error;
  };
  return onError(input, raise, true);
}

export function* untilFatal(input: Items) {
  for (const item of input) {
    yield item;
    if (isFatal(item)) return;
  }
}

/** A terminal: the first error, or what `finish` makes of all the values. */
export function finish(input: Items, make: (all: any[]) => unknown) {
  const [outcome] = whole(input, (all) => [make(all)]);
  return outcome;
}

/** A terminal that stops at the first value. */
export function first(input: Items, found: (value: any) => unknown, none?: unknown) {
  return finish(take(input, 1), (all) => (all.length ? found(all[0]) : none));
}
