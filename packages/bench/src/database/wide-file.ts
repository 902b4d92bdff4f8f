/* A table of any width: a primary key, and then five kinds of column over and over. */
import { writeFileSync } from 'node:fs';
import type { z as Zod, ZodType } from 'zod';

interface Kind {
  readonly name: string;
  readonly type: string;
  readonly cell: (n: number) => string;
  /** For `readCsv`, which converts each cell to the type that its field wants. */
  readonly field: (z: typeof Zod) => ZodType;
  /** For a parser that gives only text. */
  readonly textField: (z: typeof Zod) => ZodType;
  /** The aggregate that tells whether two tables hold the same in this column. */
  readonly digest: (column: string) => string;
}

const NOTES = [
  '',
  'paid in full',
  '"Lyon, France"',
  'second floor',
  'Zoë Müller',
  'by courier',
  'a gift',
];

const lengths = (column: string): string => `count(${column}), sum(char_length(${column}))`;

const INTEGER: Kind = {
  name: 'quantity',
  type: 'INTEGER NOT NULL',
  cell: (n) => String(n % 5000),
  field: (z) => z.int(),
  textField: (z) => z.coerce.number().int(),
  digest: (column) => `sum(${column})`,
};

const KINDS: readonly Kind[] = [
  {
    name: 'customer',
    type: 'VARCHAR(40) NOT NULL',
    cell: (n) => `customer ${n % 9973}`,
    field: (z) => z.string(),
    textField: (z) => z.string(),
    digest: lengths,
  },
  {
    name: 'note',
    type: 'VARCHAR(40)',
    cell: (n) => NOTES[n % NOTES.length] as string,
    field: (z) => z.string().nullable(),
    textField: (z) => z.string().transform((text) => text || null),
    digest: lengths,
  },
  INTEGER,
  {
    name: 'total',
    type: 'NUMERIC(10, 2) NOT NULL',
    cell: (n) => ((n % 99_991) / 100).toFixed(2),
    field: (z) => z.number(),
    textField: (z) => z.coerce.number(),
    digest: (column) => `sum(${column})`,
  },
  {
    name: 'day',
    type: 'DATE NOT NULL',
    cell: (n) => new Date(Date.UTC(2024, 0, 1 + (n % 700))).toISOString().slice(0, 10),
    field: (z) => z.iso.date(),
    textField: (z) => z.iso.date(),
    digest: (column) => `sum(extract(DAY FROM ${column}))`,
  },
];

export type Columns = readonly Kind[];

export function columnsOf(width: number): Columns {
  const rest = Array.from({ length: width - 1 }, (_, i) => {
    const kind = KINDS[i % KINDS.length] as Kind;
    const cell = (n: number): string => kind.cell(n + i * 101);
    return { ...kind, name: `${kind.name}_${Math.floor(i / KINDS.length) + 1}`, cell };
  });
  return [{ ...INTEGER, name: 'id', type: 'INTEGER PRIMARY KEY', cell: String }, ...rest];
}

export function writeWideFile(path: string, columns: Columns, rows: number): string {
  const lines = Array.from({ length: rows }, (_, n) => columns.map(({ cell }) => cell(n)).join());
  writeFileSync(path, `${columns.map(({ name }) => name).join()}\n${lines.join('\n')}\n`);
  return path;
}

export async function schemaOf(
  columns: Columns,
  form: 'field' | 'textField',
): Promise<ZodType<Record<string, unknown>>> {
  const { z } = await import('zod');
  return z.object(Object.fromEntries(columns.map((column) => [column.name, column[form](z)])));
}
