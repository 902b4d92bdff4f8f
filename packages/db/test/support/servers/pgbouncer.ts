import { chownSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { find, HOW_PGBOUNCER } from './installed.js';
import { executeOnPostgres, postgresUrl, startPostgres } from './postgres.js';
import { launch, ordinaryUser, serve, type Server } from './server.js';

export interface Bouncer extends Server {
  /** The address of the same database, without PgBouncer in between. */
  direct(url: string): string;
}

/**
 * Starts a PostgreSQL with a PgBouncer in transaction mode before it. Transactions take the server's
 * connections in turn, so whatever is left in a session is soon missed or met by another client.
 */
export async function startPgBouncer(): Promise<Bouncer> {
  const program = find('pgbouncer');
  if (!program) throw new Error(HOW_PGBOUNCER);
  const postgres = await startPostgres();
  const folder = mkdtempSync(join(tmpdir(), 'seq-pgbouncer-'));
  const user = ordinaryUser();
  const settings = (port: number) => `[databases]
* = host=127.0.0.1 port=${postgres.port}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = trust
auth_file = users.txt
auth_user = postgres
auth_query = SELECT rolname, ''::text FROM pg_roles WHERE rolname = $1
pool_mode = transaction
server_round_robin = 1
server_login_retry = 1
log_connections = 0
log_disconnections = 0
`;

  const bouncer = await serve({
    folder,
    urlOf: postgresUrl,
    stopSignal: 'SIGKILL',
    execute: executeOnPostgres,
    async initialise() {
      writeFileSync(join(folder, 'users.txt'), '"postgres" ""\n');
      if (user) chownSync(folder, user.uid, user.gid);
    },
    start(port) {
      writeFileSync(join(folder, 'pgbouncer.ini'), settings(port));
      return launch(program, ['pgbouncer.ini'], { ...user, cwd: folder });
    },
    // The first database of the server behind is `db1`.
    prefix: 'pooled',
  }).catch(async (error: unknown) => {
    await postgres.stop();
    throw error;
  });
  return {
    ...bouncer,
    direct: (url) => url.replace(`:${bouncer.port}/`, `:${postgres.port}/`),
    stop: () => bouncer.stop().finally(() => postgres.stop()),
  };
}
