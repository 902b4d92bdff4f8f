import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { AsyncErrSeq } from '@seq/err';

export const ROWS = 200_000;

export const TABLE = `id INTEGER PRIMARY KEY, day DATE NOT NULL, customer VARCHAR(40) NOT NULL,
  product VARCHAR(40) NOT NULL, quantity INTEGER NOT NULL CHECK (quantity > 0), total NUMERIC(10, 2) NOT NULL`;

const COLUMNS = {
  id: 'integer',
  day: 'date',
  customer: 'string',
  product: 'string',
  quantity: 'integer',
  total: 'number',
} as const;

/** The files of an import, by the share of rows that the database refuses. `twice` has every key twice in a row. */
export type Files = Readonly<Record<'clean' | '1%' | '10%' | 'twice', string>>;

function line(id: number, quantity: number, n: number): string {
  const day = new Date(Date.UTC(2024, 0, 1 + (n % 700))).toISOString().slice(0, 10);
  const total = ((n % 40_000) / 4).toFixed(2);
  return `${id},${day},customer ${n % 9973},item ${n % 997},${quantity},${total}\n`;
}

/** Refused rows fall at random, by a fixed seed. Half of them repeat a key, and half fail the check. */
function write(path: string, rows: number, refused: number, perKey: number): string {
  let seed = 1;
  const random = (): number => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const lines = Array.from({ length: rows }, (_, n) => {
    const [id, quantity, chance] = [Math.floor(n / perKey), 1 + (n % 9), n ? random() : 1];
    if (chance >= refused) return line(id, quantity, n);
    return chance < refused / 2 ? line(0, quantity, n) : line(id, 0, n);
  });
  writeFileSync(path, `${Object.keys(COLUMNS).join()}\n${lines.join('')}`);
  return path;
}

const KINDS = { clean: [0, 1], '1%': [0.01, 1], '10%': [0.1, 1], twice: [0, 2] } as const;

/** Writes the files of these kinds, and no others. */
export function writeFiles(dir: string, rows: number, kinds: readonly (keyof Files)[]): Files {
  const files = kinds.map((kind) => {
    const [refused, perKey] = KINDS[kind];
    return [kind, write(join(dir, `import-${rows}-${kind}.csv`), rows, refused, perKey)];
  });
  return Object.fromEntries(files) as Files;
}

export async function readTyped(file: string): Promise<AsyncErrSeq<object, unknown, unknown>> {
  return (await import('@seq/io')).readCsv(file, { columns: COLUMNS });
}
