/**
 * What a reader's marks offer to a rejects file: each record's original text, and what must
 * surround it.
 */
import type { Mark } from '@seq/core/engine';

/** A record as the file had it, without its final line end. */
export type Original =
  | { readonly kind: 'text'; readonly text: string }
  /** The record could not be decoded. The bytes are in the file's own encoding. */
  | { readonly kind: 'bytes'; readonly bytes: Uint8Array }
  /** The record was over `maxRecordBytes`, and was never held. */
  | { readonly kind: 'too-long' };

/** What a rejects file says in place of a record that was too long. */
export const TOO_LONG_NOTE = 'too long to keep';

/**
 * The text before, between and after records that are not lines, such as the elements of a JSON
 * array.
 */
export interface Enclosure {
  readonly opening: string;
  readonly separator: string;
  readonly closing: string;
}

/**
 * Reads a rejects file while it is written, to learn whether the reader would make the same guesses
 * for it as for the source.
 */
export interface Rehearsal {
  /** A line that the reader passes over. It may be empty. */
  readonly fence: string;
  /**
   * Whether this record would be joined to an earlier record unless the `fence` stands before it.
   * Call it for every record, in order.
   */
  needsFence(record: string): boolean;
  /**
   * Takes the next bytes of the rejects file below its header, and the text of the record that they
   * hold.
   */
  add(bytes: Uint8Array, record: string): void;
  /**
   * The line that must stand above the header, or `''` if none is needed. It is `undefined` until
   * that is known.
   */
  declaration(ended: boolean): string | undefined;
  /**
   * The lines that must stand between this source's records and a `record` of `next`, or `''` if
   * that record reads right below them. After such lines, `next` takes the place of this rehearsal.
   */
  separator(next: Rehearsal, record: string): string;
}

/** What the records of one run share. */
export interface RecordFile {
  /** What a UTF-8 copy of some records must start with, so that the same options read it. */
  readonly preamble: string;
  /** The text of the CSV header row, without its line end, if the file has one. */
  readonly header: string | undefined;
  readonly enclosure: Enclosure | undefined;
  /** The user gave no `encoding`, so the encoding of a copy will be guessed. */
  readonly guessesEncoding: boolean;
  readonly rehearse: (() => Rehearsal) | undefined;
}

/** The mark of a record that a file reader gave, good or bad. */
export interface RecordMark extends Mark {
  original(): Original;
  file(): RecordFile;
}

export function isRecordMark(mark: Mark | undefined): mark is RecordMark {
  return mark !== undefined && 'original' in mark;
}
