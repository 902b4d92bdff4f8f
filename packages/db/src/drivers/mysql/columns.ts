import type { Target } from '../../stores/table/backend.js';
import { qualified } from '../../stores/table/sql.js';
import type { ColumnKind } from '../../stores/table/written-bytes.js';
import type { MysqlLink } from './link.js';

interface Column {
  readonly name: string;
  readonly type: string;
  /** Strict mode refuses a statement that leaves it out. */
  readonly required: boolean;
}

async function columnsOf(link: MysqlLink, { table }: Target): Promise<Column[]> {
  const rows = await link.values(`SHOW COLUMNS FROM ${qualified(table, '`')}`);
  return rows.map(([name, type, nullable, , fallback, extra]) => ({
    name: name ?? '',
    type: type ?? '',
    required:
      nullable === 'NO' && fallback === null && !/auto_increment|generated/i.test(extra ?? ''),
  }));
}

const same = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

export async function columnKinds(link: MysqlLink, target: Target): Promise<ColumnKind[]> {
  const declared = await columnsOf(link, target);
  return target.columns.map((column) => {
    const type = declared.find(({ name }) => same(name, column))?.type ?? '';
    // MariaDB's JSON is another name for LONGTEXT.
    if (/^(json|longtext)/.test(type)) return 'json';
    const binary = /^(\w*blob|\w*binary|bit|geom|(multi)?(point|linestring|polygon))/.test(type);
    return binary ? 'binary' : undefined;
  });
}

/** What a server that is not strict gives the required columns that the target leaves out. */
export async function implicitDefaults(
  link: MysqlLink,
  target: Target,
): Promise<Record<string, string>> {
  const left = (await columnsOf(link, target)).filter(
    ({ name, required }) => required && !target.columns.some((column) => same(name, column)),
  );
  const literal = (type: string): string =>
    type.startsWith('enum')
      ? '1'
      : /^(\w*char|\w*text|\w*blob|\w*binary|set)/.test(type)
        ? "''"
        : '0';
  return Object.fromEntries(left.map(({ name, type }) => [name, literal(type)]));
}
