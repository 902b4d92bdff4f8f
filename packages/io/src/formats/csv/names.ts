import type { Halt } from '@seq/core/engine';
import { quoted, sourceFailure } from '../../failure.js';

/** A column that a header row is searched for. */
export interface WantedColumn {
  /** Its names. The first that the row has is taken. */
  readonly from: readonly string[];
  readonly mayBeAbsent: boolean;
}

/** Tells the header row by its cells. */
export type IsHeader = (cells: readonly string[]) => boolean;

/** A header as it is compared with the names in `columns`. */
export function normalized(name: string): string {
  return name.normalize('NFKC').replace(/[\s_]/g, '').toLowerCase();
}

export function listed(names: readonly string[]): string {
  const shown = names.slice(0, 30).map(quoted).join(', ');
  return names.length > 30 ? `${shown} and ${names.length - 30} more` : shown;
}

/** The names of the required columns that no cell matches. Of all optional ones, one is required. */
export function missingFrom(cells: readonly string[], wanted: readonly WantedColumn[]): string[] {
  const found = new Set(cells.map(normalized));
  const absent = wanted.filter(({ from }) => !from.some((name) => found.has(normalized(name))));
  const required = absent.filter((column) => !column.mayBeAbsent);
  const missing = required.length || absent.length < wanted.length ? required : absent;
  return missing.map(({ from }) => from[0] as string);
}

export function repeated(names: readonly string[]): string[] {
  const seen = new Set<string>();
  return [...new Set(names.filter((name) => seen.size === seen.add(name).size))];
}

/** Numbers the second and later of equal names, as `Labels_2`. Without `all`, only the blank ones. */
export function distinct(names: readonly string[], all: boolean): string[] {
  const taken = new Set(names);
  const counts = new Map<string, number>();
  return names.map((name) => {
    let count = (counts.get(name) ?? 0) + 1;
    const isKept = count === 1 || (!all && !!name.trim());
    while (!isKept && taken.has(`${name}_${count}`)) count++;
    counts.set(name, count);
    if (isKept) return name;
    taken.add(`${name}_${count}`);
    return `${name}_${count}`;
  });
}

export function duplicateHeaders(source: string, names: readonly string[]): Halt {
  const reason = `the header repeats ${listed(names)}: pass \`renameDuplicates: true\`, or, if the file has no header row, \`header: false\` or a list of names as \`header\``;
  return sourceFailure('duplicate-headers', source, reason, { names });
}

export function missingColumns(
  source: string,
  wanted: readonly WantedColumn[],
  found: readonly string[],
): Halt {
  const missing = missingFrom(found, wanted);
  const reason = found.length
    ? `no column ${listed(missing)} among ${listed(found)}: name the header with \`from\`, check \`delimiter\`, or, if the file has no header row, pass a list of names as \`header\` (\`header: false\` gives arrays)`
    : `the file is empty, so it has no column ${listed(missing)}`;
  return sourceFailure('missing-columns', source, reason, { missing, found });
}

/** The index of each wanted column, or -1. An exact match settles between headers that differ only in form. */
export function locate(
  source: string,
  names: readonly string[],
  wanted: readonly WantedColumn[],
): number[] | Halt {
  const forms = names.map(normalized);
  const indexes: number[] = [];
  if (missingFrom(names, wanted).length) return missingColumns(source, wanted, names);
  for (const { from } of wanted) {
    const name = from.find((one) => forms.includes(normalized(one))) ?? from[0] ?? '';
    const form = normalized(name);
    const alike = names.filter((_, index) => forms[index] === form);
    const matches = alike.includes(name) ? alike.filter((other) => other === name) : alike;
    const [match] = matches;
    if (matches.length > 1) return duplicateHeaders(source, matches);
    indexes.push(match === undefined ? -1 : names.indexOf(match));
  }
  return indexes;
}
