/* Every source, step and terminal: how to call it, and what it must do. */
import { AsyncSeq, rateLimit } from '@seq/core';
import { isFatal } from '@seq/err';
import { err, ok } from 'neverthrow';
import { from as observe } from 'rxjs';
import { z } from 'zod';
import * as model from './model.js';
import { Bad, type World } from './world.js';

export interface Row {
  /** The public name. A variant follows after a space. */
  name: string;
  /** Calls the operator. A source ignores `s`. */
  run: (s: any, w: World) => any;
  /** The elements that it must give, or for a terminal its result. */
  model: (input: model.Items, w: World) => any;
  terminal?: true;
  /** Only for the async types, or only for the error types. */
  only?: ('Async' | 'Err')[];
  /** It is asked to run ahead, by at most this many pulls. */
  ahead?: number;
  /** It reads a generator of plain values, or of `Result`s, and not a sequence. */
  reads?: 'values' | 'results';
  /** Its output is a plain sequence, whatever its input. */
  plain?: true;
  /** It closes its input after its consumer has left, so nobody can be told of a failure. */
  detached?: true;
}

type Fn = (...args: any[]) => any;
const same = (input: model.Items) => input;
const double = (n: number) => n * 2;
const odd = (n: number) => n % 2 === 1;
const big = (n: number) => n > 3;
const add = (total: number, n: number, index: number) => total * 10 + n + index;
const tag = (error: string) => `${error}!`;
const bigOrNothing = (n: number) => (n > 1 ? -n : undefined);
const CONCURRENT = { concurrency: 2 };
/** Options for calling a service, whose clocks never run out. */
const service = (attempts: number) => ({
  rate: rateLimit({ limit: 99, perMs: 60_000 }),
  timeoutMs: 60_000,
  retry: { attempts, delayFor: () => 0 },
});

/** A row for a method whose one argument is a callback. */
function calling(
  name: string,
  make: (w: World) => Fn,
  expected: (input: model.Items, fn: Fn) => any,
  more?: Partial<Row>,
): Row {
  return {
    name,
    run: (s, w) => s[name](make(w)),
    model: (input, w) => expected(input, make(w)),
    ...more,
  };
}

/** The row, and its twin with `concurrency`. */
function pooled(
  name: string,
  make: (w: World) => Fn,
  expected: (input: model.Items, fn: Fn) => any,
  more?: Partial<Row>,
): Row[] {
  const row = calling(name, make, expected, more);
  const run = (s: any, w: World) => s[name](make(w), CONCURRENT);
  return [
    row,
    { ...row, name: `${name} concurrently`, run, only: ['Async', ...(row.only ?? [])], ahead: 5 },
  ];
}

/** A row for a method without a callback. */
function fixed(name: string, args: unknown[], expected: Row['model'], more?: Partial<Row>): Row {
  return {
    name,
    run: (s) => s[name.split(' ')[0]!](...structuredClone(args)),
    model: expected,
    ...more,
  };
}

/** A row for a method that takes a second input. */
function joining(
  name: string,
  expected: (a: model.Items, b: model.Items) => any,
  more?: Partial<Row>,
): Row {
  return {
    name,
    run: (s, w) => s[name](w.input('other')),
    model: (input, w) => expected(input, w.input('other')),
    ...more,
  };
}

const terminal = { terminal: true } as const;
const errors: Partial<Row> = { only: ['Err'] };
const async: Partial<Row> = { only: ['Async'] };
const outlet: Partial<Row> = { ...async, plain: true };

function gathering(name: string, args: unknown[], make: (all: any[]) => unknown): Row {
  return fixed(name, args, (input) => model.finish(input, make), terminal);
}

function folding(name: string, make: (w: World) => Fn, more?: Partial<Row>): Row {
  return {
    name,
    run: (s, w) => s[name](make(w), 7),
    model: (input, w) => model.finish(model.scan(input, make(w), 7), (all) => all.at(-1) ?? 7),
    ...terminal,
    ...more,
  };
}

function source(
  name: string,
  reads: Row['reads'],
  run: (w: World) => any,
  more?: Partial<Row>,
): Row {
  return { name, reads, run: (_, w) => run(w), model: same, ...more };
}

