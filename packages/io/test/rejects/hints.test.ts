import { formatError, issuesOf, readCsv, readJsonArray, readJsonLines } from '@seq/io';
import { err } from 'neverthrow';
import { expect, test } from 'vitest';
import { z } from 'zod';

const csv = (text: string, options?: object) => readCsv(Buffer.from(text, 'latin1'), options);
const cell = (x: unknown, text: string) => csv(`x\n"${text}"\n`, { columns: { x } });
const errorOf = async (rows: any) => (await rows.collect()).error;

test.each<[string, unknown]>([
  ["ragged: 'any'", csv('a,b\n1,2\n1,2,3\n')],
  ["ragged: 'pad'", csv('a,b\n1,2\n1\n')],
  ['comment', csv('a,b\n1,2\n# note\n')],
  ['quote: false', csv('a,b\n1,2\n1,"2\n')],
  ['quote: false', csv('a,b\n1,2\n1,"2"x\n')],
  ['maxRecordBytes', csv(`a\n${'x'.repeat(99)}\n`, { maxRecordBytes: 64 })],
  ['maxRecordBytes', csv(`a,b\n1,"2\n${'3,4\n'.repeat(50)}`, { maxRecordBytes: 64 })],
  ['encoding', csv('a\n\xff\n', { encoding: 'utf-8' })],
  ['renameDuplicates', csv('a,a\n1,2\n')],
  ['delimiter', csv('a,b;c\nx,y;z\n')],
  ['from', csv('a\n1\n', { columns: { b: 'string' } })],
  ['decimal', cell('number', '1,234')],
  ['dateOrder', cell('date', '03/04/2024')],
  ['nulls', cell('number', 'NA')],
  ["'money'", cell('number', '$5')],
  ["'bigint'", cell('integer', '9007199254740993')],
  ['currency', cell('money', '45 K$')],
  ['serials', csv('x\n45322\n', { schema: z.object({ x: z.iso.date() }) })],
  ['limitErrors', cell('number', 'NA').limitErrors(0)],
  ['bigIntegers', readJsonLines(Buffer.from('9007199254740993\n'), { bigIntegers: 'error' })],
  ['readJsonArray', readJsonLines(Buffer.from('[\n  1,\n  2\n]\n'))],
  ['path', readJsonArray(Buffer.from('{"a":[]}'))],
])('advice on %s is the hint, also after JSON', async (option, rows) => {
  const error = await errorOf(rows);
  const [{ reason, hint } = { reason: '' }] = issuesOf(error);
  expect(hint).toContain(option);
  expect(reason).toMatch(/^[^`]{10,}[^\s,:;]$/);
  expect(reason).not.toContain(option);
  expect(formatError(error)).toContain(option);
  expect(issuesOf(JSON.parse(JSON.stringify(error)))).toEqual(issuesOf(error));
});

test('the reason keeps what the maker of the file can do', async () => {
  expect(issuesOf(await errorOf(csv('a,b\n1,2\n1,2,3\n')))).toMatchObject([
    {
      reason: 'expected 2 fields, got 3: quote any field that holds the delimiter',
      hint: "pass `ragged: 'any'` to take long rows",
    },
  ]);
});

test("the text of a file, its name and the user's own errors hold no hint", async () => {
  const words = 'no: pass `this`';
  const errors = [
    await errorOf(cell('number', words)),
    await errorOf(cell(() => err(words), 'a')),
    await errorOf(csv('x\na\n', { schema: z.object({ x: z.email(words) }) })),
    await errorOf(readCsv('absent.csv', { name: words })),
    { kind: 'rejected-row', message: words },
  ];
  for (const issue of errors.flatMap((error) => issuesOf(error))) {
    expect(issue.reason).toContain(words);
    expect(issue).not.toHaveProperty('hint');
  }
});
