/* Writes the SQL of an import: quoted names, conflict clauses and `INSERT` statements. */
import type { Target } from './backend.js';
import type { Upsert } from './options.js';
import { overwrites } from './kept-columns.js';
import { ABSENT } from './row-buffer.js';
import type { ValueBatch } from './value-batch.js';
import { Cache } from './cache.js';

/** Quotes a name, whatever it holds. */
export function quote(name: string, mark = '"'): string {
  // The protocols take a NUL for the end of the statement's text.
  if (name.includes('\0')) throw new Error(`the name ${JSON.stringify(name)} holds a NUL`);
  return mark + name.replaceAll(mark, mark + mark) + mark;
}

export function qualified(table: readonly string[], mark?: string): string {
  return table.map((part) => quote(part, mark)).join('.');
}

/** The table and its list of columns. */
export function tableWithColumns({ table, columns }: Target, mark?: string): string {
  return `${qualified(table, mark)} (${columns.map((name) => quote(name, mark)).join()})`;
}

/** The columns that a conflicting row overwrites. With none, that row is skipped. */
export function overwritten({ columns, onConflict, defaults, kept }: Target): readonly string[] {
  if (typeof onConflict !== 'object') return [];
  const { update } = onConflict;
  const absent = update?.find((column) => !columns.includes(column) && !kept?.includes(column));
  if (absent !== undefined && !defaults) {
    throw new Error(
      `onConflict would erase ${JSON.stringify(absent)}, which is outside the columns (${columns.join(', ')}): drop it from update, or give it in the rows`,
    );
  }
  const wanted = columns.filter((column) => overwrites(onConflict, column));
  return wanted.filter((column) => !kept?.includes(column));
}

/** Names the unique index of an upsert. */
function conflictTarget({ key, where }: Upsert): string {
  const columns = `(${key.map((column) => quote(column)).join()})`;
  // The condition may end in a `--` comment, which would swallow the bracket without the line
  // break.
  return where === undefined ? columns : `${columns} WHERE (${where}\n)`;
}

/** The `ON CONFLICT` clause of PostgreSQL and SQLite. */
export function conflictClause({ onConflict }: Target, updates: readonly string[]): string {
  if (onConflict === 'error') return '';
  const key = onConflict === 'ignore' ? '' : conflictTarget(onConflict);
  const assignments = updates.map((c) => `${quote(c)} = excluded.${quote(c)}`).join();
  return ` ON CONFLICT ${key} DO ${assignments ? `UPDATE SET ${assignments}` : 'NOTHING'}`;
}

/** How a database writes an `INSERT`. */
export interface Syntax {
  readonly quoteChar: string;
  /** The placeholder with this number, counted from 1. */
  readonly placeholder: (n: number) => string;
  /** What stands between the columns and `VALUES`. */
  readonly modifier?: string;
  /** Whether `DEFAULT` can stand for a value. If not, a row that lacks one goes alone. */
  readonly hasDefault: boolean;
  /** Further columns, each with the literal that every row gives it. */
  readonly constants?: Readonly<Record<string, string>>;
  readonly conflictClause: (target: Target, updates: readonly string[]) => string;
}

/** One `INSERT` with its parameters. */
export interface Insert {
  readonly sql: string;
  readonly values: unknown[];
  /** The index of the first row that it does not hold. */
  readonly next: number;
  /** Whether a conflicting row overwrites anything. */
  readonly updates: boolean;
}

/** Writes the statements for one target. */
export class InsertBuilder {
  readonly #target: Target;
  readonly #syntax: Syntax;
  readonly #updates: readonly string[];
  readonly #texts = new Cache((count: number) => this.#text(count, this.#target, this.#updates));

  constructor(target: Target, syntax: Syntax) {
    this.#target = target;
    this.#syntax = syntax;
    this.#updates = overwritten(target);
  }

  /** The statement for a range of rows, or for as many of them as can share one. */
  build(batch: ValueBatch, from: number, to: number): Insert {
    const values = batch.valuesOf(from, to);
    if (batch.sparse && values.includes(ABSENT)) return this.#sparse(batch, from, to);
    return { sql: this.#texts.get(to - from), values, next: to, updates: !!this.#updates.length };
  }

  #sparse(batch: ValueBatch, from: number, to: number): Insert {
    const target = this.#target;
    const { columns } = target;
    const present = (row: number, names: readonly string[]): string[] => {
      const values = names.length ? batch.valuesOf(row, row + 1) : [];
      return names.filter((name) => values[columns.indexOf(name)] !== ABSENT);
    };
    const updates = present(from, this.#updates);
    const sameUpdates = (row: number): boolean =>
      present(row, this.#updates).join('\0') === updates.join('\0');

    let next = from + 1;
    while (this.#syntax.hasDefault && next < to && sameUpdates(next)) next++;
    const given = batch.valuesOf(from, next);
    const sql = this.#syntax.hasDefault
      ? this.#text(next - from, target, updates, given)
      : this.#text(1, { ...target, columns: present(from, columns) }, updates);
    return {
      sql,
      values: given.filter((value) => value !== ABSENT),
      next,
      updates: !!updates.length,
    };
  }

  #text(count: number, target: Target, updates: readonly string[], given?: unknown[]): string {
    const { quoteChar, placeholder, modifier = '', constants = {}, conflictClause } = this.#syntax;
    if (!target.columns.length) {
      return `INSERT INTO ${qualified(target.table, quoteChar)} DEFAULT VALUES`;
    }
    let place = 0;
    let n = 0;
    const value = (): string => (given?.[place++] === ABSENT ? 'DEFAULT' : placeholder(++n));
    const tuples = Array.from(
      { length: count },
      () => `(${[...target.columns.map(value), ...Object.values(constants)].join()})`,
    );
    const columns = [...target.columns, ...Object.keys(constants)];
    const head = `INSERT INTO ${tableWithColumns({ ...target, columns }, quoteChar)}${modifier}`;
    return `${head} VALUES ${tuples.join()}${conflictClause(target, updates)}`;
  }
}
