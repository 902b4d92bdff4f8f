import type { Shard } from '@seq/io';
import pg from 'pg';
import { fail, usage } from '../fail.js';

/** What a worker needs to import one shard. Every worker must see the file under this path. */
export interface ShardJob {
  readonly importId: string;
  readonly file: string;
  readonly shard: Shard;
}

export const QUEUE = 'order-shards';

const { DATABASE_URL, REDIS_URL } = process.env;
if (!DATABASE_URL || !REDIS_URL) usage('set DATABASE_URL (PostgreSQL) and REDIS_URL');

export const connection = { url: REDIS_URL };
export const pool = new pg.Pool({ connectionString: DATABASE_URL }).on('error', fail);
