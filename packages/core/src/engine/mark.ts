/** Where a record came from. Numbers count from 1. */
export interface Position {
  /** The file's path, or a name for the stream or the query. */
  readonly source: string;
  /** The record's number, bad records counted. */
  readonly record: number;
  /** The physical line on which the record starts. */
  readonly line?: number;
  /** The record's text. */
  readonly raw?: string;
}

/** A small JSON value from which a source goes on. Store it whole, and pass it as `resumeFrom`. */
export interface Checkpoint {
  /** Which source wrote it. */
  readonly kind: string;
  /** The version of that source's format. */
  readonly version: number;
  readonly [field: string]: unknown;
}

/** One record's origin. It is cheap to make, stays valid for good, and does its work when asked. */
export interface Mark {
  position(): Position | undefined;
  /** The point just after the record. A source offers it only if its scope has `checkpoints`. */
  checkpoint?(): Checkpoint | undefined;
  /** For a value that was made of several records, the origin of each. */
  readonly parts?: readonly (Mark | undefined)[] | undefined;
  /** The value of each part, by which `flatten` can tell that a group is unchanged. */
  readonly values?: readonly unknown[] | undefined;
  /** The parts are together only for speed, so an error here counts once for each of them. */
  readonly isBatch?: boolean | undefined;
  /** All the keys that rows like this may have, if `value` is the source's own and leaves some out. */
  keysOf?(value: unknown): readonly string[] | undefined;
  /** The fields that the record's source has no column for. */
  readonly absent?: readonly AbsentField[] | undefined;
}

/** A field that a source lacks, and the value that its rows hold instead. */
export interface AbsentField {
  readonly key: string;
  readonly standIn: unknown;
  /** Matches a row's keys with all the source's fields, so one call serves every absent field. */
  readonly matchKeys: (row: object) => MatchedKeys;
}

export interface MatchedKeys {
  /** The row's key for a field, which a step may have respelt, as `userId` to `user_id`. */
  readonly keyOf: (field: string) => string | undefined;
  /** The keys that spell no field of the source. */
  readonly added: readonly string[];
}
