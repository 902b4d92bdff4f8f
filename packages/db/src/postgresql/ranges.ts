import { halvesLeft, middle } from '../import/progress.js';
import type { Target } from '../stores/table/backend.js';
import { overwritten } from '../stores/table/sql.js';
import type { Text } from './row-text.js';

/** How to cut rows into statements: the first row, and each statement's end counted from there. */
export interface Ranges {
  readonly from: number;
  readonly ends: readonly number[];
}

/**
 * For each row, the last earlier one whose key has the same text, or -1. One upsert cannot change
 * a row twice. Keys that are equal but spelt differently are left to the server to find.
 */
export function repeatsIn(
  texts: readonly Text[],
  count: number,
  target: Target,
): Int32Array | undefined {
  const { columns, onConflict } = target;
  if (typeof onConflict !== 'object' || !overwritten(target).length) return undefined;
  const places = onConflict.key.map((column) => columns.indexOf(column));
  if (places.includes(-1)) return undefined;
  const earlier = new Int32Array(count);
  const seen = new Map<unknown, number>();
  for (let row = 0; row < count; row++) {
    let key: Text | undefined;
    for (const place of places) {
      const text = texts[row * columns.length + place] ?? `\0${row}`;
      key = key === undefined ? text : `${key}\0${text}`;
    }
    earlier[row] = seen.get(key) ?? -1;
    seen.set(key, row);
  }
  return seen.size < earlier.length ? earlier : undefined;
}

function inOrder(from: number, ends: readonly number[]): Ranges {
  return { from, ends: ends.map((end) => end - from) };
}

/** Ranges of at most `size` rows, none of which has a key twice. */
export function evenly(from: number, to: number, size: number, repeats?: Int32Array): Ranges {
  const ends: number[] = [];
  for (let row = from, start = from; row < to; row++) {
    if (row - start >= size || (repeats?.[row] ?? -1) >= start) ends.push((start = row));
  }
  return inOrder(from, [...ends, to]);
}

/** The ranges that bisecting would go on with, without those that would fail for a repeated key. */
export function byHalves(from: number, count: number, repeats?: Int32Array): Ranges {
  const ends: number[] = [];
  const add = (start: number, end: number): void => {
    if (repeats?.subarray(start, end).some((earlier) => earlier >= start)) {
      add(start, middle(start, end));
      add(middle(start, end), end);
    } else ends.push(end);
  };
  for (const end of halvesLeft(from, count).reverse()) add(ends.at(-1) ?? from, end);
  return inOrder(from, ends);
}

/** The first row of each key, then the second of each, and so on. */
export function inRounds(repeats: Int32Array): { rows: number[]; ends: number[] } {
  const rounds: number[][] = [];
  const roundOf = new Int32Array(repeats.length);
  for (let row = 0; row < repeats.length; row++) {
    const earlier = repeats[row] as number;
    const round = (roundOf[row] = earlier < 0 ? 0 : (roundOf[earlier] as number) + 1);
    (rounds[round] ??= []).push(row);
  }
  let end = 0;
  return {
    rows: ([] as number[]).concat(...rounds),
    ends: rounds.map(({ length }) => (end += length)),
  };
}
