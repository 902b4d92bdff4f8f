import { ErrSeq } from '@seq/err';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { formatError } from '../../src/index.js';

const at = { source: 'orders.csv', record: 16, line: 17 };

describe('formatError', () => {
  it.each<[string, unknown, string]>([
    ['a string', 'too large', 'too large'],
    ['a number', 404, '404'],
    ['a bigint', 1n, '1'],
    ['a symbol', Symbol('gone'), 'Symbol(gone)'],
    ['undefined', undefined, 'undefined'],
    ['null', null, 'null'],
    ['an Error', new Error('boom'), 'boom'],
    ['an Error with no message', new RangeError(), 'RangeError'],
    ['an AggregateError', new AggregateError([new Error('a'), new Error('b')]), 'a; b'],
    ['an object with a message', { kind: 'late', message: 'too late' }, 'too late'],
    ['an object without one', { kind: 'late', id: 7n }, '{"kind":"late","id":"7"}'],
  ])('takes %s', (_, error, reason) => {
    expect(formatError(error)).toBe(reason);
    expect(formatError(error, at)).toBe(`orders.csv:17: ${reason}`);
    expect(formatError({ error, at })).toBe(`orders.csv:17: ${reason}`);
    expect(formatError({ error, at: undefined })).toBe(reason);
  });

  it('uses the position that an error carries, unless given one', () => {
    const error = { message: 'bad', at };
    expect(formatError(error)).toBe('orders.csv:17: bad');
    expect(formatError(error, { ...at, line: 2 })).toBe('orders.csv:2: bad');
  });

  it('names the record where there is no line', () => {
    expect(formatError('bad', { source: 'query', record: 3 })).toBe('query: record 3: bad');
  });

  it('ignores an `at` that is no position, such as the index from Array.map', () => {
    expect(formatError({ message: 'late', at: new Date(0) })).toBe('late');
    expect(['a', 'b'].map(formatError as (error: unknown) => string)).toEqual(['a', 'b']);
  });

  it('shows the path of a schema issue', () => {
    const schema = z.object({ total: z.number('expected a number') });
    const result = ErrSeq.of({ total: 'n/a' }).validate(schema).collect();
    expect(formatError(result._unsafeUnwrapErr())).toBe('total: expected a number');
  });

  it('survives a circular error', () => {
    const error: Record<string, unknown> = { kind: 'loop' };
    error.self = error;
    expect(formatError(error)).toBe('{"kind":"loop","self":"…"}');
  });

  it('escapes what a terminal would act on, in the source too', () => {
    const text = 'a\nb\r\t\u001b[2J\u009b\u202e\u2028\ud800 é😀';
    expect(formatError(text, { ...at, source: 'x\ny' })).toBe(
      'x\\ny:17: a\\nb\\r\\t\\u001b[2J\\u009b\\u202e\\u2028\\ud800 é😀',
    );
  });

  it('cuts the middle of a long message, between characters', () => {
    for (const start of ['got ', 'got: ']) {
      const line = formatError(`${start}${'😀'.repeat(1e5)}${start}set the option`);
      expect(line.length).toBeLessThanOrEqual(600);
      expect(line).toMatch(/^got:? (😀)+…(😀)+got:? set the option$/u);
    }
  });
});
