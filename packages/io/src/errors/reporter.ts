import type { Halt } from '@seq/core/engine';

/** Makes errors for the current record. */
export interface Reporter {
  /** The current record's number. */
  readonly record: number;
  fail(kind: string, message: string, fields?: object): Halt;
  stop(kind: string, message: string, fields?: object): Halt;
}
