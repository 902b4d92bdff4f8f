import { readCsv, readJsonArray } from '@seq/io';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';

test.each([
  readCsv('id,name\n1,secret\n'),
  readCsv(`id,name\n${'1,secret\n'.repeat(2000)}`),
  readJsonArray('["secret"]'),
])('text in place of a path is named, and not repeated', async (rows) => {
  const error = (await rows.count())._unsafeUnwrapErr();
  expect(error).toMatchObject({ kind: 'file-not-found', source: '<text>' });
  expect(error.message).toContain('Buffer.from');
  expect(JSON.stringify(error)).not.toContain('secret');
});

test('a misspelt option beside a schema is blamed by the compiler, and in a warning', () => {
  const warn = vi.spyOn(console, 'warn').mockReturnValue();
  const schema = z.object({ id: z.int() });
  readCsv('a', {
    schema,
    // @ts-expect-error The error is on this line, not on that of the schema.
    delimeter: ';',
  });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"delimeter".*"delimiter"/)]]);
  warn.mockRestore();
});
