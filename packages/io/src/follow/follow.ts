import { branch, isHalt, misuse, noop, Task } from '@seq/core/engine';
import type { Cursor, Halt, Scope, Source, OptionNames } from '@seq/core/engine';
import { gunzipped } from '../bytes/gunzip.js';
import { pathOf } from '../bytes/input.js';
import type { Bytes, OnRead } from '../platform/bytes.js';
import { fileSystem } from '../platform/files.js';
import type { Log } from '../platform/platform.js';
import { READ_OPTIONS, type ReadOptions } from '../read/options.js';
import { awaited, type Waiting } from '../waiting.js';
import { withoutHole } from './hole.js';

/** The options of `readLines` and `readJsonLines`. */
export interface LineOptions extends ReadOptions {
  /**
   * Waits at the end of the file for more lines, and goes on after it is truncated or rotated. It
   * needs a path, and ends only by a `signal`, an early exit or an error.
   */
  readonly follow?: boolean | undefined;
}

export const LINE_OPTIONS: OptionNames<LineOptions> = { ...READ_OPTIONS, follow: 1 };

/** Reads the records of one file. Only if it `resumes` does it start at the checkpoint. */
export type FileReader = (
  scope: Scope,
  bytes: Bytes,
  options: ReadOptions<never>,
  resumes: boolean,
) => Cursor;

/** The fatal errors after which a checkpoint's file may be found under another name. */
const MOVED = ['file-changed', 'file-not-found'];

/** Reads each file that stands at a path in turn, and never ends. */
export function following(
  caller: string,
  source: unknown,
  options: ReadOptions<never>,
  read: FileReader,
  onRead: OnRead,
): Source {
  const path = pathOf(caller, source) ?? misuse(`${caller} follow`, 'a path to follow', source);
  if (options.shard) misuse(`${caller} follow`, 'no shard, which has an end', options.shard);
  const files = fileSystem(caller);
  const { name = path } = options;

  /** A file's bytes end only once it is finished, so its last line is whole too. */
  const records = (open: (scope: Scope) => Bytes, resumes: boolean, heard = options): Source => {
    const settings = { ...heard, lastLine: 'final' } as const;
    return (scope) =>
      read(scope, gunzipped(scope, name, withoutHole(open(scope))), settings, resumes);
  };

  /** Why the checkpoint is not of this file, if it is not. */
  function* mismatch(scope: Scope, file: string): Waiting<Halt | undefined> {
    const stored = (inner: Scope): Bytes => files.read(inner, file, name, noop, options);
    const trial = branch(records(stored, true, { ...options, onDetect: undefined }), scope);
    yield* awaited(trial.next);
    const outcome = yield* awaited(trial.stop);
    return outcome.reason === 'fatal' ? outcome : undefined;
  }

  /** The file to start with. A log may have been rotated since its checkpoint was taken. */
  function* firstFile(scope: Scope): Waiting<string | Halt> {
    const failure = options.resumeFrom && (yield* mismatch(scope, path));
    if (!failure || !MOVED.includes((failure.error as { kind: string }).kind)) return path;
    const listing = new Task<string[]>(scope);
    listing.start(files.rotated(path));
    for (const file of (yield* awaited(() => listing.take())) as string[]) {
      if (!(yield* mismatch(scope, file))) return file;
    }
    return failure;
  }

  return (scope) => {
    const finding = firstFile(scope);
    let log: Log;
    let file: Cursor | undefined;
    const nextFile = (resumes: boolean): Cursor =>
      branch(
        records(() => log(onRead), resumes),
        scope,
      );

    const next = (): unknown => {
      if (!file) {
        const first = finding.next().value;
        if (isHalt(first)) return first;
        log = files.follow(scope, path, first, name, options);
        file = nextFile(true);
      }
      for (;;) {
        const pulled = file.next();
        if (!isHalt(pulled) || pulled.reason !== 'end') return pulled;
        file = nextFile(false);
      }
    };
    return { next, mark: () => file?.mark?.() };
  };
}
