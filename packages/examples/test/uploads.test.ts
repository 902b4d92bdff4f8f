/* Runs the recipes of docs/guides/uploads.md as they stand on the page, and sends them real requests. */
import { once } from 'node:events';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { Agent, request, type IncomingMessage, type Server as HttpServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import type pg from 'pg';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { startPostgres, type Server } from '../../db/test/support/servers/index.js';
import { snippetsIn } from './manual/snippets.js';

// Inside this package, so that a recipe finds its framework.
const modules = join(import.meta.dirname, '.snippets');
const START =
  '--boundary\r\nContent-Disposition: form-data; name="file"; filename="orders.csv"\r\n\r\n';
const END = '\r\n--boundary--\r\n';

/** A row has about 100 bytes, and stays a good row if it is cut off within its note. */
function csv(rows: number, header = 'id,total,note') {
  const lines = Array.from({ length: rows }, (_, index) => `${index + 1},123456,${'x'.repeat(90)}`);
  return `${header}\n${lines.join('\n')}\n`;
}

let postgres: Server;
beforeAll(async () => {
  mkdirSync(modules, { recursive: true });
  postgres = await startPostgres();
});
afterAll(async () => {
  rmSync(modules, { recursive: true });
  await postgres.stop();
});

describe.each(['express', 'fastify', 'hono'])('the recipe for %s', (framework) => {
  let pool: pg.Pool;
  let server: HttpServer;
  let agent: Agent;
  let connections: number;

  beforeAll(async () => {
    const recipe = snippetsIn('docs/guides/uploads.md').find(({ code }) =>
      code.includes(`'${framework}'`),
    );
    const file = join(modules, `${framework}.ts`);
    writeFileSync(file, recipe!.code);
    vi.stubEnv('DATABASE_URL', await postgres.createDatabase());
    vi.stubEnv('PORT', '0');
    ({ pool, server } = await import(file));
    if (!server.listening) await once(server, 'listening');
    server.on('connection', () => connections++);
    await pool.query('CREATE TABLE orders (id int PRIMARY KEY, total numeric)');
  });
  afterAll(async () => {
    server.close();
    await pool.end();
  });
  beforeEach(async () => {
    connections = 0;
    agent = new Agent({ keepAlive: true, maxSockets: 1 });
    await pool.query('TRUNCATE orders');
  });
  afterEach(() => agent.destroy());

  function open(length: number) {
    const { port } = server.address() as AddressInfo;
    const headers = {
      'content-type': 'multipart/form-data; boundary=boundary',
      'content-length': length,
    };
    return request({ host: '127.0.0.1', port, path: '/orders', method: 'POST', agent, headers });
  }

  async function post(body: string) {
    const [response] = (await once(open(body.length).end(body), 'response')) as [IncomingMessage];
    return { status: response.statusCode, body: await text(response) };
  }

  const stored = async () => (await pool.query('SELECT count(*)::int FROM orders')).rows[0].count;

  async function expectNextUploadToWork(onConnection = 1) {
    const answer = await post(`${START}id,total\n0,5\n${END}`);
    expect([answer, connections]).toEqual([{ status: 201, body: '{"inserted":1}' }, onConnection]);
  }

  test('stores a good file', async () => {
    expect(await post(START + csv(15_000) + END)).toEqual({
      status: 201,
      body: '{"inserted":15000}',
    });
    await expectNextUploadToWork();
    expect(await stored()).toBe(15_001);
  });

  test.each([
    ['too large', START + csv(80_000) + END, 413, ''],
    ['cut off within its form', START + csv(5000).slice(0, -20), 400, ''],
    ['wrong in its header', START + csv(19_000, 'id,sum,note') + END, 422, 'total'],
    ['wrong in a row', START + csv(19_000).replace('\n9,', '\nnine,') + END, 422, '"line":10,'],
    ['not a file', `${START.replace('; filename="orders.csv"', '')}a${END}`, 400, ''],
  ])('refuses a body that is %s, and keeps the connection', async (_, body, status, reason) => {
    expect(await post(body)).toEqual({ status, body: expect.stringContaining(reason) });
    await expectNextUploadToWork();
    expect(await stored()).toBe(1);
  });

  test('keeps the connection of a slow client, whose body is too large', async () => {
    const body = START + csv(30_000) + END;
    const sending = open(body.length);
    const answered = once(sending, 'response');
    sending.write(body.slice(0, -1000));
    // Longer than Hono's adapter waits by default.
    setTimeout(() => sending.end(body.slice(-1000)), 700);
    const [response] = (await answered) as [IncomingMessage];
    expect(response.resume().statusCode).toBe(413);
    await expectNextUploadToWork();
  });

  test('stores nothing of a client that goes away, and frees its database connection', async () => {
    const half = START + csv(10_000);
    const received = once(server, 'request');
    const sending = open(half.length * 2).on('error', () => undefined);
    sending.write(half);
    const [{ socket }] = (await received) as [IncomingMessage];
    await vi.waitUntil(() => socket.bytesRead > half.length, 60_000);
    sending.destroy();
    await vi.waitUntil(() => socket.closed && pool.idleCount === pool.totalCount, 60_000);
    await expectNextUploadToWork(2);
    expect(await stored()).toBe(1);
  });
});
