import { AsyncSeq, Seq } from '@seq/core';
import { AsyncErrSeq, ErrSeq, fatal, isFatal } from '@seq/err';
import { type } from 'arktype';
import { err, errAsync, ok, okAsync } from 'neverthrow';
import * as v from 'valibot';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { outline, probe } from '../../core/test/support.js';

afterEach(() => void vi.restoreAllMocks());

describe('the first error', () => {
  const items = [ok(1), err('x'), ok(3)];

  test('ends the run, and nothing more is pulled', () => {
    const { sync, seen } = probe(items);
    const f = vi.fn((n) => n);
    expect(
      sync
        .map(f)
        .filter(() => true)
        .collect(),
    ).toEqual(err('x'));
    expect(f.mock.calls).toEqual([[1, 0]]);
    expect(seen).toEqual({ pulls: 2, opened: 1, closed: 1 });
  });

  test('is gathered by partition', () => {
    expect(
      probe(items)
        .sync.map((n) => n)
        .partition(),
    ).toEqual(ok({ values: [1, 3], errors: ['x'] }));
  });

  test('is never seen by a take that has enough', () => {
    expect(
      ErrSeq.from([ok(1), ok(2), err('x')])
        .take(2)
        .collect(),
    ).toEqual(ok([1, 2]));
  });

  test('leaves what came before in the target of into', () => {
    const target: number[] = [];
    expect(ErrSeq.from(items).into(target)).toEqual(err('x'));
    expect(target).toEqual([1]);
  });

  test('may come from a consumer', async () => {
    expect(await AsyncErrSeq.of(1).forEach(() => errAsync('x'))).toEqual(err('x'));
  });
});

describe('the fatal mark', () => {
  const cut = ErrSeq.from([ok(1), err('bad'), fatal('cut'), ok(2)]);

  test("survives a user's generator", () => {
    function* step() {
      yield* cut.results();
    }
    expect(outline(ErrSeq.from(step))).toEqual([1, 'error:bad', 'fatal:cut']);
  });

  test('is on the record error that ends a loop, so the cut-off run cannot succeed', () => {
    function* step() {
      for (const result of cut) yield result;
    }
    expect(ErrSeq.from(step).skipErrors().collect()).toEqual(err('bad'));
  });

  const methods = [
    'map',
    'mapErr',
    'andThen',
    'andThrough',
    'andTee',
    'orTee',
    'asyncMap',
    'asyncAndThen',
    'asyncAndThrough',
  ];
  // neverthrow 7.0 lacks some of them.
  test.each(methods.filter((name) => name in err('')))(
    "survives neverthrow's %s",
    async (method) => {
      const after = await (fatal('cut') as any)[method]((same: unknown) => same);
      expect(after).toEqual(err('cut'));
      expect(isFatal(after)).toBe(true);
    },
  );

  test('is honoured from mapErr and toError', () => {
    expect(outline(ErrSeq.from([err('x'), ok(1)]).mapErr((e) => fatal(e)))).toEqual(['fatal:x']);
    expect(
      outline(
        ErrSeq.of('{', '1').tryMap(
          (t) => JSON.parse(t),
          () => fatal('no'),
        ),
      ),
    ).toEqual(['fatal:no']);
  });

  test('is not on an Ok or a plain Err', () => {
    expect([isFatal(ok(1)), isFatal(err(1))]).toEqual([false, false]);
  });
});

