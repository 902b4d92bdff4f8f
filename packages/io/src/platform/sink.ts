export type Chunk = string | Uint8Array;

export type OnBroken = (cause: unknown) => void;

/**
 * An open target. Its functions are called one at a time, except that `discard` may interrupt a
 * live sink.
 */
export interface Sink {
  /** Someone may be reading already, so nothing is held back and nothing can be taken back. */
  readonly live: boolean;
  /** Settles when there is room for more. */
  write(chunk: Chunk): Promise<void>;
  /** Puts bytes before all that has been written. A live sink cannot. */
  prepend?(bytes: Uint8Array): Promise<void>;
  /** After the last chunk: does all that is slow or likely to fail. */
  seal(): Promise<void>;
  /** After `seal`: makes the result visible and lets go of the target. */
  commit(): Promise<void>;
  /** Lets go of the target, so that what was written cannot pass for the whole. */
  discard(): Promise<void>;
}

/** A target that has been checked and not yet opened. */
export interface Destination {
  /** For error messages. */
  readonly name: string;
  /**
   * The target is the caller's own stream, whose reader must hear of a failure even before the
   * first write.
   */
  readonly given?: true;
  /** `onBroken` hears of a failure that comes between two writes. */
  open(onBroken: OnBroken): Promise<Sink>;
}

/** The error that the reader of a stream gets when the write fails, in place of a normal end. */
export function cutShort(): Error {
  return new Error('the data was not written to its end');
}
