import { isResult, messageOf, misuse, type Mark } from '@seq/core/engine';
import type { RowError } from '../../errors.js';
import { Batch } from '../../import/batch.js';
import { PLAIN_NUMBER, type Binding } from './backend.js';
import { keptColumns, sameColumns, type KeptRange } from './kept-columns.js';
import type { Upsert } from './options.js';
import type { InsertPlan } from './plan.js';
import { ABSENT, type RowBuffer } from './row-buffer.js';
import { isDataRecord, storable } from './values.js';
import { mayBeBytes, WrittenBytes } from './written-bytes.js';

/** A batch is sent early when its text and bytes pass this size. */
const MAX_SIZE = 4 * 1024 * 1024;
/** No table has more columns, so no row can add more parameters. */
const MAX_COLUMNS = 4096;

type Row = Record<string, unknown>;
type Settings = Pick<
  InsertPlan,
  'batchSize' | 'columns' | 'defaults' | 'flexible' | 'onConflict' | 'onRejected'
>;

interface BatchReuse {
  readonly previous: ValueBatch | undefined;
  /** A batch that has been released. */
  readonly spare: ValueBatch | undefined;
  readonly multiple: number;
  /** It is called only at the first row, by which time the import has its connection. */
  readonly newBuffer: () => RowBuffer;
}

function unknownColumn(what: string, columns: readonly string[]): RowError {
  const message = `${what} is outside the columns (${columns.join(', ')}): drop it from the row, or list it in the option columns`;
  return { kind: 'unknown-column', message };
}

function refuseRow(row: unknown): never {
  return misuse(
    'insertRows',
    'each row to be an array, or an object with the columns as its keys',
    row,
  );
}

/** Whether every driver takes a value as it is. */
function isPlain(value: unknown): boolean {
  if (typeof value === 'string') return !mayBeBytes(value);
  if (typeof value === 'number') return Math.abs(value) < PLAIN_NUMBER;
  return typeof value === 'boolean' || value === null;
}

/** A batch that checks each row as it comes, and hands its values to a buffer in the order of the columns. */
export class ValueBatch extends Batch {
  /** Empty until a row has named them. */
  columns: readonly string[] = [];
  /** The column of the value that has caused the flaw. */
  flawedColumn: string | undefined;
  /** Whether some value is `ABSENT`. */
  sparse = false;
  /** The most rows in one `INSERT`. */
  statementRows = 0;
  /**
   * The ranges of rows for which an upsert keeps the same columns as stored. Most upserts have one
   * range.
   */
  readonly keptRanges: KeptRange[] = [];

  // These settings are read for every row. V8 gives the plan a new shape in each import, so reading
  // them from the plan would make it throw away the code that it compiled for the last import.
  /** Only `onRejected` needs the row itself. Keeping rows alive makes garbage collection slow. */
  readonly #keepsRows: boolean;
  readonly #defaults: boolean;
  readonly #upsert: Upsert | undefined;
  readonly #binding: Binding;
  /** Whether any row may add a column. */
  readonly #grows: boolean;
  /** The most values in one `INSERT`. */
  readonly #parameters: number;
  readonly #multiple: number;
  readonly #newBuffer: () => RowBuffer;
  #buffer: RowBuffer | undefined;
  /** The values of the row that is being added. */
  readonly #row: unknown[] = [];

