import { z } from 'zod';

export const Order = z.object({
  id: z.int().positive(),
  day: z.iso.date(),
  product: z.string().trim().normalize().min(1),
  total: z.number().nonnegative(),
});

/** How the cells of a CSV file become those fields. */
export const COLUMNS = { id: 'integer', day: 'date', product: 'string', total: 'number' } as const;

/** For SQLite and PostgreSQL alike. */
export const KEYED_ORDERS_TABLE = `CREATE TABLE IF NOT EXISTS orders (
  id BIGINT PRIMARY KEY, day DATE NOT NULL, product TEXT NOT NULL, total NUMERIC(10, 2) NOT NULL
)`;

/** The same without a key, so that nothing hides a row that is imported twice. */
export const ORDERS_TABLE = `CREATE TABLE IF NOT EXISTS orders (
  id BIGINT NOT NULL, day DATE NOT NULL, product TEXT NOT NULL, total NUMERIC NOT NULL
)`;
