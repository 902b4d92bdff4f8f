import { END, isHalt, WAIT, type Halt } from '@seq/core/engine';
import type { Rehearsal } from '../../../base/record-mark.js';
import type { Waiting } from '../../../base/waiting.js';
import {
  settleConventions,
  type Settled,
  type SettledColumns,
} from '../../../columns/conventions.js';
import { concat } from '../../../platform/bytes.js';
import { platform } from '../../../platform/index.js';
import { Feed } from '../../../text/feed.js';
import { CellList } from '../parse/cell-list.js';
import { fenceLine } from '../parse/fence.js';
import type { Ending } from '../parse/splitter.js';
import { splitterOf } from '../parse/splitters.js';
import type { CsvPlan } from '../plan.js';
import { openRows, type Header } from '../table/header.js';
import { layoutOf, type Layout } from '../table/layout.js';
import { isReordered } from '../table/second-table.js';
import { sampledTable } from '../table/shapes.js';
import { openTable, type Table } from '../table/table.js';
import { PROOFS, type Proof } from './evidence.js';
import { guessesMuch, readsUnder, sameColumns, type ReadSource } from './joined-sources.js';
import { changesCells, readingLine, twoReadingsIn, type Reading } from './reading.js';

/** A table whose opening has been read. */
export interface Guessed {
  readonly table: Table;
  readonly header: Header | undefined;
  readonly layout: Layout;
  readonly settled: SettledColumns;
}

const OF_ESCAPES: readonly Proof[] = ['backslashes', 'controls'];

function readingOf({ table, layout, settled }: Guessed, plan: CsvPlan): Reading {
  const { evidence, sepLine } = table;
  const { dialect } = evidence;
  const { given } = plan;
  const guessesEscapes = evidence.guessesEscapes(dialect);
  return {
    delimiter: given.delimiter === undefined && !sepLine ? dialect.delimiter : undefined,
    quoting: {
      quote: evidence.guessesSingleQuotes(dialect) ? "'" : '"',
      escape: guessesEscapes && dialect.escape,
      spaceAroundQuotes: given.spaceAroundQuotes === undefined && dialect.spaceAroundQuotes,
    },
    proofs: PROOFS.filter(
      (proof) => evidence.proves(proof) && (guessesEscapes || !OF_ESCAPES.includes(proof)),
    ),
    trailingDelimiter: plan.trailingDelimiter === undefined && layout.trailingDelimiter,
    width: plan.header || plan.ragged === 'any' ? undefined : layout.width,
    settled,
  };
}

/** Reads a table's opening as `readCsv` does. Gives nothing if that fails. */
function* guess(feed: Feed, plan: CsvPlan): Waiting<Guessed | undefined> {
  if (yield* feed.open()) return undefined;
  const table = yield* openTable(feed, plan, { checkpoint: undefined, shard: undefined });
  if (isHalt(table)) return undefined;
  const header = yield* openRows(table, { rows: 0, blanks: 0 }, plan);
  if (isHalt(header)) return undefined;
  const layout = yield* layoutOf(table, plan, header);
  const { columns } = plan;
  if (!columns) return { table, header, layout, settled: {} };
  const sampled = sampledTable(table, layout, columns);
  if (isHalt(sampled)) return undefined;
  return { table, header, layout, settled: yield* settleConventions(sampled, columns) };
}

/**
 * Whether a column's conventions are the defaults, a decimal point and the year first. Those need
 * no evidence unless a cell has two readings.
 */
function isOrdinary(settled: Settled): boolean {
  return Object.values(settled).every((value) => value === '.' || value === 'ymd');
}

/**
 * Reads a rejects file, while it is written, as its next import will. If that import would guess
 * otherwise than the import of the source did, the file needs a `# read as:` line.
 */
export class CsvRehearsal implements Rehearsal {
  readonly #source: Guessed;
  readonly #plan: CsvPlan;
  readonly #guessing: Waiting<Guessed | undefined>;
  #outcome: IteratorResult<unknown, Guessed | undefined> | undefined;
  #unread: Uint8Array[];
  #ended = false;
  #hasQuote = false;
  #hasTwoReadings = false;
  /**
   * Some reject ends in an extra empty field. If the user deleted the other rejects,
   * `trailingDelimiter` would be guessed, and would hide that fault.
   */
  #endsInDelimiter = false;
  /** An earlier record has left a quote open, and no record since has had a quote. */
  #isOpen = false;
  /** What a `separator` has declared for this source, if its table is not the first in the file. */
  #declared: ReadSource | undefined;
  /** A second table follows, whose rows must have no say in how this table is read. */
  #isFollowed = false;

  constructor(source: Guessed, plan: CsvPlan) {
    this.#source = source;
    this.#plan = plan;
    const { table, header } = source;
    const opening = platform.encodeUtf8(table.sepLine + (header ? `${header.text}\n` : ''));
    this.#unread = opening.length ? [opening] : [];
    const { name, options } = table.scanner.lines.feed;
    const next = (): Uint8Array | Halt =>
      this.#unread.length ? concat(this.#unread.splice(0)) : this.#ended ? END : WAIT;
    // A source with a size has its quoting judged before the first record, as the saved file will.
    const bytes = { next, seek: () => false, info: { size: 0 } };
    const settings = { ...options, encoding: 'utf-8', skipLines: 0, growing: false };
    this.#guessing = guess(new Feed(name, bytes, settings), plan);
  }

