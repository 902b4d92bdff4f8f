import { isResult, messageOf, misuse, type Mark } from '@seq/core/engine';
import type { RowError } from '../../errors.js';
import { Batch } from '../../import/batch.js';
import { PLAIN_NUMBER, type Binding } from './backend.js';
import { keptColumns, sameColumns, type KeptRange } from './kept-columns.js';
import type { InsertPlan } from './plan.js';
import { isRecord, storable } from './values.js';
import { formIn, mayBeBytes, WrittenBytes, type ColumnKind } from './written-bytes.js';

/** A batch is sent early when its text and bytes pass this size. */
const MAX_SIZE = 4 * 1024 * 1024;
/** No table has more columns, so no row can add more parameters. */
const MAX_COLUMNS = 4096;

/** In place of a value: the row lacks this key, and the column gets its default. */
export const ABSENT: unique symbol = Symbol('absent');

type Row = Record<string, unknown>;
type Settings = Pick<
  InsertPlan,
  'batchSize' | 'columns' | 'defaults' | 'onConflict' | 'onRejected'
>;

interface BatchReuse {
  readonly previous: ValueBatch | undefined;
  /** A batch that has been released. */
  readonly spare: ValueBatch | undefined;
  readonly multiple: number;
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

/** A batch whose values are copied out of its rows, in the order of the columns. */
export class ValueBatch extends Batch {
  values: unknown[];
  /** Empty until a row has named them. */
  columns: readonly string[] = [];
  /** The column of the value that has caused the flaw. */
  flawedColumn: string | undefined;
  /** Whether some value is `ABSENT`. */
  sparse = false;
  /** Whether some value is an array or `WrittenBytes`, whose form depends on its column's type. */
  ambiguous = false;
  /** The most rows in one `INSERT`. */
  statementRows = 0;
  /** There are several only if an upsert's rows differ in the columns that they leave as stored. */
  readonly keptRanges: KeptRange[] = [];

  // Copied out of the plan, whose shape V8 makes anew for each import. Read for every row, it would
  // have each import throw away the code that the last one compiled.
  /** Only `onRejected` gets the row itself, and what is kept must survive collections. */
  readonly #keepsRows: boolean;
  readonly #defaults: boolean;
  readonly #upserts: boolean;
  readonly #binding: Binding;
  /** Any row may add a column. */
  readonly #grows: boolean;
  readonly #multiple: number;
  #size = 0;

  /** It has the columns of the `previous` batch, and room for `multiple` statements' worth of rows. */
  constructor(settings: Settings, binding: Binding, { previous, spare, multiple }: BatchReuse) {
    super(settings.batchSize, spare);
    this.#keepsRows = !!settings.onRejected;
    this.#defaults = settings.defaults;
    this.#upserts = typeof settings.onConflict === 'object';
    this.#binding = binding;
    this.#multiple = multiple;
    this.#grows = settings.defaults && !settings.columns;
    this.#name(previous?.columns ?? settings.columns ?? []);
    this.values = spare?.values ?? [];
  }

  override dropUnfinished(): void {
    super.dropUnfinished(this.count - (this.count % this.statementRows));
  }

  /** The values of a range of rows. */
  valuesOf(from: number, to: number): unknown[] {
    const { values, columns } = this;
    const [start, end] = [from * columns.length, to * columns.length];
    return end - start === values.length ? values : values.slice(start, end);
  }

  override add(row: unknown, mark: Mark | undefined): boolean {
    if (typeof row !== 'object' || !row || isResult(row)) refuseRow(row);
    const index = this.count;
    super.add(this.#keepsRows ? row : undefined, mark);
    if (this.#upserts) this.#keep(keptColumns(row, mark), index);
    if (!this.#copyInOrder(row as Row, index)) this.flaw = this.#copyAny(row, index, mark);
    return this.count < this.statementRows * this.#multiple && this.#size < MAX_SIZE && !this.flaw;
  }

  override release(): void {
    super.release();
    this.values.fill(undefined);
  }

  #keep(columns: readonly string[], start: number): void {
    const last = this.keptRanges.at(-1);
    if (!last || !sameColumns(last.columns, columns)) this.keptRanges.push({ start, columns });
  }

  #name(columns: readonly string[]): void {
    this.columns = columns;
    const parameters = this.#binding.maxParameters - (this.#grows ? MAX_COLUMNS : 0);
    this.statementRows = Math.min(this.batchSize, Math.floor(parameters / columns.length));
  }

  /** Nearly every row has just the columns as its keys, in order, and `for…in` reads those fastest. */
  #copyInOrder(row: Row, index: number): boolean {
    const { columns, values } = this;
    const start = index * columns.length;
    let size = 0;
    let column = 0;
    for (const key in row) {
      if (key !== columns[column]) return false;
      const value = row[key];
      if (typeof value === 'string' && !mayBeBytes(value)) {
        size += value.length;
        values[start + column] = value;
      } else if (
        typeof value === 'boolean' ||
        (typeof value === 'number' && Math.abs(value) < PLAIN_NUMBER)
      ) {
        values[start + column] = value;
      } else if (this.#put(start + column, value)) return false;
      column++;
    }
    this.#size += size;
    return column > 0 && column === columns.length;
  }

  #copyAny(row: object, index: number, mark: Mark | undefined): RowError | undefined {
    if (!Array.isArray(row) && !isRecord(row)) refuseRow(row);
    const values = Array.isArray(row) ? this.#byPlace(row) : this.#byName(row as Row, index, mark);
    if (!Array.isArray(values)) return values;
    const { columns } = this;
    for (const [i, column] of columns.entries()) {
      const reason = this.#put(index * columns.length + i, values[i]);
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
    this.values = rows.flat();
    this.sparse ||= count > 0;
    this.#name([...this.columns, ...extra]);
  }

  #byPlace(row: unknown[]): unknown[] | RowError {
    const { columns } = this;
    if (!columns.length) misuse('insertRows', 'the option columns for a row that is an array', row);
    return row.length > columns.length ? unknownColumn(`value ${row.length}`, columns) : row;
  }

  /** Stores any value, or says why it cannot be sent. */
  #put(place: number, given: unknown): string | undefined {
    if (given === undefined && this.#defaults) {
      this.values[place] = ABSENT;
      this.sparse = true;
      return undefined;
    }
    let value;
    try {
      value = storable(given);
      if (value instanceof WrittenBytes) this.#size += value.text.length;
      else value = this.#binding.encode?.(value) ?? value;
    } catch (error) {
      return messageOf(error);
    }
    if (typeof value === 'string') this.#size += value.length;
    else if (ArrayBuffer.isView(value)) this.#size += value.byteLength;
    else this.ambiguous ||= Array.isArray(value) || value instanceof WrittenBytes;
    this.values[place] = value;
    return undefined;
  }

  /** Gives each ambiguous value its form, now that the kinds of the columns are known. */
  resolve(kinds: readonly ColumnKind[]): void {
    const { values } = this;
    for (let i = this.sound * kinds.length; i--;) {
      values[i] = formIn(kinds[i % kinds.length], values[i]);
    }
    this.ambiguous = false;
  }
}
