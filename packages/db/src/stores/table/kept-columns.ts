/*
 * Finds the columns that an upsert must leave as they are stored, since the row's file lacks them.
 */
import { onceWarner, type AbsentField, type Mark } from '@seq/core/engine';
import type { Upsert } from './options.js';

type Row = Record<string, unknown>;

/** Consecutive rows of a batch for which an upsert leaves the same columns as they are stored. */
export interface KeptRange {
  readonly start: number;
  readonly columns: readonly string[];
}

const NONE: readonly string[] = [];
const ADVICE =
  "a step may have made it from that field. To keep the stored values, let the field pass unchanged under its column's name, or say which columns to overwrite with `update`";
const MOST_WARNINGS = 100;
const warnOnce = onceWarner(MOST_WARNINGS);

/** Whether an upsert's options have it overwrite this column. */
export function overwrites({ key, update }: Upsert, column: string): boolean {
  return update?.includes(column) ?? !key.includes(column);
}

/** A schema copies a default that is a list or an object for each row, so those are compared by content. */
function isSame(value: unknown, standIn: unknown): boolean {
  if (!value || !standIn || typeof value !== 'object' || typeof standIn !== 'object') {
    return Object.is(value, standIn);
  }
  if (value instanceof Date) return standIn instanceof Date && +value === +standIn;
  const entries = Object.entries(value);
  return (
    Object.getPrototypeOf(value) === Object.getPrototypeOf(standIn) &&
    entries.length === Object.keys(standIn).length &&
    entries.every(([key, item]) => isSame(item, (standIn as Row)[key]))
  );
}

function isUnfilled(value: unknown, { standIn }: AbsentField): boolean {
  return value === null || value === undefined || isSame(value, standIn);
}

function warnOfOverwrite(field: AbsentField, column: string): void {
  warnOnce(
    `insertRows: the file has no column for "${field.key}", but the upsert overwrites "${column}"`,
    () => ADVICE,
  );
}

/**
 * Which of the `added` columns may be an absent field under a wholly new name. Such a column
 * cannot be told from a column that a step has computed, so it only leads to a warning.
 */
function renamedTo(
  row: Row,
  field: AbsentField,
  added: readonly string[],
  { update }: Upsert,
): string | undefined {
  const unfilled = added.find((column) => isUnfilled(row[column], field));
  // A field that the row did have may also have been converted, so any added column may hold it.
  return unfilled ?? (field.standIn === undefined || update ? undefined : added[0]);
}

/**
 * A row that was made from a group of records counts as coming from the file of the group's first
 * record.
 */
function absentAt(mark: Mark | undefined): Mark['absent'] {
  return mark && (mark.absent ?? absentAt(mark.parts?.[0]));
}

/**
 * The columns for the fields that a row's file lacks, and that no step has filled in since.
 * `columns` names the values of a row that is an array.
 */
export function keptColumns(
  given: object,
  mark: Mark | undefined,
  columns: readonly string[],
  upsert: Upsert,
): readonly string[] {
  const absent = absentAt(mark);
  if (!absent?.[0]) return NONE;
  const row: Row = Array.isArray(given)
    ? Object.fromEntries(columns.map((column, place) => [column, given[place]]))
    : (given as Row);
  const keys = absent[0].matchKeys(row);
  const added = keys.added.filter((column) => overwrites(upsert, column));
  const kept: string[] = [];
  for (const field of absent) {
    const key = keys.keyOf(field.key);
    if (key === undefined) {
      kept.push(field.key);
      const renamed = renamedTo(row, field, added, upsert);
      if (renamed !== undefined) warnOfOverwrite(field, renamed);
    } else if (isUnfilled(row[key], field)) kept.push(key);
    else if (!upsert.update && overwrites(upsert, key)) warnOfOverwrite(field, key);
  }
  return kept;
}

export function sameColumns(a: readonly string[], b: readonly string[]): boolean {
  return a === b || (a.length === b.length && a.every((column, place) => column === b[place]));
}