  get fence(): string {
    const { quote } = this.#source.table.evidence.dialect;
    return quote ? fenceLine(quote) : '';
  }

  needsFence(record: string): boolean {
    const { dialect } = this.#source.table.evidence;
    if (!dialect.quote || !record.includes(dialect.quote)) return false;
    const splitter = splitterOf(new CellList(), dialect);
    const endingOf = (split: () => Ending): Ending => (splitter.reset(record), split());
    const continued = this.#isOpen
      ? endingOf(() => splitter.resume(0, record.length, 'open'))
      : 'broken';
    this.#isOpen = endingOf(() => splitter.split(0, record.length)) === 'open';
    return continued !== 'broken';
  }

  add(bytes: Uint8Array, record: string): void {
    const { table, layout } = this.#source;
    const { dialect } = table.evidence;
    if (!this.#outcome?.done) this.#unread.push(bytes);
    this.#hasQuote ||= !!dialect.quote && record.includes(dialect.quote);
    this.#hasTwoReadings ||= twoReadingsIn(record).length > 0;
    if (layout.trailingDelimiter || !record.trimEnd().endsWith(dialect.delimiter.trim())) return;
    const cells = new CellList();
    const splitter = splitterOf(cells, dialect);
    splitter.reset(record);
    const isWhole = splitter.split(0, record.length) === 'whole';
    this.#endsInDelimiter ||=
      isWhole && cells.count === layout.fullWidth + 1 && cells.isVoid(layout.fullWidth);
  }

  declaration(ended: boolean): string | undefined {
    this.#ended = ended;
    if (!this.#outcome?.done) this.#outcome = this.#guessing.next();
    // The quoting of a streamed source may be guessed only after its first rejects, so wait for it.
    if (!this.#outcome.done || !(ended || this.#source.table.evidence.settled)) return undefined;
    const reading = readingOf(this.#source, this.#plan);
    const copy = this.#outcome.value;
    const isAlike = !!copy && !this.#isFollowed && this.#readsAlike(reading, copy);
    return isAlike ? '' : readingLine(reading);
  }

  separator(next: Rehearsal, record: string): string {
    if (!(next instanceof CsvRehearsal) || (next === this && !this.#declared)) return '';
    const [above, below] = [this.#declared ?? this.#asRead(), next.#asRead()];
    const fits = readsUnder(below, above, record);
    if (fits && sameColumns(below, above)) return '';

    next.#declared = below;
    const fence = this.#isOpen ? this.fence : '';
    this.#isOpen = false;
    const { header, table } = next.#source;
    const headerLine = header ? `${header.text}\n` : '';
    // With `columns`, the reader sees by itself that such a header opens a second table.
    const showsItself =
      !!this.#plan.columns &&
      isReordered(this.#source.header?.text ?? '', header?.text ?? '', below.delimiter);
    const { skipLines } = table.scanner.lines.feed.options;
    if (fits && showsItself && !guessesMuch(below.reading) && !skipLines) return fence + headerLine;
    this.#isFollowed = true;
    // A `sep=` line is not repeated, so this line must name the delimiter.
    const delimiter = below.plan.given.delimiter === undefined ? below.delimiter : undefined;
    // Once the file is split here, `skipLines` passes over all of these lines but the last.
    const lines = readingLine({ ...below.reading, delimiter }).repeat(skipLines + 1);
    return fence + lines + headerLine;
  }

  #asRead(): ReadSource {
    const [source, plan] = [this.#source, this.#plan];
    const { delimiter } = source.table.evidence.dialect;
    return { plan, layout: source.layout, delimiter, reading: readingOf(source, plan) };
  }

  #readsAlike(source: Reading, copy: Guessed): boolean {
    const plan = this.#plan;
    const own = readingOf(copy, plan);
    const { spaceAroundQuotes } = source.quoting;
    // Single quotes and escapes are always declared, since mending the rejects may remove the rows
    // from which they would be guessed.
    if (changesCells(source) || changesCells(own)) return false;
    if (this.#endsInDelimiter && plan.header && plan.trailingDelimiter === undefined) return false;

    const mayHaveTwoReadings = this.#hasTwoReadings || !this.#ended;
    const isSettledAlike = ([key, settled]: [string, Settled]): boolean => {
      const found = own.settled[key] ?? {};
      // Mending one row must not change how a cell with two readings is read in another.
      if (mayHaveTwoReadings && (settled.decimal || settled.dateOrder)) return false;
      if (JSON.stringify(found) === JSON.stringify(settled)) return true;
      return !Object.keys(found).length && isOrdinary(settled);
    };
    return (
      own.delimiter === source.delimiter &&
      (!copy.header || copy.header.line === (copy.table.sepLine ? 2 : 1)) &&
      own.trailingDelimiter === source.trailingDelimiter &&
      own.width === source.width &&
      (own.quoting.spaceAroundQuotes === spaceAroundQuotes || (this.#ended && !this.#hasQuote)) &&
      (!copy.table.evidence.needed || own.proofs.join() === source.proofs.join()) &&
      Object.entries(source.settled).every(isSettledAlike)
    );
  }
}
