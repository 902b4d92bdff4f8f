import type { Halt } from '@seq/core/engine';
import { isBlank, NO_BLOCK, type LineScanner, type Scanner } from '../../text/line-scanner.js';
import { Lookahead } from './lookahead.js';
import { Splitter, type Dialect } from './splitter.js';

/** What is wrong with a row's quoting. Such a row is only its first line. */
export type Flaw = 'unclosed' | 'overlong' | 'broken' | 'broken-later';

/** Walks the rows of a CSV. */
export class RowScanner implements Scanner {
  block = NO_BLOCK;
  start = 0;
  end = 0;
  line = 0;
  flaw: Flaw | undefined;
  readonly splitter: Splitter;
  lookahead: Lookahead | undefined;

  /** The current line ended within quotes, and the rest of its row has not come yet. */
  private unfinished = false;
  private readonly delimiterCode: number;

  constructor(
    readonly lines: LineScanner,
    readonly dialect: Dialect,
  ) {
    this.splitter = new Splitter(dialect);
    this.delimiterCode = dialect.delimiter.charCodeAt(0);
  }

  scan(): Halt | undefined {
    if (this.unfinished) return this.finish();
    const { lines, splitter } = this;
    const halt = lines.scan();
    if (halt) return halt;
    if (this.block !== lines.block) splitter.reset((this.block = lines.block).text);
    this.line = lines.line;
    const ending = splitter.split((this.start = lines.start), (this.end = lines.end));
    if (ending === 'open') return this.finish();
    this.flaw = ending === 'whole' ? undefined : ending;
    return undefined;
  }

  isBlank(): boolean {
    return isBlank(this, this.delimiterCode);
  }

  holdsBack(): boolean {
    return this.unfinished || this.lines.holdsBack();
  }

  /** Whether the row's cells can be trusted. */
  isSound(): boolean {
    return !this.flaw && !this.block.fault;
  }

  fork(): RowScanner {
    return new RowScanner(this.lines.fork(), this.dialect);
  }

  private finish(): Halt | undefined {
    const { lines, splitter } = this;
    const lookahead = (this.lookahead ??= new Lookahead(lines, this.dialect));
    const ending = lookahead.search();
    this.unfinished = true;
    if (ending === 'whole') {
      const block = (this.block = lookahead.join());
      splitter.reset(block.text);
      splitter.split((this.start = 0), (this.end = block.text.length));
      lines.moveTo(lookahead.lines);
      this.flaw = undefined;
    } else if (typeof ending === 'string') {
      this.flaw = ending === 'open' ? 'overlong' : 'broken-later';
    } else if (ending.reason !== 'end' || lines.feed.options.growing) return ending;
    else this.flaw = 'unclosed';
    this.unfinished = false;
    return undefined;
  }
}
