import { once } from 'node:events';
import { Agent, createServer, request, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { AsyncSeq } from '@seq/core';
import { readCsv, readJsonArray, readJsonLines, readLines, type ReadSource } from '@seq/io';
import { describe, expect, onTestFinished, test } from 'vitest';
import { brief, chunked, firstError, utf8, type Records } from '../read/support.js';

const upload = (content: string | Buffer, truncated = true) =>
  Object.assign(Readable.from([Buffer.from(content)]), { truncated });

describe('a stream that ends as truncated', () => {
  const readers: [string, (source: ReadSource) => Records, string, unknown][] = [
    ['readLines', readLines, '123\n45', '123'],
    ['readJsonLines', readJsonLines, '123\n45', 123],
    ['readJsonArray', readJsonArray, '[123,45', 123],
    ['readCsv', readCsv, 'id,total\n1,123\n2,45', { id: '1', total: '123' }],
    ['readCsv, within quotes,', readCsv, 'id,note\n1,"a"\n2,"b\nc', { id: '1', note: 'a' }],
  ];

  test.each(readers)('is fatal to %s after its whole records', async (_, read, cut, whole) => {
    const sources = [
      upload(cut),
      upload(gzipSync(cut)),
      AsyncSeq.from(() => upload(cut)),
      AsyncSeq.from(() => upload(cut)).concat(upload('6\n', false)),
      Object.assign(chunked(utf8(cut)), { truncated: true }),
    ];
    for (const source of sources) {
      expect(await brief(read(source))).toEqual([whole, 'fatal read-failed']);
    }
  });

  test('says why, even if it was cut between two records', async () => {
    const { message } = await firstError(readLines(upload('a\n'), { name: 'a.txt' }));
    expect(message).toMatch(/^a\.txt: the upload was cut off at the size limit/);
    expect(await brief(readLines(upload('a\nb', false)))).toEqual(['a', 'b']);
  });
});

test.each<[string, (body: IncomingMessage) => unknown]>([
  ['a wrong header', (body) => readCsv(body, { columns: { sum: 'number' } }).count()],
  ['an early exit', (body) => readLines(body).first()],
  [
    'an abort during a read',
    (body) => {
      const controller = new AbortController();
      const onProgress = () => setImmediate(() => controller.abort());
      return readLines(body, { signal: controller.signal, onProgress }).count();
    },
  ],
])("after %s, a request's connection takes the next request", async (_, read) => {
  let connections = 0;
  const server = createServer(async (body, response) => {
    await read(body);
    response.end('answer');
  }).on('connection', () => connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  onTestFinished(() => (agent.destroy(), void server.close()));

  const { port } = server.address() as AddressInfo;
  const post = async (body: string) => {
    const sent = request({ host: '127.0.0.1', port, method: 'POST', agent }).end(body);
    return text((await once(sent, 'response'))[0]);
  };
  const answers = [await post(`id,total\n${'1,2\n'.repeat(2_000_000)}`), await post('id\n')];
  expect([answers, connections]).toEqual([['answer', 'answer'], 1]);
});
