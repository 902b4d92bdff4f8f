import { closeSync, existsSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';

export const JSON_RECORDS = 400_000;
export const CSV_RECORDS = 300_000;

const PRODUCTS = ['Desk fan', 'Ink black', 'Tea tray', 'Paper clip', 'Floor lamp', 'Wall clock'];
const CITIES = ['Lisbon', 'Nairobi', 'Osaka', 'Denver', 'Perth', 'Oslo', 'Lima'];

/** One order in a hundred has an accent, so that no reader gets by on ASCII alone. */
export function order(id: number): Record<string, string | number | boolean> {
  return {
    id,
    product: id % 100 ? `${PRODUCTS[id % 6] ?? ''} ${id % 1000}` : 'Crème thé',
    city: CITIES[id % 7] ?? '',
    day: `2024-${String((id % 12) + 1).padStart(2, '0')}-${(id % 19) + 10}`,
    quantity: (id % 9) + 1,
    total: ((id * 7919) % 100_000) / 100,
    paid: id % 3 > 0,
  };
}

export function jsonLine(id: number): string {
  return JSON.stringify(order(id));
}

/** One row in ten has a quoted field. */
export function csvLine(id: number): string {
  const note = id % 10 === 3 ? '"ring twice, then wait"' : 'leave at the door';
  return [...Object.values(order(id)), note].join();
}

export const COLUMNS = {
  id: 'integer',
  product: 'string',
  city: 'string',
  day: 'date',
  quantity: 'integer',
  total: 'number',
  paid: 'boolean',
  note: 'string',
} as const;

const CSV_HEADER = Object.keys(COLUMNS).join();

/** Writes a file of `count` pieces, unless another workload has. */
export function fileOf(
  dir: string,
  name: string,
  count: number,
  piece: (index: number) => string,
): string {
  const path = join(dir, name);
  if (existsSync(path)) return path;
  const file = openSync(path, 'w');
  let text = '';
  for (let index = 0; index < count; index++) {
    text += piece(index);
    if (text.length < 1 << 20 && index < count - 1) continue;
    writeSync(file, text);
    text = '';
  }
  closeSync(file);
  return path;
}

export function jsonFile(
  dir: string,
  name = 'read',
  count = JSON_RECORDS,
  line = jsonLine,
): string {
  return fileOf(dir, `${name}.jsonl`, count, (id) => `${line(id)}\n`);
}

/** The same records as one array on one line. */
export function jsonArrayFile(
  dir: string,
  name = 'read',
  count = JSON_RECORDS,
  line = jsonLine,
): string {
  const piece = (id: number): string => `${id ? ',' : '['}${line(id)}${id < count - 1 ? '' : ']'}`;
  return fileOf(dir, `${name}.json`, count, piece);
}

export function csvFile(dir: string, name = 'read', count = CSV_RECORDS, line = csvLine): string {
  return fileOf(dir, `${name}.csv`, count + 1, (id) => `${id ? line(id) : CSV_HEADER}\n`);
}

/** Eight small tables, each with headers of its own. */
export function otherTables(dir: string): string[] {
  return Array.from({ length: 8 }, (_, table) => {
    const header = CSV_HEADER.replace(/\w+/g, (name) => `${name}${table}`);
    return fileOf(dir, `other-${table}.csv`, 5000, (id) => `${id ? csvLine(id) : header}\n`);
  });
}
