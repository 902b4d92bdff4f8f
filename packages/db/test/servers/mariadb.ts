import { existsSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import mysql from 'mysql2/promise';
import { launch, serve, succeed, type Server } from './server.js';

const HOW =
  'MariaDB is not installed: apt-get install mariadb-server-core mariadb-client-core, or brew install mariadb';

/** An ordinary user's `PATH` often lacks the `sbin` folders. */
function find(program: string): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin', '/usr/local/sbin'];
  return folders.map((folder) => join(folder, program)).find((path) => existsSync(path));
}

/** Whether MariaDB is installed. If not, says how to get it; with `SEQ_REQUIRE_SERVERS=1`, throws. */
export function hasMariaDb(): boolean {
  if (find('mariadbd') && find('mariadb-install-db')) return true;
  if (process.env.SEQ_REQUIRE_SERVERS === '1') throw new Error(HOW);
  process.stderr.write(`Skipped. ${HOW}\n`);
  return false;
}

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
