import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import mysql from 'mysql2/promise';
import { certificate, installCertificate } from './certificate.js';
import { find, HOW } from './installed.js';
import { launch, serve, succeed, type Server } from './server.js';
import { makeDataFolder } from './template.js';

/** Starts a MariaDB of its own, which does not wait for the disk. With `tls` it takes nothing else. */
export function startMariaDb({ tls = false } = {}): Promise<Server> {
  const [server, installer] = [find('mariadbd'), find('mariadb-install-db')];
  if (!server || !installer) return Promise.reject(new Error(HOW));
  const folder = mkdtempSync(join(tmpdir(), 'seq-mariadb-'));
  const data = join(folder, 'data');
  const common = [
    '--no-defaults',
    `--datadir=${data}`,
    `--tmpdir=${folder}`,
    '--innodb-log-file-size=32M',
    '--innodb-flush-log-at-trx-commit=0',
    '--debug-no-sync',
    ...(process.getuid?.() === 0 ? ['--user=root'] : []),
  ];
  const installing = [...common, '--auth-root-authentication-method=normal'];
  const secure = () => {
    const { key, cert } = installCertificate(folder);
    return [`--ssl-key=${key}`, `--ssl-cert=${cert}`, '--require-secure-transport=ON'];
  };
  const urlOf = (port: number, name: string) => `mysql://root@127.0.0.1:${port}/${name}`;

  return serve({
    folder,
    urlOf,
    stopSignal: 'SIGKILL',
    initialise: () =>
      makeDataFolder(data, {
        program: server,
        settings: installing.filter((flag) => !flag.includes(folder)),
        install: () => succeed(launch(installer, installing)),
      }),
    start: (port) =>
      launch(server, [
        ...common,
        '--bind-address=127.0.0.1',
        `--port=${port}`,
        `--socket=${join(folder, 's')}`,
        '--character-set-server=utf8mb4',
        ...(tls ? secure() : []),
      ]),
    async execute(port, sql) {
      const ssl = tls ? { ca: certificate().cert } : undefined;
      const connection = await mysql.createConnection({ uri: urlOf(port, ''), ssl });
      await connection.query(sql).finally(() => connection.end());
    },
  });
}
