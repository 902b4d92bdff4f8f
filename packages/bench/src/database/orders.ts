import type { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { Seq } from '@seq/core';
import type { Context } from '../workload.js';

export interface Order {
  readonly id: number;
  readonly customer: string;
  readonly product: string;
  readonly total: number;
}

export const COLUMNS =
  'id INTEGER, customer VARCHAR(40), product VARCHAR(40), total DOUBLE PRECISION';

/** The rows in one statement or one fetch, for every contender. */
export const BATCH = 1000;

export function orders(count: number): Seq<Order> {
  return Seq.range(0, count).map((id) => ({
    id,
    customer: `customer ${id % 9973}`,
    product: `item ${id % 997}`,
    total: (id % 4000) / 4,
  }));
}

/** The loop of a hand-written import. */
export async function inBatches(
  rows: readonly Order[],
  send: (batch: readonly Order[]) => unknown,
): Promise<number> {
  for (let i = 0; i < rows.length; i += BATCH) await send(rows.slice(i, i + BATCH));
  return rows.length;
}

/** The values of some rows, one after another. */
export function valuesOf(rows: readonly Order[]): (string | number)[] {
  const values = [];
  for (const { id, customer, product, total } of rows) values.push(id, customer, product, total);
  return values;
}

export async function totalOf(rows: AsyncIterable<unknown>): Promise<number> {
  let total = 0;
  for await (const row of rows) total += (row as Order).total;
  return total;
}

export async function totalOfEvents(rows: Readable): Promise<number> {
  let total = 0;
  await finished(rows.on('data', (row: Order) => (total += row.total)));
  return total;
}

/** Starts a server for one workload, and gives the address of an empty database. */
export async function serve(
  start: 'startPostgres' | 'startMariaDb',
  { defer }: Context,
): Promise<string> {
  const servers = await import('../../../db/test/support/servers/index.js');
  const server = await servers[start]();
  defer(() => server.stop());
  return server.url;
}
