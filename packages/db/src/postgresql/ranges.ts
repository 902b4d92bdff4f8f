import { halvesLeft, middle } from '../import/advance.js';
import type { Target } from '../stores/table/backend.js';
import { overwritten } from '../stores/table/sql.js';
import type { TextRows } from './text-rows.js';

// How to cut rows into statements. Rows and ends are counted from the first row that is sent.

/** For each row, the last earlier row with the same key, or -1. */
export type Repeats = Int32Array;

/**
 * Finds the repeated keys in a range of rows, since one upsert cannot change a row twice. Gives
 * nothing if there are none. Keys that are equal but spelt differently are left to the server.
 */
export function repeatsIn(
  rows: TextRows,
  from: number,
  to: number,
  target: Target,
): Repeats | undefined {
  const { columns, onConflict } = target;
  if (typeof onConflict !== 'object' || !overwritten(target).length) return undefined;
  const places = onConflict.key.map((column) => columns.indexOf(column));
  if (places.includes(-1)) return undefined;
  const parts = places.map((place) => rows.column(place, from, to));
  const earlier = new Int32Array(to - from);
  const seen = new Map<string, number>();
  for (let row = 0; row < earlier.length; row++) {
    let key = '';
    // A key with a NULL in it equals no other.
    for (const cells of parts) key += cells[row] ?? `null ${row}`;
    earlier[row] = seen.get(key) ?? -1;
    seen.set(key, row);
  }
  return seen.size < earlier.length ? earlier : undefined;
}

/** The ends of ranges of at most `size` rows, none of which has a key twice. */
export function evenly(count: number, size: number, repeats?: Repeats): number[] {
  const ends: number[] = [];
  for (let row = 0, start = 0; row < count; row++) {
    if (row - start >= size || (repeats?.[row] ?? -1) >= start) ends.push((start = row));
  }
  return [...ends, count];
}

/**
 * The ends of the ranges that bisecting a batch of `count` rows would go on with at the row `from`.
 * A range that would fail for a repeated key is halved beforehand.
 */
export function byHalves(from: number, count: number, repeats?: Repeats): number[] {
  const ends: number[] = [];
  const add = (start: number, end: number): void => {
    if (repeats?.subarray(start, end).some((earlier) => earlier >= start)) {
      add(start, middle(start, end));
      add(middle(start, end), end);
    } else ends.push(end);
  };
  for (const end of halvesLeft(from, count).reverse()) add(ends.at(-1) ?? 0, end - from);
  return ends;
}

/**
 * Sorts the rows into rounds: the first row of each key, then the second row of each, and so on. No
 * round has a key twice, so each can be one upsert.
 */
export function inRounds(repeats: Repeats): number[][] {
  const rounds: number[][] = [];
  const roundOf = new Int32Array(repeats.length);
  for (let row = 0; row < repeats.length; row++) {
    const earlier = repeats[row] as number;
    const round = (roundOf[row] = earlier < 0 ? 0 : (roundOf[earlier] as number) + 1);
    (rounds[round] ??= []).push(row);
  }
  return rounds;
}