/** A source that has no input and no callback. */
function constant(name: string, args: unknown[], expected: unknown[]): Row {
  return { name, run: (_, w) => w.Type[name](...args), model: () => expected };
}

const children = (n: number) => (n < 3 ? [n * 2, n * 2 + 1] : []);
function* walk(node: number, fn: Fn, pre: boolean): Generator<number> {
  if (pre) yield node;
  for (const child of fn(node)) yield* walk(child, fn, pre);
  if (!pre) yield node;
}

const page = (n: number) => ({ items: n === 1 ? [] : [n, -n - 1], next: n < 2 ? n + 1 : null });

const SOURCES: Row[] = [
  source('from', 'results', (w) => w.Type.from(w.generator(), w.options)),
  source('fromValues', 'values', (w) => w.Type.fromValues(w.generator(false), w.options)),
  source('fromBatches', 'values', (w) =>
    w.Type.fromBatches(AsyncSeq.from(w.generator(false)).chunk(1)),
  ),
  source('fromPush', 'results', (w) =>
    w.Type.fromPush(async (emit: Fn) => {
      for await (const item of w.generator()()) if (!(await emit(item))) return;
    }, w.options),
  ),
  source('fromObservable', 'values', (w) => w.Type.fromObservable(observe(w.generator(false)())), {
    ahead: 5,
    detached: true,
  }),
  { name: 'using', run: (s) => s, model: same },
  { name: 'merge', run: (s, w) => w.Type.merge([], s, []), model: same },
  constant('of', [1, undefined, null], [1, undefined, null]),
  constant('empty', [], []),
  constant('fail', ['gone'], [new Bad('fatal', 'gone')]),
  constant('range', [1, 6, 2], [1, 3, 5]),
  constant('repeat', ['a', 2], ['a', 'a']),
  constant('backward', [[1, 2, 3]], [3, 2, 1]),
  constant('entries', [{ a: 1 }], [['a', 1]]),
  constant('keys', [new Map([[1, 2]])], [1]),
  constant('values', [{ a: 1, b: 2 }], [1, 2]),
  {
    name: 'iterate',
    run: (_, w) => w.Type.iterate(1, w.fn(double)).take(3),
    *model(_, w) {
      const fn = w.fn(double);
      yield 1;
      yield fn(1, 0);
      yield fn(2, 1);
    },
  },
  ...['preorder', 'postorder'].map((name): Row => ({
    name,
    run: (_, w) => w.Type[name](1, w.fn(children, 1)),
    model: (_, w) => walk(1, w.fn(children, 1), name === 'preorder'),
  })),
  {
    name: 'paginate',
    run: (_, w) => w.Type.paginate(0, w.result(page, 1)),
    model: (_, w) => model.paginate(w.result(page, 1)),
  },
  {
    name: 'paginate a service',
    run: (_, w) => w.Type.paginate(0, w.result(page, 1), service(2)),
    model: (_, w) => model.paginate(model.twice(w.result(page, 1))),
    ...async,
  },
];

