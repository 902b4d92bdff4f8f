/* The outcome of writing a part of a batch, and the bisection that finds the refused rows. */
import type { Awaitable } from '@seq/core/engine';

/** A row that the store refused, by its index in the batch. */
export interface Refused {
  readonly index: number;
  readonly error: unknown;
}

/**
 * The outcome of one write. Each row before `next` has been written, skipped for a conflict, or
 * refused.
 */
export interface Advance {
  readonly next: number;
  readonly written: number;
  readonly refused?: readonly Refused[];
}

/** A write was refused for its data, and left nothing behind. */
export interface RolledBack {
  readonly error: unknown;
}

/** Writes the rows from `from` to `to`, or a first part of them, whole or not at all. */
export type Attempt = (from: number, to: number) => Awaitable<Advance | RolledBack>;

export function refusedRow(index: number, error: unknown): Advance {
  return { next: index + 1, written: 0, refused: [{ index, error }] };
}

export function middle(from: number, to: number): number {
  return (from + to) >>> 1;
}

/**
 * Bisection halves a batch of `count` rows again and again. This gives the ends of the ranges that
 * it has still to try once it has reached the row `from`, the last range first.
 */
export function halvesLeft(from: number, count: number): number[] {
  const ends = [count];
  for (let start = 0, end = count; start < from;) {
    const half = middle(start, end);
    if (from < half) ends.push((end = half));
    else start = half;
  }
  return ends;
}

/** One step of bisecting a batch: tries the next range, and then ever smaller first halves of it. */
export async function bisect(from: number, count: number, attempt: Attempt): Promise<Advance> {
  for (let to = halvesLeft(from, count).pop() as number; ; to = middle(from, to)) {
    const outcome = await attempt(from, to);
    if ('next' in outcome) return outcome;
    if (to - from === 1) return refusedRow(from, outcome.error);
  }
}