describe('a Result is not taken for an iterable', () => {
  test('by flatMap or flatten', async () => {
    expect(
      ErrSeq.of(0)
        .flatMap(() => ok([1, 2]))
        .collect(),
    ).toEqual(ok([1, 2]));
    expect(outline(ErrSeq.of<any>(ok([1]), err('x'), [ok(2), err('y'), 3]).flatten())).toEqual([
      1,
      'error:x',
      2,
      'error:y',
      3,
    ]);
    expect(
      await AsyncErrSeq.of(0)
        .flatMap(() => okAsync([1, 2]))
        .collect(),
    ).toEqual(ok([1, 2]));
    expect(await outline(AsyncErrSeq.of(0).flatMap(() => [okAsync(1), errAsync('x')]))).toEqual([
      1,
      'error:x',
    ]);
    expect(await outline(AsyncErrSeq.fromBatches([ok([1]), err('x'), new Set([2])]))).toEqual([
      1,
      'error:x',
      2,
    ]);
  });

  test('by from, or by the plain types', () => {
    expect(() => ErrSeq.from(ok([ok(1)]) as any)).toThrow(/got a Result/);
    expect(() => AsyncErrSeq.fromValues(okAsync([1]) as any)).toThrow(/got a promise/);
    expect(() =>
      Seq.of(0)
        .flatMap(() => ok([1]))
        .collect(),
    ).toThrow(/got a Result/);
  });

  test('and is a value where values are asked for', async () => {
    expect(
      ErrSeq.of(1)
        .map(() => err('x'))
        .collect(),
    ).toEqual(ok([err('x')]));
    expect(ErrSeq.fromValues([err('x')]).collect()).toEqual(ok([err('x')]));
    expect(await AsyncErrSeq.fromBatches([[err('x')]]).collect()).toEqual(ok([err('x')]));
    expect(Seq.from(ErrSeq.from([err('x'), ok(1)])).collect()).toEqual([err('x')]);
  });
});

test('a Result of another copy of neverthrow is recognised', () => {
  const foreign = (fields: object): any => ({
    ...fields,
    isOk: () => 'value' in fields,
    isErr: () => 'error' in fields,
  });
  const checked = ErrSeq.of(1, 2).andThen((n) => foreign(n > 1 ? { error: 'x' } : { value: n }));
  expect(outline(checked)).toEqual([1, 'error:x']);
});

test('any value can be an element or an error', () => {
  const odd = [undefined, null, NaN, () => 1, Symbol.iterator, Promise.resolve(1), false];
  expect(
    ErrSeq.from(odd.map((value) => ok(value)))
      .andThen((value) => ok(value))
      .filter(() => true)
      .collect(),
  ).toEqual(ok(odd));
  expect(ErrSeq.from(odd.map((error) => err(error))).partition()).toEqual(
    ok({ values: [], errors: odd }),
  );
});

describe('toError', () => {
  function* broken() {
    yield 1;
    throw 'lost';
  }
  const toError = (thrown: unknown) => `${thrown}!`;

  test('makes a throw from the source fatal', async () => {
    const failing = {
      subscribe: (observer: any) => (observer.next(1), observer.error('lost'), () => {}),
    };
    for (const sequence of [
      ErrSeq.fromValues(broken, toError),
      ErrSeq.from(
        Seq.from(broken).map((n) => ok(n)),
        toError,
      ),
      AsyncErrSeq.fromValues(broken, toError),
      AsyncErrSeq.fromBatches(Seq.from(broken).chunk(1), toError),
      AsyncErrSeq.fromObservable(failing, toError),
      AsyncErrSeq.fromPush<number, never, string>(async (emit) => {
        for (const n of broken()) await emit(n);
      }, toError),
    ]) {
      expect(await outline(sequence)).toEqual([1, 'fatal:lost!']);
    }
  });

  test('also gets a failure to close', () => {
    const stubborn = {
      next: () => ({ value: 1 }),
      return: () => {
        throw 'stuck';
      },
    };
    expect(ErrSeq.fromValues(stubborn, toError).first()).toEqual(err('stuck!'));
  });

  test('gets neither a throw from a later callback nor a misuse', () => {
    const once = ErrSeq.fromValues(broken(), toError);
    expect(() => once.map(() => JSON.parse('{')).collect()).toThrow(SyntaxError);
    expect(() => once.collect()).toThrow(/cannot run again/);
  });
});

