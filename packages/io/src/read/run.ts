import type { Checkpoint } from '@seq/core';
import {
  END,
  halt,
  isHalt,
  libraryError,
  resume,
  serializable,
  WAIT,
  type Cursor,
  type Halt,
  type Scope,
} from '@seq/core/engine';
import { detected } from '../base/detected.js';
import type { Reporter } from '../errors/reporter.js';
import { headDigest, placeOf } from '../resume/place.js';
import { checkStart, moveToStart, type Start } from '../resume/start.js';
import { rangeOf, type FileCheckpoint } from '../resume/stored.js';
import type { Feed } from '../text/feed.js';
import type { Span } from '../text/line-scanner.js';
import { awaited, type Waiting } from '../base/waiting.js';
import type { Format, Opened } from './format.js';
import { FileMark, type Origin } from './mark.js';
import type { ReadOptions } from './options.js';

/**
 * Adds a position to the feed's `unknown-encoding` error, since the feed does not count records.
 */
export function withPosition(failure: Halt, feed: Feed, record: number): Halt {
  const error = failure.error as { kind: string } | undefined;
  if (error?.kind === 'unknown-encoding') {
    Object.assign(error, { at: { source: feed.name, record, line: feed.endLine } });
  }
  return failure;
}

/**
 * What a UTF-8 copy needs at its top to be read with the same options: a byte-order mark to
 * override `encoding`, blank lines for `skipLines` to skip, and the format's declarations.
 */
function preambleOf({ options }: Feed, { scanner, declarations }: Opened): () => string {
  const bom = options.encoding && options.encoding !== 'utf-8' ? '\ufeff' : '';
  const skipped = '\n'.repeat(Math.min(options.skipLines, scanner.lines.line));
  return () => bom + skipped + (declarations?.() ?? '');
}

/** One run of a reader: it opens the format, moves to the start, and then gives record after record. */
class ReaderRun implements Reporter {
  record = 0;

  readonly #opening: Waiting<Halt | undefined> = this.#open();
  #opened: Opened | undefined;
  #origin!: Origin;
  #lastLine: number | undefined;
  readonly #scope: Scope;
  readonly #feed: Feed;
  readonly #format: Format;
  readonly #start: Start;
  readonly #options: ReadOptions<never>;

  constructor(scope: Scope, feed: Feed, format: Format, start: Start, options: ReadOptions<never>) {
    this.#scope = scope;
    this.#feed = feed;
    this.#format = format;
    this.#start = start;
    this.#options = options;
  }

  next(): unknown {
    const opened = this.#opened;
    const scope = this.#scope;
    const lastLine = this.#lastLine;
    if (!opened) {
      const stopped = this.#opening.next().value;
      return stopped ? withPosition(stopped, this.#feed, 1) : this.next();
    }
    if (scope.pace.rests(scope.wake)) return WAIT;
    const { scanner } = opened;
    do {
      const stopped = scanner.scan();
      if (stopped) return withPosition(stopped, this.#feed, this.record + 1);
      if (lastLine !== undefined && scanner.line > lastLine) return END;
    } while (opened.skipsBlanks && scanner.isBlank());
    this.record++;
    return scanner.block.fault ? this.#unreadable() : opened.parse();
  }

  mark(): FileMark {
    return new FileMark(this.#origin, (this.#opened as Opened).scanner, this.record);
  }

  fail(kind: string, message: string, fields?: object): Halt {
    const mark = this.mark();
    const error = { kind, message, at: mark.position(), ...fields };
    // The `fields` may hold the error of a column's own function, which may be any value.
    return halt('error', fields ? serializable(error) : error, mark);
  }

  stop(kind: string, message: string, fields?: object): Halt {
    const mark = this.mark();
    return halt('fatal', libraryError({ kind, message, at: mark.position(), ...fields }), mark);
  }

  #unreadable(): Halt {
    const { fault, codec } = this.mark().block;
    if (fault === 'invalid-bytes') {
      const message = `the record has bytes that are not valid ${codec.name}: mend it, or pass the file's \`encoding\``;
      return this.fail(fault, message);
    }
    const other = (this.record === 1 && this.#format.ifFirstTooLong) || '';
    const message = `the record is longer than ${this.#feed.options.maxRecordBytes} bytes: raise \`maxRecordBytes\` to read it${other}`;
    return this.fail('record-too-long', message);
  }

  *#open(): Waiting<Halt | undefined> {
    const feed = this.#feed;
    const start = this.#start;
    const failure = (yield* feed.open()) ?? (yield* checkStart(feed, start));
    if (failure) return failure;
    const opened = yield* this.#format.open(feed, this, start);
    if (isHalt(opened)) return opened;
    const before = yield* moveToStart(opened, start);
    if (isHalt(before)) return before;
    if (start.shard && start.shard.line > start.shard.lastLine) return END;
    if (this.#options.onDetect) yield* this.#announce(opened);

    const checkpoint = (span: Span, record: number): Checkpoint =>
      this.#checkpoint(opened, span, record);
    const preamble = preambleOf(feed, opened);
    this.#origin = {
      source: feed.name,
      get preamble() {
        return preamble();
      },
      header: opened.header,
      enclosure: opened.enclosure,
      guessesEncoding: !feed.options.encoding,
      rehearse: opened.rehearse,
      absent: opened.absent,
      checkpoint: this.#scope.checkpoints ? checkpoint : undefined,
    };
    this.record = before;
    this.#lastLine = start.shard?.lastLine;
    this.#opened = opened;
    return undefined;
  }

  *#announce({ scanner, announce }: Opened): Waiting<void> {
    const { encoding, info } = this.#feed;
    // Reads the first block before the first report, since that block may settle the encoding.
    const probe = scanner.lines.fork();
    yield* awaited(() => probe.scan());
    let reported: string | undefined = undefined;
    let ofFormat = {};
    const report = (): void => {
      const own = { encoding: detected(encoding.codec.name, encoding.given), gzip: !!info.gzip };
      const detection = { ...own, ...ofFormat };
      const json = JSON.stringify(detection);
      if (json === reported) return;
      reported = json;
      this.#options.onDetect?.(detection as never);
    };
    announce?.((detection) => {
      ofFormat = detection;
      report();
    });
    encoding.onGuess = report;
    report();
  }

  #checkpoint({ remember }: Opened, span: Span, record: number): FileCheckpoint {
    const { shard } = this.#start;
    const { log } = this.#feed.info;
    const passed = !span.block.unterminated || !!shard || this.#options.lastLine === 'final';
    return {
      kind: this.#format.kind,
      version: 1,
      ...placeOf(this.#feed, span, passed),
      record,
      passed,
      ...(remember?.(span.line) ?? { delimiter: null }),
      shard: rangeOf(shard),
      ...(log && { log: { ...log.stamp, opening: headDigest(log.opening, Infinity) } }),
    };
  }
}

export function runReader(...args: ConstructorParameters<typeof ReaderRun>): Cursor {
  const [scope, , , start] = args;
  resume(scope, start.checkpoint);
  const run = new ReaderRun(...args);
  return { next: () => run.next(), mark: () => run.mark() };
}
