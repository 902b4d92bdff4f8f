import { halt, libraryError, messageOf, type Halt } from '@seq/core/engine';
import type { CsvReadError, JsonArrayReadError, SplitError } from './types.js';

type Kind = Extract<CsvReadError | JsonArrayReadError | SplitError, { source: string }>['kind'];

/** A fatal error that concerns the whole source. It has no position, so its message names the source. */
export function sourceFailure(kind: Kind, source: string, reason: string, fields?: object): Halt {
  return halt('fatal', libraryError({ kind, message: `${source}: ${reason}`, source, ...fields }));
}

export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}

/** Matches a path that looks like the content of a file: lines of text, or a JSON value. */
const CONTENT = /[\r\n]|^\s*[[{].*[\]}]\s*$/;
const NO_SUCH_PATH: readonly unknown[] = ['ENOENT', 'ENAMETOOLONG', 'ENOTDIR'];
const NOT_A_PATH =
  'no such file, and the path looks like the content of one: to read text, pass `Buffer.from(text)`';

export function readFailure(source: string, cause: unknown): Halt {
  const code = codeOf(cause);
  const { path } = Object(cause) as { path?: unknown };
  if (NO_SUCH_PATH.includes(code) && typeof path === 'string' && CONTENT.test(path)) {
    // The text may be long or private, so it is in neither the source nor a cause.
    return sourceFailure('file-not-found', source === path ? '<text>' : source, NOT_A_PATH);
  }
  if (code === 'ENOENT') {
    return sourceFailure('file-not-found', source, 'no such file: check the path', { cause });
  }
  const reason =
    code === 'EISDIR'
      ? 'this is a directory: give the path of a file'
      : `reading failed: ${messageOf(cause)}`;
  return sourceFailure('read-failed', source, reason, { cause });
}

/** The fatal error for gzip data that is, for instance, `'cut short'`. */
export function gzipFailure(source: string, fault: string, fields?: object): Halt {
  const reason = `the gzip data is ${fault}: get a whole copy of it`;
  return sourceFailure('corrupt-gzip', source, reason, fields);
}

/**
 * A copy of `text`. In V8 a slice refers to its parent string, so keeping a slice would keep the
 * whole block that it was cut from.
 */
export function detached(text: string): string {
  return ` ${text}`.slice(1);
}

/** Text from a file, short and quoted, for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

/** Names from a file, quoted, for a message. */
export function listed(names: readonly string[]): string {
  const shown = names.slice(0, 30).map(quoted).join(', ');
  return names.length > 30 ? `${shown} and ${names.length - 30} more` : shown;
}