describe('a failure to close', () => {
  const stuck = () =>
    ErrSeq.using(
      () => 0,
      () => [ok(1), err('x')],
      () => err('stuck'),
    );

  test('goes through mapErr, once', () => {
    const tag = vi.fn((error: string) => `${error}!`);
    expect(stuck().mapErr(tag).mapErr(tag).first()).toEqual(err('stuck!!'));
    expect(tag).toHaveBeenCalledTimes(2);
  });

  test('after another failure is a warning, and no handler sees it', () => {
    const warn = vi.spyOn(console, 'warn').mockReturnValue();
    const seen = vi.fn();
    expect(stuck().tapErr(seen).collect()).toEqual(err('x'));
    expect(seen.mock.calls).toEqual([['x', undefined]]);
    expect(warn.mock.calls).toEqual([[expect.stringContaining('closing failed'), 'stuck']]);
  });

  test('does not keep other things from closing, and the first one stands', () => {
    const onCloseError = vi.fn();
    const closed = ErrSeq.of(1)
      .finally(() => err('a'))
      .finally(() => err('b'), { onCloseError });
    expect(closed.collect()).toEqual(err('a'));
    expect(onCloseError.mock.calls).toEqual([['b']]);
  });

  test('is not made worse by a handler that throws', () => {
    const warn = vi.spyOn(console, 'warn').mockReturnValue();
    const onCloseError = () => {
      throw 'worse';
    };
    expect(
      ErrSeq.fail('x')
        .finally(() => err('b'), { onCloseError })
        .collect(),
    ).toEqual(err('x'));
    expect(warn.mock.calls[0]![1]).toBe('worse');
  });

  test('is caught by catchFatal at the end, and thrown after an early exit', () => {
    expect(
      stuck()
        .skipErrors()
        .catchFatal((error) => [error])
        .collect(),
    ).toEqual(ok([1, 'stuck']));
    expect(() =>
      stuck()
        .catchFatal(() => [])
        .first(),
    ).toThrow('stuck');
  });
});

test('using makes an Err from acquire or use fatal, and releases only what it has', () => {
  const release = vi.fn();
  expect(
    outline(
      ErrSeq.using(
        () => err('refused'),
        () => [1],
        release,
      ),
    ),
  ).toEqual(['fatal:refused']);
  expect(release).not.toHaveBeenCalled();
  expect(
    outline(
      ErrSeq.using(
        () => ok('handle'),
        () => err('bad query'),
        release,
      ),
    ),
  ).toEqual(['fatal:bad query']);
  expect(release.mock.calls).toEqual([['handle']]);
});

test('catchFatal takes a Result, and does not catch its own sequence', () => {
  expect(outline(ErrSeq.fail('a').catchFatal(() => err('b')))).toEqual(['error:b']);
  expect(outline(ErrSeq.fail('a').catchFatal(() => ErrSeq.fail('b')))).toEqual(['fatal:b']);
});

describe('validate', () => {
  const schemas = {
    zod: z.object({ tags: z.array(z.string()) }),
    valibot: v.object({ tags: v.array(v.string()) }),
    arktype: type({ tags: 'string[]' }),
  };

  test.each(Object.entries(schemas))('takes %s', (_, schema) => {
    const { values, errors } = ErrSeq.of<unknown>({ tags: ['a'] }, { tags: ['a', 1] })
      .validate(schema)
      .partition()
      ._unsafeUnwrap();
    expect(values).toEqual([{ tags: ['a'] }]);
    expect(errors).toEqual([
      {
        kind: 'validation',
        message: expect.stringMatching(/^tags\.1: \w/),
        issues: [{ message: expect.any(String), path: ['tags', 1] }],
      },
    ]);
  });

  test('takes an issue without a path, and keeps a symbol as text', () => {
    const issues = [{ message: 'a' }, { message: 'b', path: [Symbol('s')] }];
    const schema = { '~standard': { validate: () => ({ issues }) } };
    expect(ErrSeq.of(1).validate(schema).collect()._unsafeUnwrapErr()).toMatchObject({
      message: 'a; Symbol(s): b',
      issues: [{ path: [] }, { path: ['Symbol(s)'] }],
    });
  });

  test('waits for a schema that is only sometimes async', async () => {
    const schema = z.number().refine(async (n) => n > 1);
    expect(await outline(AsyncErrSeq.of<unknown>('a', 1, 2).validate(schema))).toEqual([
      'error:validation',
      'error:validation',
      2,
    ]);
    expect(() => ErrSeq.of(1).validate(schema).collect()).toThrow(/toAsync/);
  });
});

