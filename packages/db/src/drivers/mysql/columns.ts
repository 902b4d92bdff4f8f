import type { Target } from '../../stores/table/backend.js';
import { qualified } from '../../stores/table/sql.js';
import type { ColumnKind } from '../../stores/table/written-bytes.js';
import type { MysqlLink } from './link.js';

/** The user has no privilege at all on the table. */
const NO_PRIVILEGE = 1142;

export interface Column {
  readonly name: string;
  /** As it was declared, such as `varchar(5)`. */
  readonly type: string;
  /** Strict mode refuses a statement that leaves it out. */
  readonly required: boolean;
}

/** All columns of the table, whether or not the rows name them. */
export async function columnsOf(link: MysqlLink, { table }: Target): Promise<Column[]> {
  const sql = `SHOW FULL COLUMNS FROM ${qualified(table, '`')}`;
  const rows = await link.values(sql).catch((error: unknown) => {
    // This error would tell the user to grant `SELECT`. The `INSERT` fails next, and its error
    // names the privilege that the import needs.
    if ((Object(error) as { errno?: number }).errno === NO_PRIVILEGE) return [];
    throw error;
  });
  return rows.map(([name, type, collation, nullable, , fallback, extra]) => ({
    name: name ?? '',
    // MariaDB shows a JSON column as `longtext` with this collation.
    type: type === 'longtext' && collation === 'utf8mb4_bin' ? 'json' : (type ?? ''),
    required:
      nullable === 'NO' && fallback === null && !/auto_increment|generated/i.test(extra ?? ''),
  }));
}

const same = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** Whether a column holds characters, bytes or labels. */
export function holdsText(type: string): boolean {
  return /^(\w*char|\w*text|\w*blob|\w*binary|json|enum|set)/.test(type);
}

/** The type of each column of the target. */
export function typesOf(declared: readonly Column[], { columns }: Target): string[] {
  return columns.map((column) => declared.find(({ name }) => same(name, column))?.type ?? '');
}

export async function columnKinds(link: MysqlLink, target: Target): Promise<ColumnKind[]> {
  return typesOf(await columnsOf(link, target), target).map((type) => {
    // In MariaDB any LONGTEXT may have been declared as JSON.
    if (/^(json|longtext)/.test(type)) return 'json';
    const binary = /^(\w*blob|\w*binary|bit|geom|(multi)?(point|linestring|polygon))/.test(type);
    return binary ? 'binary' : undefined;
  });
}

/** What a server that is not strict gives the required columns that the target leaves out. */
export function implicitDefaults(
  declared: readonly Column[],
  target: Target,
): Record<string, string> {
  const left = declared.filter(
    ({ name, required }) => required && !target.columns.some((column) => same(name, column)),
  );
  const literal = (type: string): string =>
    type.startsWith('enum') ? '1' : holdsText(type) ? "''" : '0';
  return Object.fromEntries(left.map(({ name, type }) => [name, literal(type)]));
}
