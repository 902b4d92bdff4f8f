import { END, WAIT, type Halt } from '@seq/core/engine';
import {
  isBlank,
  NO_BLOCK,
  textOf,
  type LineScanner,
  type Scanner,
} from '../../../text/line-scanner.js';
import { CellList } from './cell-list.js';
import type { Dialect, DialectSource } from './dialect.js';
import { isFence, READING_PREFIX } from './fence.js';
import { Lookahead } from './lookahead.js';
import { isUnfinished, type Splitter, type Unfinished } from './splitter.js';
import { splitterOf } from './splitters.js';

/**
 * What is wrong with a row's quoting. A flawed row is cut to its first line, and reading goes on
 * with the next line.
 */
export type QuotingFlaw = 'unclosed' | 'continued' | 'overlong' | 'broken' | 'broken-later';

/** Whether the table ends before this row. */
export type IsStop = (row: RowScanner) => boolean;

/** Walks the rows of a CSV. */
export class RowScanner implements Scanner {
  block = NO_BLOCK;
  start = 0;
  end = 0;
  line = 0;
  flaw: QuotingFlaw | undefined;
  /**
   * The current line is a comment or a fence, and has no cells. `step` stops on such lines, and
   * `scan` skips them.
   */
  isComment = false;
  /** The table has ended before the current row, as `isStop` says. */
  stopped = false;
  readonly cells = new CellList();
  dialect: Dialect;
  lookahead: Lookahead | undefined;

  #splitter: Splitter;
  /**
   * How the current line left its row unfinished, while the scanner waits for the rest of the row.
   */
  #unfinished: Unfinished | undefined;
  /** The next row may have another dialect. */
  #unsettled = true;
  readonly #source: DialectSource;
  readonly #comment: string | undefined;
  readonly #delimiterCode: number;

  constructor(
    readonly lines: LineScanner,
    source: DialectSource,
    public isStop?: IsStop,
  ) {
    const { dialect } = source;
    this.#source = source;
    this.dialect = dialect;
    this.#splitter = splitterOf(this.cells, dialect);
    this.#comment = dialect.comment;
    this.#delimiterCode = dialect.delimiter.length > 1 ? -1 : dialect.delimiter.charCodeAt(0);
  }

  scan(): Halt | undefined {
    for (;;) {
      const halt = this.step();
      if (halt || !this.isComment) return halt;
    }
  }

  /** Moves to the next row or comment. */
  step(): Halt | undefined {
    if (this.stopped) return END;
    const halt = this.#unfinished ? this.#finish(this.#unfinished) : this.#read();
    if (halt || !this.isStop || this.isComment) return halt;
    this.stopped = this.isStop(this);
    return this.stopped ? END : undefined;
  }

  isBlank(): boolean {
    if (this.#delimiterCode >= 0) return isBlank(this, this.#delimiterCode);
    const { cells } = this;
    if (!this.isSound() || !cells.isVoid(0)) return false;
    return /^[ \t]*$/.test(textOf(this).replaceAll(this.dialect.delimiter, ''));
  }

  holdsBack(): boolean {
    return !!this.#unfinished || this.lines.holdsBack();
  }

  /** Whether the row's cells can be trusted. */
  isSound(): boolean {
    return !this.flaw && !this.block.fault;
  }

  fork(): RowScanner {
    return new RowScanner(this.lines.fork(), this.#source, this.isStop);
  }

  #read(): Halt | undefined {
    if (this.#unsettled && !this.#followSource()) return WAIT;
    const { lines } = this;
    const splitter = this.#splitter;
    const comment = this.#comment;
    const halt = lines.scan();
    if (halt) return halt;
    if (this.block !== lines.block) splitter.reset((this.block = lines.block).text);
    this.line = lines.line;
    const start = (this.start = lines.start);
    const end = (this.end = lines.end);
    const { text } = this.block;
    this.isComment =
      comment !== undefined &&
      text.startsWith(comment, start) &&
      !text.startsWith(READING_PREFIX, start);
    if (this.isComment) return undefined;
    const ending = splitter.split(start, end);
    if (ending === 'whole') this.flaw = undefined;
    else if (isUnfinished(ending)) return this.#finish(ending);
    else {
      this.flaw = ending;
      this.isComment = isFence(textOf(this));
    }
    return undefined;
  }

  /**
   * Takes the dialect that is right for the next row. Answers `false` if it must wait for more
   * input.
   */
  #followSource(): boolean {
    const source = this.#source;
    const line = this.lines.line + 1;
    if (!source.inspect(line)) return false;
    const dialect = source.dialectAt(line);
    this.#unsettled = !source.settled || dialect !== source.dialect;
    if (dialect === this.dialect) return true;
    this.dialect = dialect;
    this.#splitter = splitterOf(this.cells, dialect);
    this.block = NO_BLOCK;
    this.lookahead = undefined;
    return true;
  }

  #finish(from: Unfinished): Halt | undefined {
    const { lines } = this;
    const splitter = this.#splitter;
    const lookahead = (this.lookahead ??= new Lookahead(lines, this.dialect));
    const ending = lookahead.search(from);
    this.#unfinished = from;
    if (ending === 'whole') {
      const block = (this.block = lookahead.join());
      splitter.reset(block.text);
      splitter.split((this.start = 0), (this.end = block.text.length));
      lines.moveTo(lookahead.reached);
      this.flaw = undefined;
    } else if (typeof ending === 'string') {
      this.flaw = ending === 'broken' ? 'broken-later' : 'overlong';
    } else if (ending.reason !== 'end' || lines.feed.options.growing) return ending;
    else this.flaw = from === 'open' ? 'unclosed' : from;
    this.#unfinished = undefined;
    return undefined;
  }
}