test("the library's errors survive JSON.stringify, whatever their cause", async () => {
  const cause: any = Object.assign(new RangeError('deep'), {
    id: 1n,
    when: new Date(0),
    list: [2n],
  });
  cause.self = cause;
  const json = (result: any) => JSON.parse(JSON.stringify(result.error));
  const expected = {
    name: 'RangeError',
    message: 'deep',
    id: '1',
    when: new Date(0).toJSON(),
    list: ['2'],
    self: '…',
  };
  const message = expect.stringContaining('deep');
  expect(
    json(
      ErrSeq.from([err(cause)])
        .limitErrors(0)
        .collect(),
    ),
  ).toEqual({ kind: 'too-many-errors', limit: 0, message, cause: expected });
  expect(json(ErrSeq.fail(cause).partition())).toEqual({
    kind: 'incomplete',
    message,
    cause: expected,
    values: [],
    errors: [],
  });
  expect(json(await AsyncErrSeq.of(1).withSignal(AbortSignal.abort(cause)).collect())).toEqual({
    kind: 'aborted',
    message,
    cause: expected,
  });
  expect(json(ErrSeq.fail({ code: 7 }).partition()).message).toContain('{"code":7}');
});

test.each([
  [new Error('gone'), /: gone$/],
  ['gone', /: gone$/],
  [null, /: null$/],
  [undefined, /: null$/],
])('a message quotes the cause %j plainly', (cause, message) => {
  expect(ErrSeq.fail(cause).partition()._unsafeUnwrapErr().message).toMatch(message);
});

test('a cause that is nested without end is cut', () => {
  const cause = Seq.range(0, 100_000).reduce((inner) => [inner], [] as unknown[]);
  const error = ErrSeq.fail(cause).partition()._unsafeUnwrapErr();
  expect(JSON.stringify(error)).toContain('["…"]');
});

test('equal record errors are each handled', () => {
  const handler = vi.fn();
  ErrSeq.from([err('x'), err('x')])
    .skipErrors(handler)
    .count();
  expect(handler).toHaveBeenCalledTimes(2);
});

test('catchFatal does not catch its own fallback', () => {
  const handler = vi.fn(() => ErrSeq.of(1).concat(ErrSeq.fail('second')));
  expect(ErrSeq.fail('first').catchFatal(handler).count()).toEqual(err('second'));
  expect(handler).toHaveBeenCalledTimes(1);
});

test('what orThrow throws is no record error further on', () => {
  const values = ErrSeq.from([err('x')]).orThrow();
  expect(() => ErrSeq.fromValues(values).skipErrors().count()).toThrow('x');
});

