import { isWait, WAIT, type Halt } from '@seq/core/engine';

/**
 * Work that may have to wait, written as a generator that yields `WAIT`. It suits what happens once
 * for a file or a block. What happens for each record is a plain function, which is much faster.
 */
export type Waiting<T> = Generator<Halt, T, void>;

/** The first answer of `poll` that is not a wait. */
export function* awaited<T>(poll: () => T): Waiting<T> {
  for (;;) {
    const answer = poll();
    if (!isWait(answer)) return answer;
    yield WAIT;
  }
}

/** Waits until `poll` answers `true`. */
export function* until(poll: () => boolean): Waiting<void> {
  while (!poll()) yield WAIT;
}
