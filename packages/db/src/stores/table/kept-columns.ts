/*
 * Finds the columns that an upsert must leave as they are stored, since the row's file lacks them.
 */
import type { AbsentField, Mark } from '@seq/core/engine';

/** Consecutive rows of a batch for which an upsert leaves the same columns as they are stored. */
export interface KeptRange {
  readonly start: number;
  readonly columns: readonly string[];
}

const NONE: readonly string[] = [];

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
    entries.every(([key, item]) => isSame(item, (standIn as Record<string, unknown>)[key]))
  );
}

function isUnfilled(row: object, { key, standIn }: AbsentField): boolean {
  const value = (row as Record<string, unknown>)[key] ?? null;
  return value === null || isSame(value, standIn);
}

/**
 * A row that was made from a group of records counts as coming from the file of the group's first
 * record.
 */
function absentAt(mark: Mark | undefined): Mark['absent'] {
  return mark && (mark.absent ?? absentAt(mark.parts?.[0]));
}

/** The fields that a row's file has no column for, and that no step has filled in since. */
export function keptColumns(row: object, mark: Mark | undefined): readonly string[] {
  const absent = absentAt(mark);
  // Nothing tells which values of an array came from which field.
  if (!absent || Array.isArray(row)) return NONE;
  return absent.filter((field) => isUnfilled(row, field)).map(({ key }) => key);
}

export function sameColumns(a: readonly string[], b: readonly string[]): boolean {
  return a === b || (a.length === b.length && a.every((column, place) => column === b[place]));
}
