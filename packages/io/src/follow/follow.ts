/**
 * The `follow` option: reads the records of a log's files in turn, and warns of lines that a
 * rotation has lost.
 */
import { branch, isHalt, misuse, resume, Task, warn } from '@seq/core/engine';
import type { Cursor, Halt, Mark, Scope, Source } from '@seq/core/engine';
import { gunzipped } from '../bytes/gunzip.js';
import { pathOf } from '../bytes/input.js';
import { quoted, sourceFailure } from '../errors/failure.js';
import type { Bytes } from '../platform/bytes.js';
import { fileSystem } from '../platform/files.js';
import type { Log, Resumption } from '../platform/log.js';
import type { ReadPlan } from '../read/reader.js';
import { runReader } from '../read/run.js';
import type { FileCheckpoint } from '../resume/stored.js';
import { Feed } from '../text/feed.js';
import { soughtBy } from './checkpoint.js';
import { withoutHole } from './hole.js';

const CANNOT_RESUME = {
  gone: 'the file has changed since the checkpoint was made, and no file beside it is the one that was being read: start again without the checkpoint',
  behind:
    'the log has been rotated more than once since the checkpoint was made: read the rotated files, the oldest with the checkpoint, and then follow the log without it',
};
const PREFER_RENAMING = 'to lose none, rotate the log by renaming it';

function feedOf({ name, settings }: ReadPlan, scope: Scope, bytes: Bytes): Feed {
  return new Feed(name, gunzipped(scope, name, withoutHole(bytes)), settings);
}

/** The records of one file of the log. */
function recordsOf(plan: ReadPlan, scope: Scope, feed: Feed, from?: FileCheckpoint): Cursor {
  // The checkpoint's size is not checked again. A copy may be shorter than the file was, and the
  // search for the file has allowed for that.
  const start = { checkpoint: from && { ...from, size: null }, shard: undefined };
  // A file's bytes end only once it is finished, so a last line that is delivered is whole.
  return runReader(scope, feed, plan.format, start, { ...plan.options, lastLine: 'final' });
}

/** Warns of what a file that has ended is known to have lost. */
function warnOfLoss({ name, info, heldBack }: Feed): void {
  const { truncation } = info;
  if (truncation?.lostBytes) {
    warn(
      `${name}: lines were lost, since the log was truncated and at least ${truncation.lostBytes} unread bytes are in no copy: ${PREFER_RENAMING}`,
    );
  } else if (heldBack && truncation) {
    warn(`${name}: a line was lost, since the log was truncated within it: ${PREFER_RENAMING}`);
  } else if (heldBack) {
    warn(`${name}: a line was lost, since a rotated file ends within it and lastLine is "hold"`);
  }
}

/** One run over a log: the records of each of its files in turn. */
class LogRun {
  readonly #plan: ReadPlan;
  readonly #scope: Scope;
  readonly #log: Log;
  readonly #starting: Task<Resumption>;
  #feed: Feed | undefined;
  #records: Cursor | undefined;
  /**
   * The log was truncated in the middle of a line, so the current file may start with the rest of
   * that line.
   */
  #startsTorn = false;

  constructor(plan: ReadPlan, scope: Scope, log: Log) {
    this.#plan = plan;
    this.#scope = scope;
    this.#log = log;
    this.#starting = new Task(scope);
  }

  next(): unknown {
    for (;;) {
      const records = this.#records ?? this.#start();
      if (isHalt(records)) return records;
      const pulled = records.next();
      if (!isHalt(pulled) || pulled.reason === 'error') {
        if (!this.#startsTorn || !this.#dropTornLine()) return pulled;
      } else if (pulled.reason === 'end') this.#openNextFile();
      else return pulled;
    }
  }

  mark(): Mark | undefined {
    return this.#records?.mark?.();
  }

  #start(): Cursor | Halt {
    const plan = this.#plan;
    const { checkpoint, name } = plan;
    const silent = { ...plan, options: { ...plan.options, onDetect: undefined } };
    const trial =
      (open: (scope: Scope) => Bytes): Source =>
      (scope) =>
        recordsOf(silent, scope, feedOf(plan, scope, open(scope)), checkpoint);
    const resumption = this.#starting.poll(() =>
      this.#log.start(checkpoint && soughtBy(checkpoint, trial)),
    );
    if (isHalt(resumption)) return resumption;
    if (resumption === 'found') return this.#openNextFile(checkpoint);
    if (resumption !== 'after-copy') {
      return sourceFailure('file-changed', name, CANNOT_RESUME[resumption]);
    }
    warn(
      `${name}: lines may be lost, since the log was truncated and its copy ends before the checkpoint: ${PREFER_RENAMING}`,
    );
    resume(this.#scope, checkpoint);
    return this.#openNextFile();
  }

  #openNextFile(from?: FileCheckpoint): Cursor {
    const plan = this.#plan;
    if (this.#feed) {
      warnOfLoss(this.#feed);
      this.#startsTorn = this.#feed.heldBack && !!this.#feed.info.truncation?.endIsKnown;
    }
    const records: Source = (scope) => {
      this.#feed = feedOf(plan, scope, this.#log.nextFile(plan.onRead));
      return recordsOf(plan, scope, this.#feed, from);
    };
    return (this.#records = branch(records, this.#scope));
  }

  /**
   * Says whether to drop the file's first record, and warns if so. It is dropped only if it is on
   * line 1.
   */
  #dropTornLine(): boolean {
    this.#startsTorn = false;
    const { line, raw = '' } = this.mark()?.position() ?? {};
    if (line !== 1) return false;
    const reason = 'it may be the rest of the line within which the log was truncated';
    warn(`${this.#plan.name}: the first line, ${quoted(raw)}, is left out, since ${reason}`);
    return true;
  }
}

/** Reads each file that stands at a path in turn, and never ends. */
export function following(plan: ReadPlan): Source {
  const { source, name, options } = plan;
  const { caller } = plan.format;
  const path = pathOf(caller, source) ?? misuse(`${caller} follow`, 'a path to follow', source);
  if (options.shard) misuse(`${caller} follow`, 'no shard, which has an end', options.shard);
  const files = fileSystem(caller);
  return (scope) => {
    const run = new LogRun(plan, scope, files.follow(scope, path, name, options));
    return { next: () => run.next(), mark: () => run.mark() };
  };
}
