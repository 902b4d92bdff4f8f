import type { CloseOptions } from '@seq/core';
import {
  checkFunction,
  checkOptions,
  CLOSE_OPTIONS,
  misuse,
  type OptionNames,
} from '@seq/core/engine';

/** The options of every writer. */
export interface WriteOptions extends CloseOptions {
  /** What ends each record. The default is `'\n'`. */
  readonly lineEnd?: '\n' | '\r\n' | undefined;
  /** Whether a stream is ended on success and destroyed on failure. The default is `true`. */
  readonly end?: boolean | undefined;
  /** Ends the run with the error `aborted`. */
  readonly signal?: AbortSignal | undefined;
}

export const WRITE_OPTIONS: OptionNames<WriteOptions> = {
  ...CLOSE_OPTIONS,
  lineEnd: 1,
  end: 1,
  signal: 1,
};

export type Checked = WriteOptions & { readonly lineEnd: string };

export function flag(name: string, value: unknown, otherwise: boolean): boolean {
  if (value === undefined) return otherwise;
  return typeof value === 'boolean' ? value : misuse(name, 'true or false', value);
}

/** `known` names all the options of this writer. */
export function checkWriteOptions(
  name: string,
  options: WriteOptions | undefined,
  known = WRITE_OPTIONS,
): Checked {
  const { lineEnd = '\n', end, signal, onCloseError } = checkOptions(name, options, known);
  if (!['\n', '\r\n'].includes(lineEnd)) misuse(`${name} lineEnd`, '"\\n" or "\\r\\n"', lineEnd);
  if (onCloseError !== undefined) checkFunction(`${name} onCloseError`, onCloseError);
  return { lineEnd, end: flag(`${name} end`, end, true), signal, onCloseError };
}
