import { File } from 'node:buffer';
import { once } from 'node:events';
import { openAsBlob, writeFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import { readCsv, readLines, type Progress } from '@seq/io';
import { describe, expect, onTestFinished, test } from 'vitest';
import { brief, checkpoints, entries, firstError, scratch } from '../read/support.js';

const write = scratch();
const LONG = Array.from({ length: 3000 }, (_, index) => String(index).padEnd(300, 'é'));

async function serve(listener: RequestListener): Promise<string> {
  const server = createServer(listener).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

async function lastProgress(source: Blob | Response): Promise<Progress | undefined> {
  let last: Progress | undefined;
  await readLines(source, { onProgress: (progress) => (last = progress) }).count();
  return last;
}

describe('a Blob', () => {
  test('is read again and again, plain, gzipped or empty', async () => {
    const lines = readLines(new Blob(LONG.map((line) => `${line}\n`)));
    expect([await brief(lines), await brief(lines)]).toEqual([LONG, LONG]);
    expect(await brief(readCsv(new Blob([gzipSync('a\n1\n')])))).toEqual([{ a: '1' }]);
    expect(await brief(readLines(new Blob([])))).toEqual([]);
  });

  test('has a size, and a name if it is a File', async () => {
    expect(await lastProgress(new Blob(['é\n']))).toEqual({ bytes: 3, total: 3 });
    const sources = [new File(['a'], 'a.txt'), new Blob(['a'])];
    const found = await Promise.all(sources.map((source) => entries(readLines(source))));
    expect(found.map(([first]) => first?.at?.source)).toEqual(['a.txt', '<blob>']);
  });

  test("seeks to a file's checkpoint", async () => {
    const text = LONG.map((line) => `${line}\n`).join('');
    const resumeFrom = (await checkpoints(readLines(write(text)))).at(-2);
    let chunks = 0;
    const rest = readLines(new Blob([text]), { resumeFrom, onProgress: () => chunks++ });
    expect([await brief(rest), chunks]).toEqual([LONG.slice(-1), 2]);
  });

  test('whose file has changed is fatal', async () => {
    const path = write('a\nb\n');
    const blob = await openAsBlob(path);
    writeFileSync(path, 'longer than before\n');
    expect(await brief(readLines(blob))).toEqual(['fatal read-failed']);
  });
});

describe('a Response', () => {
  test('is read once, and named by its URL without the query', async () => {
    const url = await serve((_, response) => response.end('a\n1\n'));
    const rows = readCsv(await fetch(`${url}/a.csv?token=secret`));
    expect(await entries(rows)).toMatchObject([
      { value: { a: '1' }, at: { source: `${url}/a.csv` } },
    ]);
    await expect(rows.count()).rejects.toThrow(/read already/);
  });

  test('that someone else has read is not taken for empty', async () => {
    const response = new Response('a\n');
    await response.body?.pipeTo(new WritableStream());
    await expect(readLines(response).count()).rejects.toThrow(/read already/);
    expect(await brief(readLines(new Response(null, { status: 204 })))).toEqual([]);
  });

  test('with a bad status is fatal, and its connection is closed', async () => {
    let closed: Promise<unknown> | undefined;
    const url = await serve((_, response) => {
      closed = once(response, 'close');
      response.writeHead(404).write('a page without end\n');
    });
    expect(await firstError(readLines(await fetch(url)).skipErrors())).toMatchObject({
      kind: 'read-failed',
      status: 404,
      message: expect.stringContaining('404 Not Found'),
    });
    await closed;
  });

  test('that is cut off is fatal', async () => {
    let cut = () => undefined as unknown;
    const url = await serve((_, response) => {
      response.writeHead(200, { 'content-length': 99 }).write('a\nb');
      cut = () => response.destroy();
    });
    const lines = readLines(await fetch(url)).tap(() => void cut());
    expect(await brief(lines)).toEqual(['a', 'fatal read-failed']);
  });

  test('has a total unless its body was compressed for the way', async () => {
    const url = await serve((request, response) => {
      if (request.url === '/plain') response.end('a\n');
      else response.setHeader('content-encoding', 'gzip').end(gzipSync('a\n'));
    });
    expect(await lastProgress(await fetch(`${url}/plain`))).toEqual({ bytes: 2, total: 2 });
    expect(await lastProgress(await fetch(url))).toEqual({ bytes: 2, total: undefined });
  });
});
