import { insertRows, streamRows } from '@seq/db/mysql';
import { ok } from 'neverthrow';
import { describe, expect, onTestFinished, test } from 'vitest';
import { mariadb } from '../../support/drivers/mysql.js';
import { hasMariaDb } from '../../support/servers/index.js';
import { cancelling } from '../../support/suites/cancelling.js';
import { closing, prefixAndError, site, tableOn, users } from '../../support/helpers.js';

describe.runIf(hasMariaDb())('at max_user_connections', () => {
  const server = site(mariadb);
  let accounts = 0;

  /** A pool that has taken all the connections of an account of its own. */
  async function fullPool(size: number) {
    const name = `limited${++accounts}`;
    const { query } = server.admin();
    await query(`CREATE USER ${name}@localhost WITH MAX_USER_CONNECTIONS ${size}`);
    await query(`GRANT ALL ON *.* TO ${name}@localhost`);
    const pool = closing(mariadb.pool(server.url().replace('root', name), size));
    const taken = await Promise.all(Array.from({ length: size }, () => mariadb.borrow(pool.db)));
    for (const giveBack of taken) giveBack();
    return pool;
  }

  describe('with an idle connection in the pool', () => {
    cancelling(mariadb, server, () => fullPool(2));
  });

  test.each(['read', 'import'])('an aborted %s says that its query may go on', async (job) => {
    const { db } = await fullPool(1);
    onTestFinished(server.killOthers);
    const table = await tableOn(server.admin());
    await server
      .admin()
      .query(
        `CREATE TRIGGER ${table.name} BEFORE INSERT ON ${table.name} FOR EACH ROW SET @a = SLEEP(600)`,
      );
    const controller = new AbortController();
    const unclosed: any[] = [];
    const options = { signal: controller.signal, onCloseError: (e: unknown) => unclosed.push(e) };
    const running =
      job === 'read'
        ? prefixAndError(streamRows(db, mariadb.sleep, [], options))
        : insertRows(db, table.name, users(1), options);
    await server.untilSleeping();
    controller.abort();
    expect(((await running) as any).error.kind).toBe('aborted');
    expect(unclosed.map(({ message }) => message)).toEqual([
      expect.stringMatching(/could not be stopped \(.*max_user_connections.*connection was closed/),
    ]);
    expect(mariadb.load(db)).toEqual({ lent: 0, waiting: 0 });
  });

  test('an early exit ends its query by closing the connection', async () => {
    const { db } = await fullPool(1);
    expect(await streamRows(db, mariadb.series(2e9)).take(3).count()).toEqual(ok(3));
    await server.untilQuiet();
  });
});
