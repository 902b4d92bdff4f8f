import { formatError } from '@seq/io';

/** Reports the error that ended a program, and makes the program exit with 1. */
export function fail(error: unknown): void {
  console.error(`failed: ${formatError(error)}`);
  process.exitCode = 1;
}

/** Ends a program that was called the wrong way. */
export function usage(text: string): never {
  console.error(text);
  process.exit(2);
}
