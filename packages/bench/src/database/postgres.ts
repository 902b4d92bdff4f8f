import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import type { Pool } from 'pg';

export async function poolOf(connectionString: string): Promise<Pool> {
  const { default: pg } = await import('pg');
  return new pg.Pool({ connectionString, idleTimeoutMillis: 0 });
}

/** Connects, and gives the function that streams a CSV file as it is into `COPY`. */
export async function copyFile(
  address: string,
): Promise<(table: string, file: string) => Promise<void>> {
  const { from } = await import('pg-copy-streams');
  const client = await (await poolOf(address)).connect();
  return (table, file) =>
    pipeline(
      createReadStream(file),
      client.query(from(`COPY ${table} FROM STDIN (FORMAT csv, HEADER)`)),
    );
}
