import type { Position } from '@seq/core';
import { messageOf } from '@seq/core/engine';

const MAX_SOURCE = 200;
const MAX_MESSAGE = 600;

/** What a terminal acts on: controls, line separators, and the marks that reorder text. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function escaped(character: string): string {
  const code = character.charCodeAt(0).toString(16).padStart(4, '0');
  return SHORT_ESCAPES[character] ?? `\\u${code}`;
}

/**
 * Cuts the middle out of a long text, since a message ends with its advice and a path with its file
 * name.
 */
function shortened(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const head = text.slice(0, limit / 2).replace(/\p{Cs}$/u, '');
  const tail = text.slice(1 - limit / 2).replace(/^\p{Cs}/u, '');
  return `${head}…${tail}`;
}

export function printable(text: string, limit: number): string {
  return shortened(text, limit).replace(UNPRINTABLE, escaped);
}

export function fieldsOf(value: unknown): Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

/** A user's error may have an `at` that means something else. */
function isPosition(at: unknown): at is Position {
  const { source, record } = fieldsOf(at);
  return typeof source === 'string' && typeof record === 'number';
}

/** An error without the wrapping of `locateErrors`, and the first position that is known for it. */
export function located(error: unknown, at?: Position): [unknown, Position | undefined] {
  const fields = fieldsOf(error);
  const position = [at, fields.at].find(isPosition);
  const wrapped = 'error' in fields && Object.keys(fields).sort().join() === 'at,error';
  return wrapped ? located(fields.error, position) : [error, position];
}

export function reasonOf(error: unknown): string {
  if (typeof error === 'symbol' || error === undefined) return String(error);
  if (typeof error === 'number' || typeof error === 'bigint') return String(error);
  if (typeof error === 'function') return 'a function';
  // Node reports a refused connection to several addresses with no message of its own.
  if (error instanceof AggregateError && !error.message)
    return error.errors.map(reasonOf).join('; ');
  return messageOf(error) || (error instanceof Error ? error.name : 'an error with no message');
}

function placeOf({ source, line, record }: Position): string {
  const name = printable(source, MAX_SOURCE);
  return line === undefined ? `${name}: record ${record}` : `${name}:${line}`;
}

/**
 * One line that says where an error is and what it is, safe to print: control characters are
 * escaped and long text is cut. It takes any error: the library's, your own, or one from
 * `locateErrors`. `at` gives the position of an error that does not carry one.
 *
 * @example
 * ```ts
 * const at = { source: 'orders.csv', record: 16, line: 17 };
 * formatError(new Error('the total is negative'), at); // => 'orders.csv:17: the total is negative'
 * ```
 */
export function formatError(error: unknown, at?: Position): string {
  const [inner, position] = located(error, at);
  const reason = printable(reasonOf(inner), MAX_MESSAGE);
  return position ? `${placeOf(position)}: ${reason}` : reason;
}
