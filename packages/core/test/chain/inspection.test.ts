import { format } from 'node:util';
import { AsyncSeq, Seq } from '@seq/core';
import { AsyncErrSeq, ErrSeq, fatal } from '@seq/err';
import { err } from 'neverthrow';
import { expect, test, vi } from 'vitest';

test.each(Object.entries<any>({ Seq, AsyncSeq, ErrSeq, AsyncErrSeq }))(
  'console.log shows a %s by that name, and does not run it',
  (name, Type) => {
    const seen = vi.fn();
    const rows = Type.of(1).tap(seen);
    expect(format(rows, { rows })).toBe(`${name} {} { rows: ${name} {} }`);
    expect(seen).not.toHaveBeenCalled();
  },
);

test('console.log tells a fatal Err from any other', () => {
  expect(format(fatal('gone'))).toBe("Err { error: 'gone', fatal: true }");
  expect(format(fatal({ kind: 'io' }).map(String))).toBe(
    "Err { error: { kind: 'io' }, fatal: true }",
  );
  expect(format(err('bad'))).toBe("Err { error: 'bad' }");
});

test('a method has its own name, and is not enumerable', () => {
  const rows = AsyncErrSeq.of(1);
  const methods = [rows.map, rows.reduce, rows.andThen, rows.timeout, rows.toChannel];
  expect(methods.map(({ name }) => name).join()).toBe('map,reduce,andThen,timeout,toChannel');
  const keys = [];
  for (const key in rows) keys.push(key);
  expect(keys).toEqual([]);
});
