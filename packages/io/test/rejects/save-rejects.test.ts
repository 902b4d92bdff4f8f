import { Seq } from '@seq/core';
import { AsyncErrSeq, ErrSeq } from '@seq/err';
import { err, errAsync, ok } from 'neverthrow';
import { createReadStream, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import {
  formatError,
  readCsv,
  readJsonLines,
  readLines,
  saveRejects,
  writeLines,
} from '../../src/index.js';
import { errorOf, manyLines, never, useFolder } from '../write/support.js';

const { path, list, read } = useFolder();

/** Refuses every line that starts with "bad". */
const sifted = (text: string | Buffer, options = {}) =>
  readLines(Buffer.from(text), { name: 'in', ...options }).andThen((line) =>
    line.startsWith('bad') ? err('refused') : ok(line),
  );

describe('what is saved', () => {
  it("is the text that the reader, a schema or the user's own step refused", async () => {
    const lines = ['{"n":1}', '{"n":', '', ' {"n": "x"} ', '{"n":-1}', '{"n":2}'];
    const seen: string[] = [];
    const numbers = readJsonLines(Buffer.from(lines.join('\r\n')), { name: 'in' })
      .validate(z.object({ n: z.number() }))
      .andThen(async ({ n }) => (n < 0 ? err('negative') : ok(n)), { concurrency: 3 })
      .pipe(saveRejects(path('rejects'), async (error, at) => seen.push(formatError(error, at))));

    expect(await numbers.collect()).toEqual(ok([1, 2]));
    expect(read('rejects')).toBe('{"n":\n {"n": "x"} \n{"n":-1}\n');
    expect(seen.map((line) => line.slice(0, 5))).toEqual(['in:2:', 'in:4:', 'in:5:']);
  });

  it('stands under the CSV header, in UTF-8, and can be mended and imported', async () => {
    const text = '\uFEFFStock export\r\nId;Note\r\n1;ok\r\nx;"café;\r\nnoir"\r\n3;a;b\r\n';
    const columns = { id: 'integer', note: 'string' } as const;
    const rows = readCsv(Buffer.from(text, 'utf16le'), { columns }).pipe(
      saveRejects(path('rejects')),
    );
    expect(await rows.collect()).toEqual(ok([{ id: 1, note: 'ok' }]));
    expect(read('rejects')).toBe('Id;Note\nx;"café;\r\nnoir"\n3;a;b\n');

    writeFileSync(path('rejects'), read('rejects').replace('x', '2').replace('a;b', 'b'));
    expect(await readCsv(path('rejects'), { columns }).collect()).toEqual(
      ok([
        { id: 2, note: 'café;\r\nnoir' },
        { id: 3, note: 'b' },
      ]),
    );
  });

  it.each([
    ['skipLines', 'title\nid,note\n1,a\nx,é\n', 'utf8', { skipLines: 1 }],
    ['a header list', 'a,a\n1,a\nx,é\n', 'utf8', { skipLines: 1, header: ['id', 'note'] }],
    ['an encoding', 'id,note\n1,a\nx,é\n', 'latin1', { encoding: 'windows-1252' }],
    ['a sep line', 'sep=:\nid:note\n1:a\nx:é\n', 'utf8', {}],
  ] as const)('is read again with the same options, given %s', async (_, text, encoding, given) => {
    const options = { ...given, columns: { id: 'integer', note: 'string' } } as const;
    await readCsv(Buffer.from(text, encoding), options)
      .pipe(saveRejects(path('rejects')))
      .count();
    writeFileSync(path('rejects'), read('rejects').replace('x', '2'));
    expect(await readCsv(path('rejects'), options).collect()).toEqual(ok([{ id: 2, note: 'é' }]));
  });

  it('has each header of joined files that differ', async () => {
    const part = (text: string) => readCsv(Buffer.from(text), { columns: { a: 'integer' } });
    const rows = part('a,b\nx,1').concat(part('a,b\ny,2'), part('b,a\n3,z'));
    await rows.pipe(saveRejects(path('rejects'))).count();
    expect(read('rejects')).toBe('a,b\nx,1\ny,2\nb,a\n3,z\n');
  });

  it('keeps the bytes of a record that could not be decoded', async () => {
    const stray = Buffer.from([0x61, 0xff, 0x0a]);
    const input = Buffer.concat([Buffer.from('bad é\n'), stray, Buffer.from('bad ü\n')]);
    await sifted(input, { encoding: 'utf-8' })
      .pipe(saveRejects(path('rejects')))
      .count();
    expect(readFileSync(path('rejects'))).toEqual(input);
  });

  it('says when a record was too long to keep', async () => {
    await sifted(`a\n${'x'.repeat(100)}\nbad`, { maxRecordBytes: 10 })
      .pipe(saveRejects(path('rejects')))
      .count();
    expect(read('rejects')).toMatch(/^# too long to keep: in:2: .*maxRecordBytes.*\nbad\n$/);
  });

  it('says when an error has no record', async () => {
    await AsyncErrSeq.from([err('a\nb'), err('c')])
      .pipe(saveRejects(path('rejects')))
      .count();
    expect(read('rejects')).toBe('# no text to keep: a\\nb\n# no text to keep: c\n');
  });

  it('has a record once however many errors it had, and equal records each', async () => {
    const parts = sifted('a\na').flatMap(() => ErrSeq.from([err(1), err(2)]));
    await parts.pipe(saveRejects(path('rejects'))).count();
    expect(read('rejects')).toBe('a\na\n');
  });

  it('is written while the input is read, not gathered in memory', async () => {
    let [seen, lag] = [0, 0];
    const watch = () => {
      if (++seen % 1000 === 0) lag = Math.max(lag, seen * 100 - statSync(path(list()[0])).size);
    };
    const input = Buffer.from([...manyLines(30_000)].join('\n'));
    await readLines(input)
      .andThen(() => err('bad'))
      .pipe(saveRejects(path('rejects'), watch))
      .count();
    expect(statSync(path('rejects')).size).toBe(3_000_000);
    expect(lag).toBeLessThan(200_000);
  });
});

describe('the file', () => {
  const saving = (text = 'bad 1\na\nbad 2\nb') => sifted(text).pipe(saveRejects(path('rejects')));

  it('is not touched before the first pull', async () => {
    writeFileSync(path('rejects'), 'old');
    expect(await saving().take(0).count()).toEqual(ok(0));
    expect([list(), read('rejects')]).toEqual([['rejects'], 'old']);
  });

  it('holds the rejects of the last run only', async () => {
    const lines = saving();
    await lines.count();
    await lines.count();
    expect(read('rejects')).toBe('bad 1\nbad 2\n');
  });

  it('is not made without rejects, and an old one is emptied', async () => {
    await saving('a').count();
    expect(list()).toEqual([]);
    writeFileSync(path('rejects'), 'old');
    await saving('a').count();
    expect(read('rejects')).toBe('');
  });

  it('holds the rejects so far after an early stop', async () => {
    expect(await saving().first()).toEqual(ok('a'));
    expect(read('rejects')).toBe('bad 1\n');
    for await (const line of saving()) if (line.isOk() && line.value === 'b') break;
    expect(read('rejects')).toBe('bad 1\nbad 2\n');
  });

  it.each<[string, () => any]>([
    [
      'a fatal error before it',
      () =>
        sifted('bad\nbad')
          .limitErrors(1)
          .pipe(saveRejects(path('rejects')))
          .count(),
    ],
    [
      'a failure to close',
      () =>
        sifted('bad')
          .finally(() => err('stuck'))
          .pipe(saveRejects(path('rejects')))
          .count(),
    ],
    [
      'an Err from its handler',
      () =>
        sifted('bad')
          .pipe(saveRejects(path('rejects'), () => errAsync('stop')))
          .count(),
    ],
    ['an error after it', () => saving().forEach(() => err('no room'))],
    [
      'a failed writer after it',
      () =>
        writeLines(
          path('out'),
          saving().map(() => '\n'),
        ),
    ],
    [
      'a throw after it',
      () =>
        saving()
          .forEach(() => Promise.reject(new Error()))
          .then(ok, err),
    ],
    ['a timeout after it', () => saving().map(never).timeout(50).count()],
  ])('stays as it was after %s', async (_, run) => {
    writeFileSync(path('rejects'), 'old');
    expect((await run()).isErr()).toBe(true);
    expect([list(), read('rejects')]).toEqual([['rejects'], 'old']);
  });

  it('ends the run if it cannot be written', async () => {
    const lines = sifted('a').pipe(saveRejects(path('missing/rejects')));
    expect(await errorOf(lines.skipErrors().count())).toMatchObject({
      kind: 'write-failed',
      code: 'ENOENT',
    });
  });

  it.each(['1\nx\n', 'x\n1\n', '1\n'])('never replaces the input %j', async (text) => {
    writeFileSync(path('in'), text);
    symlinkSync('in', path('link'));
    for (const name of ['in', 'link']) {
      const error = await errorOf(
        readJsonLines(path('in'))
          .pipe(saveRejects(path(name)))
          .count(),
      );
      expect(error.message).toContain('it is the input');
      expect(read('in')).toBe(text);
    }
  });

  it('never replaces an input that goes by another name', async () => {
    writeFileSync(path('in'), 'x\n');
    for (const source of [path('in'), createReadStream(path('in'))]) {
      const saved = readJsonLines(source, { name: 'orders' }).pipe(saveRejects(path('in')));
      expect((await errorOf(saved.count())).message).toContain('it is the input');
    }
  });
});

it('passes on any value, with its position and checkpoint', async () => {
  const values = sifted('a\nbad\nb')
    .map(() => undefined)
    .pipe(saveRejects(path('rejects')));
  const found = await values.withPosition().withCheckpoint().orThrow().collect();
  expect(found).toMatchObject(
    [1, 3].map((line) => ({
      value: { value: undefined, at: { line } },
      checkpoint: { kind: 'lines' },
    })),
  );
});

it('refuses misuse at the call', () => {
  expect(() => saveRejects(process.stdout as any)).toThrow('saveRejects: expected a path');
  expect(() => saveRejects('rejects', {} as any)).toThrow(
    'saveRejects handler: expected a function',
  );
  for (const sequence of [Seq.of(1).toAsync(), ErrSeq.of(1), []]) {
    expect(() => saveRejects('rejects')(sequence as any)).toThrow('expected an AsyncErrSeq');
  }
});
