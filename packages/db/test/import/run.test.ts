import { mkdirSync } from 'node:fs';
import { insertRows, transaction } from '@seq/db/sqlite';
import { readCsv, rejectsFile } from '@seq/io';
import Database from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { handleOf } from '../support/drivers/sqlite.js';
import { folder } from '../support/folder.js';
import { closing, tableOn } from '../support/helpers.js';

describe('a file of rejects that cannot be put in its place after the commit', () => {
  async function setUp() {
    const handle = closing(handleOf(new Database(':memory:')));
    const table = await tableOn(handle, 'id INTEGER');
    const path = folder().path('bad.csv');
    const rows = readCsv(Buffer.from('id\n1\nx\n'), { columns: { id: 'integer' } });
    // A file cannot be renamed onto a folder.
    const onProgress = () => void mkdirSync(path, { recursive: true });
    const insert = () =>
      insertRows(handle.db, table.name, rows, { rejects: rejectsFile(path), onProgress });
    return { db: handle.db, table, insert };
  }

  test('is an error of the import', async () => {
    const { table, insert } = await setUp();
    expect(await insert()).toMatchObject({ error: { kind: 'write-failed' } });
    expect(await table.count()).toBe(1);
  });

  test('is an error of the transaction around the import', async () => {
    const { db, table, insert } = await setUp();
    expect(await transaction(db, insert)).toMatchObject({ error: { kind: 'write-failed' } });
    expect(await table.count()).toBe(1);
  });
});
