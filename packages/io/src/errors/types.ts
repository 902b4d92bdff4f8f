import type { AbortedError, Position } from '@seq/core';
import type { ValidationError } from '@seq/err';

// These are type aliases because a user's declaration files can inline an alias, but cannot name an
// interface that is not exported.
type AtRecord<Kind extends string> = {
  readonly kind: Kind;
  readonly message: string;
  readonly at: Position;
};

type OfSource<Kind extends string> = {
  readonly kind: Kind;
  readonly message: string;
  /** The file's path, or the stream's name. */
  readonly source: string;
  readonly cause?: unknown;
};

/** A record error of any reader. */
export type LineError = AtRecord<'invalid-bytes'> | AtRecord<'record-too-long'>;

/** A record error of `readJsonLines` and `readJsonArray`. */
export type JsonLineError = LineError | AtRecord<'invalid-json'>;

/** A JSON record has an integer beyond 2⁵³, which a `number` would round. */
export type UnsafeIntegerError = AtRecord<'unsafe-integer'>;

/** A record error of `readCsv`. */
export type CsvRowError =
  | LineError
  | AtRecord<'unclosed-quote'>
  | AtRecord<'text-after-quote'>
  | (AtRecord<'field-count'> & { readonly expected: number; readonly found: number });

/** One cell that its column's type refused. */
export interface BadCell {
  /** The column's key in `columns`. */
  readonly column: string;
  readonly value: string;
  readonly message: string;
  /** The error of a column's own function. */
  readonly cause?: unknown;
}

/** The record error that `columns` adds: all the bad cells of one row. */
export interface CellsError extends AtRecord<'invalid-cells'> {
  readonly cells: readonly BadCell[];
}

/** The record error that `schema` adds: the bad cells of one row, and all that the schema has against it. */
export interface SchemaError extends ValidationError {
  readonly at: Position;
}

/** A fatal error of any reader. */
export type ReadError =
  | OfSource<'file-not-found'>
  | (OfSource<'read-failed'> & {
      /** The HTTP status, if the source is a `Response` that is not ok. */
      readonly status?: number;
    })
  | OfSource<'corrupt-gzip'>
  | OfSource<'not-text'>
  | OfSource<'file-changed'>
  | OfSource<'shard-mismatch'>
  | AtRecord<'unknown-encoding'>
  | AbortedError;

/** A fatal error of `readJsonLines`. */
export type JsonReadError = ReadError | AtRecord<'not-json-lines'>;

/** A fatal error of `readJsonArray`. */
export type JsonArrayReadError = ReadError | OfSource<'not-json-array'> | AtRecord<'corrupt-json'>;

/** A fatal error of `readCsv`. */
export type CsvReadError =
  | ReadError
  | OfSource<'ambiguous-delimiter'>
  | OfSource<'invalid-header'>
  | (OfSource<'duplicate-headers'> & { readonly names: readonly string[] })
  | (OfSource<'missing-columns'> & {
      readonly missing: readonly string[];
      readonly found: readonly string[];
    })
  | (AtRecord<'ambiguous-value'> & { readonly column: string; readonly value: string })
  | (AtRecord<'column-failed'> & { readonly column: string; readonly cause: unknown });

/** The error of `splitFile`. */
export type SplitError = ReadError | OfSource<'ambiguous-delimiter'> | OfSource<'not-splittable'>;
