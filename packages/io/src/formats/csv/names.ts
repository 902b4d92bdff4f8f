import type { Halt } from '@seq/core/engine';
import { quoted, sourceFailure } from '../../failure.js';

/** A header as it is compared with the names in `columns`. */
export function normalized(name: string): string {
  return name.normalize('NFKC').replace(/[\s_]/g, '').toLowerCase();
}

export function listed(names: readonly string[]): string {
  const shown = names.slice(0, 30).map(quoted).join(', ');
  return names.length > 30 ? `${shown} and ${names.length - 30} more` : shown;
}

/** Those of `wanted` that no cell matches. */
export function missingFrom(cells: readonly string[], wanted: readonly string[]): string[] {
  const found = new Set(cells.map(normalized));
  return wanted.filter((name) => !found.has(normalized(name)));
}

export function repeated(names: readonly string[]): string[] {
  const seen = new Set<string>();
  return [...new Set(names.filter((name) => seen.size === seen.add(name).size))];
}

export function duplicateHeaders(source: string, names: readonly string[]): Halt {
  const reason = `the header repeats ${listed(names)}: rename the columns, or pass over that row with \`skipLines\` (\`header\` takes names of your own)`;
  return sourceFailure('duplicate-headers', source, reason, { names });
}

export function missingColumns(
  source: string,
  wanted: readonly string[],
  found: readonly string[],
): Halt {
  const missing = missingFrom(found, wanted);
  const reason = found.length
    ? `no column ${listed(missing)} among ${listed(found)}: name the header with \`from\`, or check \`delimiter\` and \`skipLines\``
    : `the file is empty, so it has no column ${listed(missing)}`;
  return sourceFailure('missing-columns', source, reason, { missing, found });
}

/** The index of each wanted column. An exact match settles between headers that differ only in form. */
export function locate(
  source: string,
  names: readonly string[],
  wanted: readonly string[],
): number[] | Halt {
  const forms = names.map(normalized);
  const indexes: number[] = [];
  for (const name of wanted) {
    const form = normalized(name);
    const alike = names.filter((_, index) => forms[index] === form);
    const matches = alike.includes(name) ? alike.filter((other) => other === name) : alike;
    const [match] = matches;
    if (match === undefined) return missingColumns(source, wanted, names);
    if (matches.length > 1) return duplicateHeaders(source, matches);
    indexes.push(names.indexOf(match));
  }
  return indexes;
}