const STEPS: Row[] = [
  ...pooled('map', (w) => w.fn(double), model.map),
  ...pooled('filter', (w) => w.result(odd), model.filter),
  ...pooled(
    'flatMap',
    (w) => w.result((n) => (n > 1 ? [n, -n] : [])),
    (input, fn) => model.answers(input, fn, same),
  ),
  calling(
    'flatMap',
    (w) => w.result((n) => (n > 1 ? w.input('other') : [])),
    (input, fn) => model.answers(input, fn, same),
    { name: 'flatMap of sequences' },
  ),
  calling(
    'filterMap',
    (w) => w.result(bigOrNothing),
    (input, fn) => model.answers(input, fn, (n) => (n ? [n] : [])),
  ),
  calling('tap', (w) => w.result(() => false), model.tap),
  calling(
    'takeWhile',
    (w) => w.result(odd),
    (input, fn) => model.takeWhile(input, fn, true),
  ),
  calling(
    'takeUntil',
    (w) => w.result(big),
    (input, fn) => model.takeWhile(input, fn, false),
  ),
  calling('dropWhile', (w) => w.result((n) => n > 1), model.dropWhile),
  calling('chunkBy', (w) => w.fn(double), model.chunkBy),
  calling('splitBefore', (w) => w.result((n) => n === 1), model.splitBefore),
  calling('distinct', (w) => w.fn(double), model.distinct),
  {
    name: 'flatten',
    run: (s) => s.map((n: number) => new Set([n, 9])).flatten(),
    model: (input) => model.each(input, (n) => [n, 9]),
  },
  {
    name: 'scan',
    run: (s, w) => s.scan(w.fn(add, 3), 7),
    model: (input, w) => model.scan(input, w.fn(add, 3), 7),
  },
  fixed('take', [2], (input) => model.take(input, 2)),
  fixed('take none', [0], () => []),
  fixed('drop', [2], (input) => model.each(input, (n, index) => (index < 2 ? [] : [n]))),
  fixed('enumerate', [], (input) => model.each(input, (n, index) => [[index, n]])),
  fixed('chunk', [3], (input) => model.chunk(input, 3)),
  fixed('chunk with a clock', [3, { maxWaitMs: 60_000 }], (input) => model.chunk(input, 3), async),
  fixed('window', [2], (input) => model.window(input, 2)),
  fixed('distinct values', [], (input) => model.distinct(input, (n) => n)),
  fixed('append', [8, 9], (input) => model.concat(input, [8, 9])),
  fixed('prepend', [8, 9], (input) => model.concat([8, 9], input)),
  fixed('cycle', [2], (input) => model.concat(input, input)),
  fixed('sorted', [], (input) => model.whole(input, (all) => all.sort((a, b) => a - b))),
  fixed('reversed', [], (input) => model.whole(input, (all) => all.reverse())),
  joining('concat', model.concat),
  joining('zip', (a, b) => model.zip(a, b, false)),
  joining('zipLongest', (a, b) => model.zip(a, b, true)),
  joining('mergeSorted', model.mergeSorted),
  {
    name: 'finally',
    run: (s, w) => (
      w.resources.push('open finally'),
      s.finally(() => void w.resources.push('close finally'))
    ),
    model: same,
  },
  {
    name: 'pipe',
    run: (s) => s.pipe((given: any) => given.take(1)),
    model: (input) => model.take(input, 1),
  },
  { name: 'toAsync', run: (s) => s.toAsync(), model: same },

  fixed('prefetch', [2], same, { ...async, ahead: 3 }),
  fixed('throttle', [1], same, async),
  fixed('timeout', [60_000], same, async),
  {
    name: 'withSignal',
    run: (s) => s.withSignal(new AbortController().signal),
    model: same,
    ...async,
  },
  {
    name: 'toReadableStream',
    run: (s) => AsyncSeq.from(() => s.toReadableStream()),
    model: model.orThrow,
    ...outlet,
  },
  {
    name: 'toObservable',
    run: (s) => AsyncSeq.fromObservable(s.toObservable()),
    model: model.orThrow,
    ...outlet,
    ahead: 5,
    detached: true,
  },
  {
    name: 'toChannel',
    run: (s) =>
      AsyncSeq.using(
        () => s.toChannel(1),
        same,
        (channel: any) => channel.close(),
      ),
    model: model.orThrow,
    ...outlet,
    ahead: 3,
    detached: true,
  },
];

/** What a handler's answer leaves of an error: its own error as a fatal one, or `rest`. */
const handled = (answer: unknown, rest: Bad[]) =>
  answer instanceof Bad ? [model.asFatal(answer)] : rest;

function tried(fn: Fn): Fn {
  return (value, index) => {
    try {
      return fn(value, index);
    } catch (thrown) {
      return new Bad('error', tag(thrown as string));
    }
  };
}

/** A callback for a batch. It refuses the value 4, and a fault fails the whole call. */
function lookUp(w: World): Fn {
  const one = (n: number) => {
    if (big(n)) return w.real ? err('big') : new Bad('error', 'big');
    return w.real ? ok(double(n)) : double(n);
  };
  return w.result((batch: number[]) => batch.map(one));
}

const place = (n: number, index: number) => ({ source: 'own', record: index + 1, raw: `${n}` });