describe('misuse', () => {
  const s: any = AsyncErrSeq.of(1);
  const id = (value: unknown) => value;

  test.each<[() => unknown, ErrorConstructor, RegExp]>([
    [() => s.take(-1), RangeError, /take: expected a whole number of at least 0, got -1/],
    [() => s.take('2'), TypeError, /take: .*got "2"/],
    [() => s.drop(0.5), RangeError, /drop: .*got 0.5/],
    [() => s.chunk(0), RangeError, /chunk: .*at least 1, got 0/],
    [() => s.chunk(1, { maxWaitMs: -1 }), RangeError, /chunk maxWaitMs/],
    [() => s.window(0), RangeError, /window/],
    [() => s.cycle(-1), RangeError, /cycle/],
    [() => s.prefetch(0), RangeError, /prefetch/],
    [() => s.throttle(NaN), RangeError, /throttle/],
    [() => s.timeout(2 ** 31), RangeError, /timeout: expected 0 to 2147483647 milliseconds/],
    [() => s.limitErrors(-1), RangeError, /limitErrors/],
    [() => s.map(id, { concurrency: NaN }), RangeError, /map concurrency: .*got NaN/],
    [() => s.forEach(id, { concurrency: 0 }), RangeError, /forEach concurrency/],
    [() => s.map(id, 4), TypeError, /an options object, got 4/],
    [() => s.andThen(id, { retry: 0 }), RangeError, /retry attempts/],
    [() => s.andThen(id, { retry: { attempts: 2, delayMs: -1 } }), RangeError, /retry delayMs/],
    [() => s.andThen(id, { retry: { attempts: 2, when: true } }), TypeError, /retry when/],
    [() => s.tryMap(id), TypeError, /tryMap toError: expected a function, got undefined/],
    [() => s.withSignal({}), TypeError, /an AbortSignal, got an object/],
    [() => s.validate(id), TypeError, /a Standard Schema, got a function/],
    [() => s.validate(), TypeError, /a Standard Schema, got undefined/],
    [() => s.take('x'.repeat(99)), TypeError, /got "x{40}"$/],
    [() => s.into({}), TypeError, /an array, a Set or a Map/],
    [() => s.join([]), TypeError, /a string, got an array/],
    [() => s.zip(3), TypeError, /zip: expected an iterable.*got 3/],
    [() => s.toChannel(-1), RangeError, /Channel/],
    [() => Seq.from(AsyncSeq.of(1) as any), TypeError, /a sync iterable.*got an async iterable/],
    [() => Seq.from(null as any), TypeError, /got null/],
    [() => Seq.range(0, 1, 0), RangeError, /range step/],
    [() => Seq.range(Infinity, 1), RangeError, /range start/],
    [() => (Seq as any).range(3), TypeError, /range end/],
    [() => Seq.repeat(1, -1), RangeError, /repeat/],
    [() => Seq.backward(new Set() as any), TypeError, /backward/],
    [() => Seq.keys(null as any), TypeError, /keys/],
    [() => ErrSeq.fromValues([], 'x' as any), TypeError, /toError/],
    [() => AsyncSeq.fromObservable([] as any), TypeError, /subscribe/],
    [
      () => AsyncSeq.fromObservable(s.toObservable(), { overflow: 'x' as any }),
      TypeError,
      /drop-oldest/,
    ],
    [() => AsyncSeq.fromObservable(s.toObservable(), { bufferSize: 0 }), RangeError, /bufferSize/],
  ])('fails at the call: %s', (call, type, message) => {
    expect(call).toThrow(type);
    expect(call).toThrow(message);
  });

  test.each(
    'map filter filterMap flatMap tap takeWhile takeUntil dropWhile scan chunkBy distinct sorted finally pipe groupBy reduce reduceRight forEach min max find some every andThen andThrough tryMap mapErr tapErr orElse skipErrors catchFatal reduceOrErr'.split(
      ' ',
    ),
  )('%s refuses what is no function', (name) => {
    expect(() => s[name](null)).toThrow(`${name}: expected a function, got null`);
  });

  test.each(
    'filter filterMap flatMap tap takeWhile takeUntil dropWhile find some every forEach finally andThen'.split(
      ' ',
    ),
  )('a promise returned to a sync %s is a TypeError, and is observed', (name) => {
    const run = () => (ErrSeq.of(1) as any)[name](() => Promise.reject(new Error())).collect();
    expect(run).toThrow(
      new TypeError(`${name}: expected a sync callback (or toAsync() first), got a promise`),
    );
  });

  test('a wrong answer or element is a TypeError', () => {
    const one: any = ErrSeq.of(1);
    expect(() => one.filter(() => ok(1)).collect()).toThrow(/a Result that holds a boolean, got 1/);
    expect(() => one.andThen(id).collect()).toThrow(/andThen: expected a Result, got 1/);
    expect(() => one.andThen(() => undefined).collect()).toThrow(/got undefined/);
    expect(() => one.andThrough(id).collect()).toThrow(/andThrough: expected a Result/);
    expect(() => one.reduceOrErr(id, 0)).toThrow(/reduceOrErr: expected a Result/);
    expect(() =>
      ErrSeq.from([err(1)])
        .orElse(id as any)
        .collect(),
    ).toThrow(/orElse: expected a Result/);
    expect(() => ErrSeq.from([1] as any).collect()).toThrow(/use fromValues/);
    expect(() => one.append('a').sum()).toThrow(/sum: expected numbers/);
    expect(() => one.toMap()).toThrow(/pairs/);
    expect(() =>
      one
        .append(2)
        .sorted(() => true)
        .collect(),
    ).toThrow(/a number from compare, got true/);
    expect(() => Seq.from({ next: async () => ({}) } as any).collect()).toThrow(/async iterator/);
  });
});
