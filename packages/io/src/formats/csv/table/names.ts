/**
 * Matches the names in a header with the wanted columns, and makes the errors for missing and
 * repeated names.
 */
import type { Halt } from '@seq/core/engine';
import { withoutPunctuation, normalized } from '../../../columns/headers.js';
import { listed, sourceFailure } from '../../../errors/failure.js';

/** A column that a header row is searched for. */
export interface WantedColumn {
  /** The names that the column may have. The first that the row has is taken. */
  readonly from: readonly string[];
  readonly mayBeAbsent: boolean;
}

/** Whether a row with these cells is the header. */
export type IsHeader = (cells: readonly string[]) => boolean;

/** The places of the cells that each column's name matches, regardless of case, spaces and underscores. */
function plainMatches(cells: readonly string[], wanted: readonly WantedColumn[]): number[][] {
  const forms = cells.map(normalized);
  return wanted.map(({ from }) => {
    const name = from.find((one) => forms.includes(normalized(one)));
    if (name === undefined) return [];
    // If several headers differ only in case, spaces or underscores, an exact match wins.
    return cells.includes(name) ? placesOf(name, cells) : placesOf(normalized(name), forms);
  });
}

function placesOf(name: string, names: readonly string[]): number[] {
  return names.flatMap((other, place) => (other === name ? [place] : []));
}

/**
 * The places of the cells that match each column. A column without a plain match takes a cell that
 * matches without its punctuation, if that is the only such cell and no other column wants it.
 */
function matches(cells: readonly string[], wanted: readonly WantedColumn[]): number[][] {
  const plain = plainMatches(cells, wanted);
  if (plain.every((places) => places.length)) return plain;
  const taken = new Set(plain.flat());
  // A quote that is still around a name shows that the row was split in the wrong dialect.
  const forms = cells.map((cell, place) =>
    taken.has(place) || /^\s*['"]/.test(cell) ? '' : withoutPunctuation(cell),
  );
  const loose = wanted.map(({ from }, column) => {
    if (plain[column]?.length) return [];
    const form = from.map(withoutPunctuation).find((one) => one && forms.includes(one));
    return form ? placesOf(form, forms) : [];
  });
  const isContested = (place: number): boolean => {
    const rivals = wanted.filter((_, column) => loose[column]?.includes(place));
    return new Set(rivals.map(({ from }) => from.map(normalized).join())).size > 1;
  };
  return loose.map((places, column) =>
    places.length === 1 && !places.some(isContested) ? places : (plain[column] ?? []),
  );
}

/** The columns that no cell matches. */
export function absentFrom(
  cells: readonly string[],
  wanted: readonly WantedColumn[],
): WantedColumn[] {
  const found = matches(cells, wanted);
  return wanted.filter((_, column) => !found[column]?.length);
}

/**
 * The names of the required columns that no cell matches. If every column is optional and none
 * matches, all count as missing.
 */
export function missingFrom(cells: readonly string[], wanted: readonly WantedColumn[]): string[] {
  const absent = absentFrom(cells, wanted);
  const required = absent.filter((column) => !column.mayBeAbsent);
  const missing = required.length || absent.length < wanted.length ? required : absent;
  return missing.map(({ from }) => from[0] as string);
}

export function repeated(names: readonly string[]): string[] {
  const seen = new Set<string>();
  return [...new Set(names.filter((name) => seen.size === seen.add(name).size))];
}

/**
 * Numbers the second and later of equal names, as `Labels_2`. Without `all`, it numbers only blank
 * names.
 */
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

/** The index of each wanted column among `names`, or -1 for an optional column that is absent. */
export function locate(
  source: string,
  names: readonly string[],
  wanted: readonly WantedColumn[],
): number[] | Halt {
  if (missingFrom(names, wanted).length) return missingColumns(source, wanted, names);
  const found = matches(names, wanted);
  const rivals = found.find((places) => places.length > 1)?.map((place) => names[place] as string);
  return rivals ? duplicateHeaders(source, rivals) : found.map(([place = -1]) => place);
}