const ERROR_STEPS: Row[] = [
  ...pooled('andThen', (w) => w.result(double), model.map, errors),
  {
    name: 'andThen with a service',
    run: (s, w) => s.andThen(w.result(double), service(2)),
    model: (input, w) => model.map(input, model.twice(w.result(double))),
    ...async,
  },
  {
    name: 'tryMap with a service',
    run: (s, w) => s.tryMap(w.fn(double), tag, service(2)),
    model: (input, w) => model.map(input, model.twice(tried(w.fn(double)))),
    ...async,
  },
  {
    name: 'andThenBatch',
    run: (s, w) => s.andThenBatch(lookUp(w), { size: 3 }),
    model: (input, w) => model.andThenBatch(input, lookUp(w), 3, w.given.goesOn),
  },
  {
    name: 'andThenBatch concurrently',
    run: (s, w) => s.andThenBatch(lookUp(w), { size: 2, maxWaitMs: 60_000, ...CONCURRENT }),
    model: (input, w) => model.andThenBatch(input, lookUp(w), 2, w.given.goesOn),
    ...async,
    ahead: 5,
  },
  {
    name: 'andThenBatch with a service',
    run: (s, w) => s.andThenBatch(lookUp(w), { size: 2, ...service(2) }),
    model: (input, w) => model.andThenBatch(input, model.twice(lookUp(w)), 2, w.given.goesOn),
    ...async,
  },
  calling('andThrough', (w) => w.result(double), model.tap),
  {
    name: 'tryMap',
    run: (s, w) => s.tryMap(w.fn(double), tag),
    model: (input, w) => model.map(input, tried(w.fn(double))),
  },
  {
    name: 'tryMap concurrently',
    run: (s, w) => s.tryMap(w.fn(double), tag, CONCURRENT),
    model: (input, w) => model.map(input, tried(w.fn(double))),
    only: ['Async', 'Err'],
    ahead: 5,
  },
  {
    name: 'validate',
    run: (s) => s.validate(z.number().min(2, 'small').transform(double)),
    model: (input) =>
      model.map(input, (n) =>
        n < 2
          ? new Bad('error', {
              kind: 'validation',
              message: 'small',
              issues: [{ message: 'small', path: [] }],
            })
          : n * 2,
      ),
  },
  {
    name: 'locateBy',
    run: (s, w) => s.locateBy(w.fn(place)).withPosition(),
    model: (input, w) => model.answers(input, w.fn(place), (at, value) => [{ value, at }]),
  },
  fixed('withPosition', [], (input) => model.map(input, (value) => ({ value, at: undefined }))),
  fixed('withCheckpoint', [], (input) =>
    model.map(input, (value) => ({ value, checkpoint: undefined })),
  ),
  fixed('locateErrors', [], (input) =>
    model.onError(input, ({ error }) => [new Bad('error', { error, at: undefined })]),
  ),
  calling(
    'mapErr',
    (w) => w.fn(tag),
    (input, fn) =>
      model.onError(input, (bad) => [new Bad(bad.kind, fn(bad.error, undefined))], true),
  ),
  calling(
    'tapErr',
    (w) => w.result(tag),
    (input, fn) => model.onError(input, (bad) => handled(fn(bad.error, undefined), [bad]), true),
  ),
  calling(
    'orElse',
    (w) => w.result(tag),
    (input, fn) => model.onError(input, (bad) => [fn(bad.error, undefined)]),
  ),
  calling(
    'skipErrors',
    (w) => w.result(tag),
    (input, fn) => model.onError(input, (bad) => handled(fn(bad.error, undefined), [])),
  ),
  calling('catchFatal', (w) => w.fn(() => w.input('other')), model.catchFatal),
  fixed('limitErrors', [1], (input) => {
    let seen = 0;
    const tooMany = (cause: unknown) =>
      new Bad('fatal', { kind: 'too-many-errors', limit: 1, cause });
    return model.onError(input, (bad) => [seen++ ? tooMany(bad.error) : bad]);
  }),
  fixed('orThrow', [], model.orThrow, { plain: true }),
  {
    name: 'results',
    run: (s) =>
      s
        .results()
        .map((result: any) =>
          result.isOk() ? result.value : { marked: isFatal(result), error: result.error },
        ),
    model: (input) =>
      model.onError(
        model.untilFatal(input),
        (bad) => [{ marked: bad.kind === 'fatal', error: bad.error }],
        true,
      ),
    plain: true,
  },
];

