import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { connect, createServer, Socket, type AddressInfo, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as tls from 'node:tls';
import { streamRows } from '@seq/db/pg';
import pg from 'pg';
import version3 from 'postgres-old';
import { describe, expect, onTestFinished, test } from 'vitest';
import { postgres } from '../support/drivers/node-postgres.js';
import { postgresJs, postgresJs3 } from '../support/drivers/postgres-js.js';
import { certificate, freePort } from '../support/servers/index.js';
import { cancelling } from '../support/suites/cancelling.js';
import { closing, losePatience, prefixAndError, site } from '../support/helpers.js';

const server = site(postgres);
const SSL_REQUEST = 80_877_103;
/** postgres.js 3.4.0 lacks this option, and cannot connect at all to a proxy that needs it. */
const VERSION_3_HAS_DIRECT_TLS = 'sslnegotiation' in version3().options;

function forward(near: Socket) {
  const far = connect(Number(new URL(server.url()).port), '127.0.0.1');
  for (const socket of [near, far]) socket.on('error', () => (near.destroy(), far.destroy()));
  near.pipe(far).pipe(near);
}

async function listening(proxy: Server, path?: string) {
  await once(path ? proxy.listen(path) : proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void proxy.close());
  return (proxy.address() as AddressInfo).port;
}

function socketFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'seq-socket-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

const at = (port: number) => server.url().replace(/:\d+\//, `:${port}/`);

/** A socket that goes to `target`, whatever pg asks for. */
function goingTo(target: { port: number; host: string } | { path: string }) {
  const socket = new Socket();
  return Object.assign(socket, {
    connect: () => Socket.prototype.connect.call(socket, target as any),
  });
}

/** Each starts a proxy, and gives the address and the settings with which pg reaches it. */
const ROUTES: Record<string, () => Promise<[string, object]>> = {
  async 'a proxy that takes only TLS'() {
    const proxy = createServer((near) =>
      near.once('data', (first: Buffer) => {
        if (first.readInt32BE(4) !== SSL_REQUEST) return near.destroy();
        near.write('S');
        forward(new tls.TLSSocket(near, { isServer: true, ...certificate() }));
      }),
    );
    return [at(await listening(proxy)), { ssl: { ca: certificate().cert } }];
  },
  async 'the option stream, to another port'() {
    const port = await listening(createServer(forward));
    return [at(await freePort()), { stream: () => goingTo({ port, host: '127.0.0.1' }) }];
  },
  async 'the option stream, with a tunnel that asks for a certificate, as a cloud connector has'() {
    const keys = { ...certificate(), ca: certificate().cert };
    const port = await listening(tls.createServer({ ...keys, requestCert: true }, forward));
    const stream = () => {
      const tunnel = tls.connect({ ...keys, port, host: '127.0.0.1' });
      return Object.assign(tunnel, { connect: () => tunnel });
    };
    return [at(await freePort()), { stream }];
  },
  async 'a Unix socket'() {
    const folder = socketFolder();
    await listening(createServer(forward), join(folder, '.s.PGSQL.5432'));
    return [
      `postgres://postgres@${encodeURIComponent(folder)}:5432${new URL(server.url()).pathname}`,
      // postgres.js 3.4 cannot read a folder from the URL.
      { host: folder },
    ];
  },
};

describe.each(Object.entries(ROUTES))('through %s', (_, route) => {
  const open = async (pooled: boolean) => {
    const [url, settings] = await route();
    return closing(
      pooled ? postgres.pool(url, 1, settings) : await postgres.connect(url, settings),
    );
  };
  describe('a pool', () => cancelling(postgres, server, () => open(true)));
  describe('a client', () => cancelling(postgres, server, () => open(false)));
});

describe.each([
  ['postgres.js', postgresJs],
  ['postgres.js 3.4', postgresJs3],
])('%s', (_, driver) => {
  const through = (route: () => Promise<[string, object]>) =>
    cancelling(driver, server, async () => {
      const [url, settings] = await route();
      return closing(driver.pool(url, 1, settings));
    });
  for (const name of ['a proxy that takes only TLS', 'a Unix socket']) {
    describe(`through ${name}`, () => through(ROUTES[name]!));
  }
  const hasDirectTls = driver !== postgresJs3 || VERSION_3_HAS_DIRECT_TLS;
  describe.runIf(hasDirectTls)('through a proxy that takes TLS without being asked', () =>
    through(async () => {
      const proxy = tls.createServer({ ...certificate(), ALPNProtocols: ['postgresql'] }, forward);
      return [at(await listening(proxy)), { ssl: 'require', sslnegotiation: 'direct' }];
    }),
  );
  describe('through the option socket', () =>
    through(async () => {
      const port = await listening(createServer(forward));
      return [at(await freePort()), { socket: async () => connect(port, '127.0.0.1') }];
    }));
  describe('that prefers TLS, to a server without it', () =>
    through(async () => [server.url(), { ssl: 'prefer' }]));
});

describe('through a stream that has no address', () => {
  async function route() {
    const path = join(socketFolder(), 'socket');
    await listening(createServer(forward), path);
    return [at(await freePort()), { stream: () => goingTo({ path }) }] as const;
  }

  cancelling(postgres, server, async () => {
    const [url, settings] = await route();
    return closing(postgres.pool(url, 1, settings));
  });

  test('a client alone is closed, and says that its query may go on', async () => {
    const { db } = closing(await postgres.connect(...(await route())));
    onTestFinished(server.killOthers);
    const controller = new AbortController();
    const unclosed: any[] = [];
    const options = { signal: controller.signal, onCloseError: (e: unknown) => unclosed.push(e) };
    const reading = prefixAndError(streamRows(db, postgres.sleep, [], options));
    await server.untilSleeping();
    losePatience();
    controller.abort();
    expect((await reading).error.kind).toBe('aborted');
    expect(unclosed.map(({ message }) => message)).toEqual([
      expect.stringMatching(/could not be stopped \(.*only through its pool\)/),
    ]);
  });
});

describe.each([false, true])('with pipeline: %s', (pipeline) => {
  /** Its second row takes ten minutes. */
  const SLOW = 'SELECT n, pg_sleep((n - 1) * 600) FROM generate_series(1, 2) n';
  const OWN = 'SELECT pg_sleep(0.4)';

  test.each(['before', 'behind'])("an abort spares the caller's query %s it", async (order) => {
    const client = await server.connection({ pipeline });
    const controller = new AbortController();
    const rows = streamRows(client.db, SLOW, [], {
      batchSize: 1,
      signal: controller.signal,
    }).pull();
    await rows.next();
    const before = order === 'before' && client.query(OWN);
    const next = rows.next();
    await server.untilSleeping();
    const own = before || client.query(OWN);
    await sleep(20);
    controller.abort();
    expect(await own).toHaveLength(1);
    expect((await next).value?._unsafeUnwrapErr().kind).toBe('aborted');
    await rows.stop();
    await server.untilQuiet();
    expect((client.db as pg.Client & { pipeline?: boolean }).pipeline ?? pipeline).toBe(pipeline);
  });
});
