import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { OPEN_REJECTS } from '@seq/core/engine';
import { ErrSeq } from '@seq/err';
import { issuesOf, readCsv, readJsonLines, readLines, rejectsFile, saveRejects } from '@seq/io';
import { err, ok } from 'neverthrow';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';

const errorOf = async (rows: any) => (await rows.collect()).error;
const from = { name: 'a' };

function temporary(name: string) {
  const folder = mkdtempSync(join(tmpdir(), 'seq-issues-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, name);
}

test('cells, schemas, malformed lines and fatal errors have one shape', async () => {
  const reason = expect.any(String);
  const both = ['id', 'n'].map((column) => ({ source: 'a', line: 2, column, reason }));
  const csv = Buffer.from('id,n\nx,y\n');
  const columns = { id: 'integer', n: 'number' } as const;
  expect(issuesOf(await errorOf(readCsv(csv, { ...from, columns })))).toEqual(both);
  const schema = z.object({ id: z.int(), n: z.number() });
  expect(issuesOf(await errorOf(readCsv(csv, { ...from, schema })))).toEqual(both);

  const nested = readJsonLines(Buffer.from('{"a":[1,"x"]}\n'), from).validate(
    z.object({ a: z.array(z.number()) }),
  );
  expect(issuesOf(await errorOf(nested))).toEqual([
    { source: 'a', line: 1, column: 'a.1', reason },
  ]);
  expect(issuesOf(await errorOf(readCsv(Buffer.from('a,b\n1\n'), from)))).toStrictEqual([
    { source: 'a', line: 2, reason, hint: expect.stringContaining('ragged') },
  ]);
  expect(issuesOf(await errorOf(readCsv('absent.csv')))).toStrictEqual([
    { source: 'absent.csv', reason },
  ]);
});

test("any error of the user's is an issue, at the position that is known", () => {
  const at = { source: 'q', record: 7 };
  expect(issuesOf('late')).toStrictEqual([{ reason: 'late' }]);
  expect(issuesOf(new Error('late'), at)).toStrictEqual([
    { source: 'q', reason: 'record 7: late' },
  ]);
  expect(
    issuesOf({ error: { message: 'late', column: 'day' }, at: { ...at, line: 8 } }),
  ).toStrictEqual([{ source: 'q', line: 8, column: 'day', reason: 'late' }]);
});

test('a report holds nothing that a spreadsheet would run, and its counts stay few', async () => {
  const report = temporary('report.csv');
  const rejects: any = rejectsFile(temporary('bad.csv'), { report });
  const log = rejects[OPEN_REJECTS]();
  const mark = { position: () => ({ source: '=a', record: 1, line: 2 }) };
  await log.add({ column: '@b', message: '+1 "x"\n\ud800' }, mark);
  for (let n = 0; n < 3000; n++)
    await log.add(`no ${n.toString(26).replace(/\d/g, (d) => 'qrstuvwxyz'[+d]!)}`);
  for (const value of ['"a"', '"b"', '"c"'])
    await log.add({ column: '@b', message: `+1 ${value}\n\ud800` });
  await log.seal();
  await log.commit();
  expect(readFileSync(report, 'utf8').split('\n')[1]).toBe(`"'=a",2,"'@b","'+1 ""x""\\n\\ud800"`);
  expect(rejects.counts).toHaveLength(1001);
  expect(rejects.counts.slice(0, 2)).toEqual([
    { reason: 'other reasons', count: 2001 },
    { column: '@b', reason: '+1 …\n\ud800', count: 4 },
  ]);
});

test('saveRejects keeps the old file if the run fails after its input has closed', async () => {
  const path = temporary('bad.txt');
  writeFileSync(path, 'old');
  const lines = readLines(Buffer.from('bad\na\nb\n')).andThen((line) =>
    line === 'bad' ? err(line) : ok(line),
  );
  const closedEarly = lines.pipe(saveRejects(path)).take(2).sorted();
  expect(await closedEarly.forEach(() => err('full'))).toEqual(err('full'));
  expect(readFileSync(path, 'utf8')).toBe('old');
  expect(await closedEarly.count()).toEqual(ok(2));
  expect(readFileSync(path, 'utf8')).toBe('bad\n');
});

test('a group of lines is saved whole, and a record of your own by its raw text', async () => {
  const path = temporary('bad.txt');
  const groups = readLines(Buffer.from('a\n b\nc\n')).splitBefore((line) => line[0] !== ' ');
  await groups
    .andThen((group) => (group.length > 1 ? err('long') : ok(group)))
    .pipe(saveRejects(path))
    .count();
  expect(readFileSync(path, 'utf8')).toBe('a\n b\n');
  const own = ErrSeq.of('x;y')
    .toAsync()
    .locateBy((raw) => ({ source: 's', record: 1, raw }));
  await own
    .andThen(() => err('bad'))
    .pipe(saveRejects(path))
    .count();
  expect(readFileSync(path, 'utf8')).toBe('x;y\n');
});