const TERMINALS: Row[] = [
  gathering('collect', [], same),
  gathering('toArray', [], same),
  gathering('into', [[0]], (all) => [0, ...all]),
  gathering('into a Set', [new Set([0])], (all) => new Set([0, ...all])),
  gathering('toSet', [], (all) => new Set(all)),
  gathering('count', [], (all) => all.length),
  gathering('sum', [], (all) => all.reduce((a, b) => a + b, 0)),
  gathering('min', [], (all) => Math.min(...all)),
  gathering('max', [], (all) => Math.max(...all)),
  gathering('last', [], (all) => all.at(-1)),
  gathering('join', ['-'], (all) => all.join('-')),
  { ...gathering('toMap', [], (all) => new Map(all.entries())), run: (s) => s.enumerate().toMap() },
  fixed('first', [], (input) => model.first(input, (n) => n), terminal),
  ...pooled(
    'forEach',
    (w) => w.result(double),
    (input, fn) => model.finish(model.tap(input, fn), () => undefined),
    terminal,
  ),
  calling(
    'find',
    (w) => w.result((n) => n < 2),
    (input, fn) => model.first(model.filter(input, fn), (n) => n),
    terminal,
  ),
  calling(
    'some',
    (w) => w.result(big),
    (input, fn) => model.first(model.filter(input, fn), () => true, false),
    terminal,
  ),
  calling(
    'every',
    (w) => w.result(odd),
    (input, fn) => model.first(model.filter(input, fn, false), () => false, true),
    terminal,
  ),
  calling(
    'groupBy',
    (w) => w.fn(odd),
    (input, fn) =>
      model.finish(
        model.answers(input, fn, (key, n) => [[key, n]]),
        (pairs) => {
          const groups = new Map();
          for (const [key, n] of pairs) groups.set(key, [...(groups.get(key) ?? []), n]);
          return groups;
        },
      ),
    terminal,
  ),
  folding('reduce', (w) => w.fn(add, 3)),
  folding('reduceOrErr', (w) => w.result(add, 3)),
  {
    ...folding('reduceRight', (w) => w.fn(add, 3)),
    model: (input, w) => model.finish(input, (all) => all.reduceRight(w.fn(add, 3), 7)),
  },
  {
    name: 'equals',
    run: (s, w) =>
      s.equals(
        w.input('other'),
        w.fn(() => true),
      ),
    model(input, w) {
      const equal = w.fn(() => true);
      const pairs = model.zip(input, w.input('other'), true);
      return model.first(
        model.filter(pairs, ([a, b]) => b !== undefined && equal(a, b), false),
        () => false,
        true,
      );
    },
    terminal: true,
  },
  fixed(
    'partition',
    [],
    (input) => {
      const parts = { values: [] as unknown[], errors: [] as unknown[] };
      for (const item of input) {
        if (model.isFatal(item))
          return new Bad('fatal', { kind: 'incomplete', cause: item.error, ...parts });
        if (item instanceof Bad) parts.errors.push(item.error);
        else parts.values.push(item);
      }
      return parts;
    },
    terminal,
  ),
  {
    name: 'broadcast',
    run: (s, w) =>
      s.broadcast([
        (a: any) => a.first(),
        (b: any) => b.tap(w.result(double)).sum(),
        (c: any) => c.collect(),
      ]),
    model: (input, w) =>
      model.finish(model.tap(input, w.result(double)), (all) => [
        all[0],
        all.reduce((a, b) => a + b, 0),
        all,
      ]),
    ...terminal,
  },
  {
    name: 'broadcast to consumers that leave',
    run: (s) => s.broadcast([(a: any) => a.take(2).collect(), (b: any) => b.first()]),
    model: (input) => model.finish(model.take(input, 2), (all) => [all, all[0]]),
    ...terminal,
  },
  { name: 'pull', run: (s) => s.pull(), model: same, plain: true },
];

export const TABLE = [...SOURCES, ...STEPS, ...ERROR_STEPS, ...TERMINALS];
