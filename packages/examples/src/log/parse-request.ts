import { err, ok, type Result } from 'neverthrow';

export interface Request {
  readonly status: number;
  readonly bytes: number;
}

export type Flaw = 'not a log entry' | 'not an HTTP request' | 'no status code';

/** The common log format of Apache and nginx. What the combined format adds to it is ignored. */
const ENTRY = /^\S+ \S+ \S+ \[[^\]]+\] "((?:[^"\\]|\\.)*)" (\S+) (\d+|-)(?: |$)/;
const REQUEST_LINE = /^[A-Z]+ \S+ HTTP\/[\d.]+$/;

export function parseRequest(line: string): Result<Request, Flaw> {
  const [, requestLine, status = '', bytes] = ENTRY.exec(line.trim()) ?? [];
  if (requestLine === undefined) return err('not a log entry');
  if (!REQUEST_LINE.test(requestLine)) return err('not an HTTP request');
  if (!/^[1-5]\d\d$/.test(status)) return err('no status code');
  return ok({ status: Number(status), bytes: bytes === '-' ? 0 : Number(bytes) });
}
