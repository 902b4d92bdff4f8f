/** Describes the fields that a file has no column for, so that an upsert can find them in a row. */
import type { AbsentField, MatchedKeys } from '@seq/core/engine';
import { OMITTED, type Column } from './column.js';
import { withoutPunctuation } from './headers.js';

/** Rows have few different keys. The limit is for a step that makes keys out of data. */
const MOST_KEPT_KEYS = 4096;

/** Makes the function that gives the field which a key spells, whatever its case and punctuation. */
function fieldFinder(columns: readonly Column[]): (key: string) => string | undefined {
  const fields = new Map(columns.map(({ key }) => [withoutPunctuation(key), key]));
  const known = new Map<string, string | undefined>(columns.map(({ key }) => [key, key]));
  return (key) => {
    if (known.has(key)) return known.get(key);
    const field = fields.get(withoutPunctuation(key));
    if (known.size < MOST_KEPT_KEYS) known.set(key, field);
    return field;
  };
}

export function absentFields(absent: readonly Column[], all: readonly Column[]): AbsentField[] {
  const fieldOf = fieldFinder(all);
  const matchKeys = (row: object): MatchedKeys => {
    const respelt = new Map<string, string>();
    const added: string[] = [];
    for (const key of Object.keys(row)) {
      const field = fieldOf(key);
      if (field === undefined) added.push(key);
      else if (field !== key && !respelt.has(field)) respelt.set(field, key);
    }
    return { keyOf: (field) => (Object.hasOwn(row, field) ? field : respelt.get(field)), added };
  };
  return absent.map(({ key, ifAbsent }) => ({
    key,
    standIn: ifAbsent?.value === OMITTED ? undefined : ifAbsent?.value,
    matchKeys,
  }));
}
