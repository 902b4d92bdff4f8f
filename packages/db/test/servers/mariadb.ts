import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import mysql from 'mysql2/promise';
import { find, HOW } from './installed.js';
import { launch, serve, succeed, type Server } from './server.js';

/** Starts a MariaDB of its own, which does not wait for the disk. */
export function startMariaDb(): Promise<Server> {
  const [server, installer] = [find('mariadbd'), find('mariadb-install-db')];
  if (!server || !installer) return Promise.reject(new Error(HOW));
  const folder = mkdtempSync(join(tmpdir(), 'seq-mariadb-'));
  const common = [
    '--no-defaults',
    `--datadir=${join(folder, 'data')}`,
    `--tmpdir=${folder}`,
    '--innodb-log-file-size=32M',
    '--innodb-flush-log-at-trx-commit=0',
    '--debug-no-sync',
    ...(process.getuid?.() === 0 ? ['--user=root'] : []),
  ];
  const urlOf = (port: number, name: string) => `mysql://root@127.0.0.1:${port}/${name}`;

  return serve({
    folder,
    urlOf,
    stopSignal: 'SIGKILL',
    initialise: () =>
      succeed(launch(installer, [...common, '--auth-root-authentication-method=normal'])),
    start: (port) =>
      launch(server, [
        ...common,
        '--bind-address=127.0.0.1',
        `--port=${port}`,
        `--socket=${join(folder, 's')}`,
        '--character-set-server=utf8mb4',
      ]),
    async execute(port, sql) {
      const connection = await mysql.createConnection(urlOf(port, ''));
      await connection.query(sql).finally(() => connection.end());
    },
  });
}
