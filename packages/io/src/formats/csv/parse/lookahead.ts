import type { Halt } from '@seq/core/engine';
import { concat } from '../../../platform/bytes.js';
import { Block } from '../../../text/block.js';
import type { LineScanner } from '../../../text/line-scanner.js';
import { CellList } from './cell-list.js';
import type { Dialect } from './dialect.js';
import { isUnfinished, type Ending, type Splitter, type Unfinished } from './splitter.js';
import { splitterOf } from './splitters.js';

/**
 * One search for the end of a row that spans lines. It remembers how each line on its way ended.
 */
class Search {
  readonly lines: LineScanner;

  /** How each line ended, up to the current line. */
  #endings: Ending[];
  readonly #splitter: Splitter;
  #block: Block | undefined;

  constructor(leader: LineScanner, dialect: Dialect, from: Unfinished) {
    this.lines = leader.fork();
    this.#splitter = splitterOf(new CellList(), dialect);
    this.#endings = [from];
  }

  get ending(): Ending {
    return this.#endings.at(-1) as Ending;
  }

  endingOf(line: number): Ending | undefined {
    return this.#endings[this.#endings.length - 1 - (this.lines.line - line)];
  }

  advance(from: Unfinished): Halt | undefined {
    const { lines } = this;
    const splitter = this.#splitter;
    const halt = lines.scan();
    if (halt) return halt;
    if (this.#block !== lines.block) splitter.reset((this.#block = lines.block).text);
    this.#endings.push(splitter.resume(lines.start, lines.end, from));
    return undefined;
  }

  forgetBefore(line: number): void {
    const needed = this.lines.line - line + 1;
    if (needed * 2 < this.#endings.length) this.#endings = this.#endings.slice(-needed);
  }
}

/**
 * Finds the end of a row that goes on past its first line, without moving `leader`, the reader's
 * own scanner. How a line ends depends only on the state in which it is entered, not on where its
 * row began. So when a row fails, and a later row enters a line in the same state, the earlier
 * search is taken up where it stopped. A file full of bad quotes thus takes linear time.
 */
export class Lookahead {
  /** The line at which the last search stopped. */
  reached: LineScanner;

  #searches: Search[] = [];
  readonly #leader: LineScanner;
  readonly #dialect: Dialect;

  constructor(leader: LineScanner, dialect: Dialect) {
    this.#leader = leader;
    this.#dialect = dialect;
    this.reached = leader;
  }

  /**
   * How the row that starts on the leader's line ends. A row longer than `maxRecordBytes` gives
   * `from` back.
   */
  search(from: Unfinished): Ending | Halt {
    const leader = this.#leader;
    const limit = leader.block.offsetOf(leader.start) + leader.feed.options.maxRecordBytes;
    this.#searches = this.#searches.filter(({ lines }) => lines.line >= leader.line);
    for (const search of this.#searches) search.forgetBefore(leader.line);
    let search = this.#passing(leader.line, from) ?? this.#begin(from);
    for (;;) {
      const { lines, ending } = search;
      const further = this.#passing(lines.line, ending, lines.line + 1);
      if (further) {
        search = further;
        continue;
      }
      this.reached = lines;
      if (lines.block.fault === 'record-too-long' || lines.block.offsetOf(lines.end) > limit) {
        return from;
      }
      if (!isUnfinished(ending)) return ending;
      const halt = search.advance(ending);
      if (halt) return halt;
    }
  }

  /**
   * An earlier search that found this `ending` for `line`, and has read at least to the line
   * `least`.
   */
  #passing(line: number, ending: Ending, least = line): Search | undefined {
    return this.#searches.find((one) => one.lines.line >= least && one.endingOf(line) === ending);
  }

  #begin(from: Unfinished): Search {
    const search = new Search(this.#leader, this.#dialect, from);
    this.#searches.push(search);
    return search;
  }

  /** The row that `search` found whole, as a block of its own. */
  join(): Block {
    const leader = this.#leader;
    const lines = this.reached;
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
