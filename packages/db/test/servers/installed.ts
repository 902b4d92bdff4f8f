import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const HOW =
  'MariaDB is not installed: apt-get install mariadb-server-core mariadb-client-core, or brew install mariadb';

/** An ordinary user's `PATH` often lacks the `sbin` folders. */
export function find(program: string): string | undefined {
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
