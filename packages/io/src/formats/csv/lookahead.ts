import type { Halt } from '@seq/core/engine';
import { concat } from '../../platform/bytes.js';
import { Block } from '../../text/block.js';
import type { LineScanner } from '../../text/line-scanner.js';
import { Splitter, type Dialect, type Ending } from './splitter.js';

/**
 * Follows a quote past the end of its line, to where its row ends.
 *
 * What a line does to an open quote does not depend on which row opened it. So when a row fails and
 * one of its later lines opens a quote again, the search goes on where it stood, and a file full of
 * bad quotes still takes linear time.
 */
export class Lookahead {
  readonly lines: LineScanner;

  private readonly splitter: Splitter;
  private block: Block | undefined;
  private ending: Ending = 'open';

  constructor(
    private readonly leader: LineScanner,
    dialect: Dialect,
  ) {
    this.lines = leader.fork();
    this.splitter = new Splitter(dialect);
  }

  /** How the row ends that is open at the end of the leader's line. It is `'open'` if too long. */
  search(): Ending | Halt {
    const { lines, leader, splitter } = this;
    if (lines.line <= leader.line) {
      lines.moveTo(leader);
      this.ending = 'open';
    }
    const limit = leader.block.offsetOf(leader.start) + leader.feed.options.maxRecordBytes;
    while (lines.block.fault !== 'record-too-long' && lines.block.offsetOf(lines.end) <= limit) {
      if (this.ending !== 'open') return this.ending;
      const halt = lines.scan();
      if (halt) return halt;
      if (this.block !== lines.block) splitter.reset((this.block = lines.block).text);
      this.ending = splitter.resume(lines.start, lines.end);
    }
    return 'open';
  }

  /** The row that `search` found whole, as a block of its own. */
  join(): Block {
    const { leader, lines } = this;
    const parts: [Block, number, number][] = [];
    for (let number = leader.number; number <= lines.number; number++) {
      const block = leader.feed.kept(number) as Block;
      const start = number === leader.number ? leader.start : 0;
      parts.push([block, start, number === lines.number ? lines.end : block.text.length]);
    }
    const text = parts.map(([block, start, end]) => block.text.slice(start, end)).join('');
    const fault = parts.find(([block]) => block.fault)?.[0].fault;
    const bytes = fault && concat(parts.map(([block, ...range]) => block.bytesOf(...range)));
    const offset = leader.block.offsetOf(leader.start);
    const { codec, unterminated } = lines.block;
    const size = lines.block.offsetOf(lines.end) - offset;
    return new Block(text, offset, size, codec, unterminated, fault, bytes);
  }
}
