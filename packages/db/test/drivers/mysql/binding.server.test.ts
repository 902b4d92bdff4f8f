import { insertRows } from '@seq/db/mysql';
import { ok } from 'neverthrow';
import { describe, expect, test } from 'vitest';
import { hasMariaDb } from '../../support/servers/index.js';
import { closing, site, tableOn } from '../../support/helpers.js';
import { mariadb } from '../../support/drivers/mysql.js';

const REFUSED = undefined;
const NOON = new Date(2024, 0, 2, 12, 0, 0, 678);

describe.runIf(hasMariaDb())('a value that is not text, in a column of', () => {
  const server = site(mariadb);

  const short: [unknown, string | undefined][] = [
    [12345, '12345'],
    [1234567, REFUSED],
    [1.23456, REFUSED],
    [0.1 + 0.2, REFUSED],
    [1e14, REFUSED],
    [1e21, '1e+21'],
    [123456n, REFUSED],
    [NOON, REFUSED],
    [true, '1'],
  ];

  test.each<[string, [unknown, string | undefined][]]>([
    ['VARCHAR(5)', short],
    ['CHAR(5)', short],
    ['VARBINARY(5)', short],
    [
      'VARCHAR(19)',
      [
        [NOON, REFUSED],
        [1 / 3, '0.3333333333333333'],
        [-1 / 30, REFUSED],
      ],
    ],
    [
      'LONGTEXT',
      [
        [1 / 3, '0.3333333333333333'],
        [2n ** 70n, String(2n ** 70n)],
        [false, '0'],
      ],
    ],
    [
      "ENUM('2', '1')",
      [
        [1, '1'],
        [2, '2'],
        [1.5, REFUSED],
        [true, '1'],
      ],
    ],
    [
      "ENUM('0', '1')",
      [
        [true, '1'],
        [false, '0'],
        [0, '0'],
      ],
    ],
    [
      "ENUM('false', 'true')",
      [
        [true, 'true'],
        [false, 'false'],
      ],
    ],
    [
      "ENUM('N', 'Y')",
      [
        [true, REFUSED],
        [2, 'Y'],
      ],
    ],
    [
      "SET('2', '1')",
      [
        [1, '1'],
        [0.3, REFUSED],
      ],
    ],
    [
      'JSON',
      [
        [true, 'true'],
        [1.5, '1.5'],
      ],
    ],
    ['BIT(8)', [[65, 'A']]],
  ])('%s is stored whole or refused', async (type, cases) => {
    for (const missing of ['null', 'default'] as const) {
      const table = await tableOn(server.admin(), `id INT, gap INT, v ${type}`);
      // Past one batch, and with a row that lacks a key.
      const drawn = Array.from({ length: 30 }, (_, id) => cases[id % cases.length]!);
      const rows = drawn.map(([v], id) => ({ id, gap: id % 4 ? 1 : undefined, v }));
      const refused: number[] = [];
      const result = await insertRows(server.pool().db, table.name, rows, {
        missing,
        batchSize: 7,
        onRejected: (_, { id }) => refused.push(id),
      });
      expect(result.isOk()).toBe(true);
      expect(await table.rows('id, CONVERT(CAST(v AS BINARY) USING utf8mb4) AS v')).toEqual(
        drawn.flatMap(([, v], id) => (v === REFUSED ? [] : [{ id, v }])),
      );
      expect(refused).toEqual(drawn.flatMap(([, v], id) => (v === REFUSED ? [id] : [])));
    }
  });

  test('VARCHAR(5) is checked for a key in another case than its column', async () => {
    const table = await tableOn(server.admin(), 'Code VARCHAR(5)');
    const rows = [{ code: 1234567 }, { code: 12 }];
    await insertRows(server.pool().db, table.name, rows, { rejects() {} });
    expect(await table.rows()).toEqual([{ Code: '12' }]);
  });

  test('VARCHAR(5) is checked for a user who may only insert, and one who may not is told so', async () => {
    const { query } = server.admin();
    const [open, shut] = [
      await tableOn(server.admin(), 'v VARCHAR(5)'),
      await tableOn(server.admin(), 'v VARCHAR(5)'),
    ];
    await query('CREATE USER clerk@localhost');
    await query(`GRANT INSERT ON ${open.name} TO clerk@localhost`);
    const { db } = closing(mariadb.pool(server.url().replace('root@', 'clerk@'), 1));
    const rows = [{ v: 1234567 }, { v: 12 }];
    expect(await insertRows(db, open.name, rows, { rejects() {} })).toEqual(
      ok({ inserted: 1, rejected: 1 }),
    );
    expect((await insertRows(db, shut.name, rows))._unsafeUnwrapErr().message).toContain(
      'INSERT command denied',
    );
  });
});
