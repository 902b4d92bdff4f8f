import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const HOW =
  'MariaDB is not installed: apt-get install mariadb-server-core mariadb-client-core, or brew install mariadb';

export const HOW_PGBOUNCER =
  'PgBouncer is not installed: apt-get install pgbouncer, or brew install pgbouncer';

/** An ordinary user's `PATH` often lacks the `sbin` folders. */
export function find(program: string): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin', '/usr/local/sbin'];
  return folders.map((folder) => join(folder, program)).find((path) => existsSync(path));
}

/** Whether they are installed. If not, says how to get them; with `SEQ_REQUIRE_SERVERS=1`, throws. */
export function hasAll(programs: string[], how: string): boolean {
  if (programs.every(find)) return true;
  if (process.env.SEQ_REQUIRE_SERVERS === '1') throw new Error(how);
  process.stderr.write(`Skipped. ${how}\n`);
  return false;
}

export const hasMariaDb = () => hasAll(['mariadbd', 'mariadb-install-db'], HOW);
export const hasPgBouncer = () => hasAll(['pgbouncer'], HOW_PGBOUNCER);
