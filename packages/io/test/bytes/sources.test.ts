import { execFileSync } from 'node:child_process';
import {
  closeSync,
  createReadStream,
  existsSync,
  openSync,
  readdirSync,
  readlinkSync,
  rmSync,
} from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { readCsv, readLines, splitFile, type Progress, type ReadSource } from '@seq/io';
import { err } from 'neverthrow';
import { describe, expect, test } from 'vitest';
import { brief, chunked, firstError, fixture, scratch, stalled, utf8 } from '../read/support.js';

const write = scratch();
const MANY = Array.from({ length: 60_000 }, (_, n) => `${n},${(n * 7919) % 10_007}`);
const LONG_TEXT = `${MANY.join('\n')}\n`;

describe('sources', () => {
  const text = 'one\ntwo 😀\n';
  const path = write(text);

  test.each<[string, () => ReadSource]>([
    ['a path', () => path],
    ['a file URL', () => pathToFileURL(path)],
    ['a file URL as text', () => pathToFileURL(path).href],
    ['a view of bytes', () => new TextEncoder().encode(`##${text}`).subarray(2)],
    ['an ArrayBuffer', () => new TextEncoder().encode(text).buffer],
    ['a Node stream', () => createReadStream(path)],
    ['a Node stream of strings', () => createReadStream(path, 'utf8')],
    ['the body of a response', () => new Response(text).body!],
    ['strings that break a surrogate pair', () => Readable.from(text.split(''))],
  ])('reads %s', async (_, source) => {
    expect(await brief(readLines(source()))).toEqual(['one', 'two 😀']);
  });

  test('strings are not decoded again, and a lone surrogate is a record error', async () => {
    const lines = readLines(Readable.from(['é\n\ud83d\n', 'ü\n\ud83d']), { encoding: 'gbk' });
    expect(await brief(lines)).toEqual(['é', 'invalid-bytes@2', 'ü', 'invalid-bytes@4']);
  });

  test('a path opens on the first pull, and can be run again', async () => {
    const late = write('', 'late');
    rmSync(late);
    const lines = readLines(late);
    write('a\n', 'late');
    expect([await brief(lines), await brief(lines)]).toEqual([['a'], ['a']]);
  });

  test('a stream refuses a second run', async () => {
    const lines = readLines(createReadStream(path));
    await lines.count();
    await expect(lines.count()).rejects.toThrow(/read already/);
  });

  test('what is no source is refused', async () => {
    for (const source of [undefined, 7, ['a'], new URL('https://example.invalid/a.csv')]) {
      expect(() => readLines(source as never)).toThrow(TypeError);
    }
    await expect(readLines(Readable.from([{}])).count()).rejects.toThrow(/bytes or strings/);
  });

  test.each([
    ['file-not-found', `${path}.missing`, /no such file/],
    ['read-failed', dirname(path), /directory/],
    ['not-text', fixture('odd/workbook.xlsx'), /zip archive or an xlsx/],
  ])('%s is fatal, and survives JSON', async (kind, source, message) => {
    for (const records of [readLines(source).skipErrors(), readCsv(source).skipErrors()]) {
      const error = JSON.parse(JSON.stringify(await firstError(records)));
      expect(error).toMatchObject({ kind, source, message: expect.stringMatching(message) });
    }
  });

  test('a stream that fails gives its whole lines first', async () => {
    const cause = new Error('connection reset');
    async function* failing() {
      yield 'a\nb\nhalf';
      throw cause;
    }
    expect(await brief(readLines(failing()))).toEqual(['a', 'b', 'fatal read-failed']);
    expect(await firstError(readLines(failing()))).toMatchObject({ cause });
  });

  test('onProgress reports stored bytes, and the total of a file', async () => {
    const zipped = gzipSync(LONG_TEXT, { level: 0 });
    const reports: Progress[] = [];
    const onProgress = (progress: Progress) => void reports.push(progress);
    await readLines(write(zipped), { onProgress }).count();
    expect(reports.length).toBeGreaterThan(1);
    expect(reports.at(-1)).toEqual({ bytes: zipped.length, total: zipped.length });
    await readLines(chunked(utf8('abc')), { onProgress }).count();
    expect(reports.at(-1)).toEqual({ bytes: 3, total: undefined });
  });

  test('a throw from a callback propagates unchanged', async () => {
    const bug = new Error('bug');
    const fail = () => {
      throw bug;
    };
    await expect(readLines(chunked(utf8('a')), { onProgress: fail }).count()).rejects.toBe(bug);
    await expect(readLines(path, { onDetect: fail }).count()).rejects.toBe(bug);
  });

  test('signal ends a run that waits for a silent stream', async () => {
    const controller = new AbortController();
    const lines = readLines(stalled('a\n'), { signal: controller.signal });
    const aborting = lines.tap(() => void setTimeout(() => controller.abort()));
    expect(await brief(aborting)).toEqual(['a', 'fatal aborted']);
  });
});

