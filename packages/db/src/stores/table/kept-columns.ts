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
const MOST_WARNINGS = 100;
const warnOnce = onceWarner(MOST_WARNINGS);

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

/**
 * Warns if a step may have given an absent field a wholly new name. Such a column cannot be told
 * from one that the step has computed, so it is overwritten.
 */
function warnOfRenamed(row: Row, field: AbsentField): void {
  const column = Object.keys(row).find((key) => !field.isField(key) && isUnfilled(row[key], field));
  if (column === undefined) return;
  warnOnce(
    `insertRows: the file has no column for ${JSON.stringify(field.key)}. If a step has renamed that field to ${JSON.stringify(column)}, the upsert overwrites its stored values: give the field its column's name and use \`from\`, or list the columns to overwrite in \`update\``,
  );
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
  { update }: Upsert,
): readonly string[] {
  const absent = absentAt(mark);
  if (!absent) return NONE;
  const row: Row = Array.isArray(given)
    ? Object.fromEntries(columns.map((column, place) => [column, given[place]]))
    : (given as Row);
  const kept: string[] = [];
  for (const field of absent) {
    const key = field.keyIn(row);
    if (key === undefined && !update) warnOfRenamed(row, field);
    if (key === undefined || isUnfilled(row[key], field)) kept.push(key ?? field.key);
  }
  return kept;
}

export function sameColumns(a: readonly string[], b: readonly string[]): boolean {
  return a === b || (a.length === b.length && a.every((column, place) => column === b[place]));
}
