/* Reads from SQLite's schema what an import must know of its table. */
import type { Target } from '../../stores/table/backend.js';
import { quote } from '../../stores/table/sql.js';
import type { ColumnKind } from '../../stores/table/written-bytes.js';
import type { SqliteLink } from './link.js';

/** What an import must know of a table. */
export interface Traits {
  /** It is a view, through which SQLite counts no changes. */
  readonly view: boolean;
  /** Whether a row is accepted never depends on a later row, so statements may be cut anywhere. */
  readonly rowWise: boolean;
  /** The table has a foreign key, or one refers to it. */
  readonly related: boolean;
  /** Its definition has `ON CONFLICT REPLACE`, so a plain `INSERT` may overwrite a row. */
  readonly replaces: boolean;
  /** A refused row may leave the work of its triggers behind. */
  readonly triggers: boolean;
  /** For each column, whether a whole number may be bound as a float, since the column converts it. */
  readonly takesFloats: readonly boolean[];
}

type Row = Record<string, string | null>;

export function select(link: SqliteLink, sql: string, ...values: unknown[]): Row[] {
  const statement = link.prepare(sql);
  const rows = statement.iterate(...values);
  return [...{ [Symbol.iterator]: () => rows }] as Row[];
}

/** SQLite folds the case of ASCII letters alone. */
export function folded(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

/** The rows of a pragma about the table. */
function pragma(link: SqliteLink, name: string, table: readonly string[]): Row[] {
  const schema = table.length > 1 ? `${quote(table[0] as string)}.` : '';
  return select(link, `PRAGMA ${schema}${name}(${quote(table.at(-1) as string)})`);
}

/** Whether a foreign key refers to the table. */
function hasChildren(link: SqliteLink, schema: string, name: string): boolean {
  const sql = `SELECT 1 FROM ${quote(schema)}.sqlite_master t, pragma_foreign_key_list(t.name, ?) k
    WHERE t.type = 'table' AND t.sql LIKE '%REFERENCES%' AND k."table" = ? COLLATE NOCASE LIMIT 1`;
  return select(link, sql, schema, name).length > 0;
}

export function traitsOf(link: SqliteLink, target: Target): Traits {
  const { table } = target;
  const name = folded(table.at(-1) as string);
  const schemas = select(link, 'PRAGMA database_list').map((row) => String(row.name));
  // In the order in which SQLite looks a name up.
  schemas.sort((a, b) => Number(b === 'temp') - Number(a === 'temp'));
  const objects = schemas.flatMap((schema) =>
    select(
      link,
      `SELECT ? AS schema, type, name, sql FROM ${quote(schema)}.sqlite_master
        WHERE tbl_name = ? COLLATE NOCASE`,
      schema,
      name,
    ),
  );
  const found = objects.find(
    (row) =>
      folded(String(row.name)) === name &&
      (row.type === 'table' || row.type === 'view') &&
      (table.length < 2 || folded(String(row.schema)) === folded(table[0] as string)),
  );
  const triggers = objects.some(({ type }) => type === 'trigger');
  const parents = pragma(link, 'foreign_key_list', table).map((key) => folded(String(key.table)));
  const ordinary = /^CREATE TABLE/i.test(found?.sql ?? '');
  return {
    view: found?.type === 'view',
    rowWise: ordinary && !parents.includes(name),
    related: parents.length > 0 || (ordinary && hasChildren(link, String(found?.schema), name)),
    replaces: /\bCONFLICT\s+REPLACE\b/i.test(found?.sql ?? ''),
    triggers,
    // A trigger or a virtual table may see a value before its column has converted it.
    takesFloats: typesOf(link, target).map((type) => ordinary && !triggers && isNumeric(type)),
  };
}

/** The declared type of each column of the target. */
function typesOf(link: SqliteLink, { table, columns }: Target): string[] {
  const declared = pragma(link, 'table_info', table);
  return columns.map(
    (column) => declared.find(({ name }) => folded(String(name)) === folded(column))?.type ?? '',
  );
}

/** By SQLite's rules of affinity, whether a column stores `7.0` just as it does `7`. */
function isNumeric(type: string): boolean {
  return /INT/i.test(type) || !/CHAR|CLOB|TEXT|BLOB|^\W*(ANY\W*)?$/i.test(type);
}

export function columnKinds(link: SqliteLink, target: Target): ColumnKind[] {
  return typesOf(link, target).map((type) => {
    if (/^(ANY)?$/i.test(type)) return 'untyped';
    return /JSON/i.test(type) ? 'json' : /BLOB|BINARY/i.test(type) ? 'binary' : undefined;
  });
}