  /** It has the columns of the `previous` batch, and room for `multiple` statements' worth of rows. */
  constructor(settings: Settings, binding: Binding, reuse: BatchReuse) {
    const { previous, spare, multiple, newBuffer } = reuse;
    super(settings.batchSize, spare);
    this.#keepsRows = !!settings.onRejected;
    this.#defaults = settings.defaults;
    this.#upsert = typeof settings.onConflict === 'object' ? settings.onConflict : undefined;
    this.#binding = binding;
    this.#multiple = multiple;
    this.#grows = settings.defaults && !settings.columns;
    const allowed = binding.maxParameters - (this.#grows ? MAX_COLUMNS : 0);
    this.#parameters = settings.flexible ? (binding.bestParameters ?? allowed) : allowed;
    this.#name(previous?.columns ?? settings.columns ?? []);
    this.#newBuffer = newBuffer;
    this.#buffer = spare && spare.#buffer;
  }

  get buffer(): RowBuffer {
    return (this.#buffer ??= this.#newBuffer());
  }

  override dropUnfinished(): void {
    super.dropUnfinished(this.count - (this.count % this.statementRows));
  }

  /** The values of a range of rows. */
  valuesOf(from: number, to: number): unknown[] {
    return this.buffer.valuesOf(from, to);
  }

  override add(row: unknown, mark: Mark | undefined): boolean {
    if (typeof row !== 'object' || !row || isResult(row)) refuseRow(row);
    const index = this.count;
    super.add(this.#keepsRows ? row : undefined, mark);
    if (this.#upsert) this.#keep(keptColumns(row, mark, this.columns, this.#upsert), index);
    if (!this.#readInOrder(row as Row)) this.flaw = this.#readAny(row, index, mark);
    if (this.flaw) return false;
    const { buffer } = this;
    buffer.add(this.#row);
    return this.count < this.statementRows * this.#multiple && buffer.size < MAX_SIZE;
  }

  /** Fills an empty batch with the rows of one kept range of `source`, which ends at `end`. */
  copyRange(source: ValueBatch, { start, columns }: KeptRange, end: number): void {
    for (let row = start; row < end; row++) this.buffer.add(source.valuesOf(row, row + 1));
    this.count = end - start;
    this.sparse = source.sparse;
    this.keptRanges.push({ start: 0, columns });
  }

  override release(): void {
    super.release();
    this.#buffer?.clear();
  }

  #keep(columns: readonly string[], start: number): void {
    const last = this.keptRanges.at(-1);
    if (!last || !sameColumns(last.columns, columns)) this.keptRanges.push({ start, columns });
  }

  #name(columns: readonly string[]): void {
    this.columns = columns;
    this.statementRows = Math.min(this.batchSize, Math.floor(this.#parameters / columns.length));
  }

  /** Nearly every row has just the columns as its keys, in order, and `for…in` reads those fastest. */
  #readInOrder(row: Row): boolean {
    const { columns } = this;
    let column = 0;
    for (const key in row) {
      if (key !== columns[column]) return false;
      const value = row[key];
      if (isPlain(value)) this.#row[column] = value;
      else if (this.#put(column, value)) return false;
      column++;
    }
    return column > 0 && column === columns.length;
  }

  #readAny(row: object, index: number, mark: Mark | undefined): RowError | undefined {
    if (!Array.isArray(row) && !isDataRecord(row)) refuseRow(row);
    const values = Array.isArray(row) ? this.#byPlace(row) : this.#byName(row as Row, index, mark);
    if (!Array.isArray(values)) return values;
    for (const [i, column] of this.columns.entries()) {
      const reason = this.#put(i, values[i]);
      if (!reason) continue;
      this.flawedColumn = column;
      return { kind: 'rejected-row', message: `${column}: ${reason}` };
    }
    return undefined;
  }

  #byName(row: Row, index: number, mark: Mark | undefined): unknown[] | RowError {
    const keys = Object.keys(row);
    if (!this.columns.length) this.#name(mark?.keysOf?.(row) ?? keys);
    const { columns } = this;
    if (!columns.length) return { kind: 'rejected-row', message: 'the row has no keys' };
    let found = 0;
    const values = columns.map((column) => {
      if (Object.hasOwn(row, column)) found++;
      else if (column in Object.prototype) return undefined;
      return row[column];
    });
    if (found === keys.length) return values;
    const extra = keys.filter((key) => row[key] !== undefined && !columns.includes(key));
    if (!extra.length) return values;
    if (this.#grows && extra.length <= MAX_COLUMNS) {
      this.#widen(extra, index);
      return [...values, ...extra.map((key) => row[key])];
    }
    this.flawedColumn = extra[0];
    return unknownColumn(`the key ${JSON.stringify(extra[0])}`, columns);
  }

  /** Adds columns, which the first `count` rows lack. */
  #widen(extra: readonly string[], count: number): void {
    const padding = extra.map(() => ABSENT);
    const rows = Array.from({ length: count }, (_, i) => [...this.valuesOf(i, i + 1), ...padding]);
    this.buffer.clear();
    for (const row of rows) this.buffer.add(row);
    this.sparse ||= count > 0;
    this.#name([...this.columns, ...extra]);
  }

  #byPlace(row: unknown[]): unknown[] | RowError {
    const { columns } = this;
    if (!columns.length) misuse('insertRows', 'the option columns for a row that is an array', row);
    return row.length > columns.length ? unknownColumn(`value ${row.length}`, columns) : row;
  }

  /** Puts any value into `#row`, or says why it cannot be sent. */
  #put(column: number, given: unknown): string | undefined {
    if (given === undefined && this.#defaults) {
      this.#row[column] = ABSENT;
      this.sparse = true;
      return undefined;
    }
    try {
      const value = storable(given, this.#binding);
      const encoded = value instanceof WrittenBytes ? value : this.#binding.encode?.(value);
      this.#row[column] = encoded ?? value;
      return undefined;
    } catch (error) {
      return messageOf(error);
    }
  }
}