describe.skipIf(process.platform === 'win32')('a named pipe', () => {
  function pipe(): string {
    const path = `${write('')}.pipe`;
    execFileSync('mkfifo', [path]);
    return path;
  }

  test('is read, but not split', async () => {
    const path = pipe();
    expect((await splitFile(path, 2))._unsafeUnwrapErr().kind).toBe('not-splittable');
    const [lines] = await Promise.all([brief(readLines(path)), writeFile(path, LONG_TEXT)]);
    expect(lines).toEqual(MANY);
  });

  test('without a writer does not hold up an abort', async () => {
    const path = pipe();
    const signal = AbortSignal.timeout(20);
    expect(await brief(readLines(path, { signal }))).toEqual(['fatal aborted']);
    // Lets the pending open return.
    closeSync(openSync(path, 'r+'));
  });
});

describe('gzip', () => {
  const zipped = gzipSync(LONG_TEXT);

  test('a cut file gives the same whole lines to a slow consumer, and then fails', async () => {
    const path = write(zipped.subarray(0, zipped.length >> 1));
    const quick = await brief(readLines(path));
    expect(quick.length).toBeGreaterThan(20_000);
    expect(quick).toEqual([...MANY.slice(0, quick.length - 1), 'fatal corrupt-gzip']);
    const pause = (_: string, index: number) =>
      index % 2000 ? undefined : new Promise((resume) => setTimeout(resume, 2));
    expect(await brief(readLines(path).tap(pause))).toEqual(quick);
  });

  test('a wrong checksum fails after the last line', async () => {
    const corrupt = Buffer.from(zipped);
    corrupt[corrupt.length - 6]! ^= 1;
    expect(await brief(readLines(corrupt))).toEqual([...MANY, 'fatal corrupt-gzip']);
  });

  test('is an error at whatever byte it is cut', async () => {
    const small = gzipSync('a,b\n1,"x\ny"\n');
    for (let length = 2; length < small.length; length++) {
      const error = await firstError(readCsv(small.subarray(0, length)));
      expect(error.kind).toBe('corrupt-gzip');
    }
  });

  test('zeros between two members do not hide the second', async () => {
    const holed = Buffer.concat([gzipSync('a\n'), Buffer.alloc(40), gzipSync('b\n')]);
    expect(await brief(readLines(holed))).toEqual(['a', 'fatal corrupt-gzip']);
    expect(await brief(readLines(chunked(holed)))).toEqual(['a', 'fatal corrupt-gzip']);
  });

  test('a tar inside is named', async () => {
    const tar = gzipSync(`${'orders.csv'.padEnd(257, '\0')}ustar`.padEnd(512, '\0') + 'a,b\n');
    expect((await firstError(readCsv(tar))).message).toContain('tar archive');
  });

  test('zeros after the end are padding', async () => {
    const padded = Buffer.concat([gzipSync('a\nb'), Buffer.alloc(40)]);
    expect(await brief(readLines(padded))).toEqual(['a', 'b']);
    expect(await brief(readLines(chunked(padded)))).toEqual(['a', 'b']);
  });
});

describe.runIf(existsSync('/proc/self/fd'))('no descriptor stays open', () => {
  const isOpen = (path: string) =>
    readdirSync('/proc/self/fd').some((fd) => {
      const link = `/proc/self/fd/${fd}`;
      return existsSync(link) && readlinkSync(link) === path;
    });

  const exits: Record<string, (source: ReadSource) => unknown> = {
    'the end': (source) => readCsv(source).count(),
    take: (source) => readCsv(source).take(1).count(),
    break: async (source) => {
      for await (const line of readLines(source)) if (line.isOk()) break;
    },
    'an error': (source) =>
      readLines(source)
        .andThen(() => err('bad'))
        .count(),
    'a fatal error': (source) => readCsv(source, { columns: { absent: 'string' } }).count(),
    'a throw': (source) =>
      expect(readLines(source).forEach(() => JSON.parse(''))).rejects.toThrow(),
    'an abort': (source) => {
      const controller = new AbortController();
      return readLines(source, { signal: controller.signal }).forEach(() => controller.abort());
    },
    'an abort while opening': (source) => {
      const controller = new AbortController();
      const count = readLines(source, { signal: controller.signal }).count();
      controller.abort();
      return count;
    },
  };

  test('the check sees an open file', async () => {
    const path = write(LONG_TEXT);
    expect(
      await brief(
        readLines(path)
          .take(1)
          .map(() => isOpen(path)),
      ),
    ).toEqual([true]);
  });

  test.each(Object.entries(exits))('after %s', async (_, run) => {
    for (const path of [write(LONG_TEXT), write(gzipSync(LONG_TEXT))]) {
      await run(path);
      expect(isOpen(path)).toBe(false);
      await run(createReadStream(path));
      expect(isOpen(path)).toBe(false);
    }
  });

  test('after splitFile', async () => {
    for (const path of [write(LONG_TEXT), write(gzipSync(LONG_TEXT))]) {
      await splitFile(path, 2);
      expect(isOpen(path)).toBe(false);
    }
  });
});
