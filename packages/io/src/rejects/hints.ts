/*
 * Splits an error's message into a reason and a hint. A message of this package first says what is
 * wrong with the file, and ends with any advice on options. The advice is found by searching the
 * text, since an error may have been through JSON, and a schema's issue holds nothing but its text.
 */
import type {
  CsvReadError,
  CsvRowError,
  JsonArrayReadError,
  JsonLineError,
  JsonReadError,
  SplitError,
  UnsafeIntegerError,
} from '../errors/types.js';
import type { UnwritableError } from '../write/errors.js';

/** A message in two parts, for whoever made the file and for the programmer. */
export interface Explanation {
  readonly reason: string;
  readonly hint?: string;
}

type OwnError =
  | CsvReadError
  | CsvRowError
  | JsonArrayReadError
  | JsonLineError
  | JsonReadError
  | SplitError
  | UnsafeIntegerError
  | UnwritableError;

/**
 * Whether each kind's message may end with advice. The kinds that are `false` may quote a message
 * from elsewhere, which must not be split.
 */
const ADVISES: Readonly<Record<OwnError['kind'], boolean>> = {
  aborted: false,
  'ambiguous-delimiter': true,
  'ambiguous-value': true,
  'column-failed': false,
  'corrupt-gzip': false,
  'corrupt-json': true,
  'duplicate-headers': true,
  'field-count': true,
  'file-changed': true,
  'file-not-found': true,
  'invalid-bytes': true,
  'invalid-header': true,
  'invalid-json': false,
  'missing-columns': true,
  'not-json-array': true,
  'not-json-lines': true,
  'not-splittable': true,
  'not-text': true,
  'read-failed': false,
  'record-too-long': true,
  'shard-mismatch': true,
  'text-after-quote': true,
  'unclosed-quote': true,
  'unknown-encoding': true,
  'unsafe-integer': true,
  unwritable: true,
};

/** Matches quoted text from the file, or captures the start of a clause, or a mention of the API. */
const TOKENS =
  /"(?:[^"\\]|\\.)*"|(: |; |, or |, so )|(`[a-z]|\buse the type '|\bread(?:Csv|Json|Lines))/gi;

/**
 * How the messages of `badCells` start. Any other message about a cell comes from the user's
 * function or schema.
 */
const OWN_CELL_MESSAGE = /^expected [a-z ]+, got (?:"|an empty cell)/;

/** The hint starts with the clause that first mentions an option, a type or a reader. */
function split(message: string, from: number): Explanation {
  let clause: RegExpExecArray | undefined;
  for (const token of message.slice(from).matchAll(TOKENS)) {
    if (token[1]) clause = token;
    else if (token[2] && clause) {
      const end = from + clause.index;
      return { reason: message.slice(0, end), hint: message.slice(end + clause[0].length) };
    }
  }
  return { reason: message };
}

/** Takes the message of a whole error apart. */
export function explainError(message: string, kind: unknown, source: unknown): Explanation {
  if (!ADVISES[kind as OwnError['kind']]) return { reason: message };
  const named = typeof source === 'string' && message.startsWith(`${source}: `);
  return split(message, named ? source.length + 2 : 0);
}

/** Takes the message of one bad cell apart. */
export function explainCell(message: string): Explanation {
  return OWN_CELL_MESSAGE.test(message) ? split(message, 0) : { reason: message };
}
