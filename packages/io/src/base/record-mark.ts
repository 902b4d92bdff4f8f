import type { Mark } from '@seq/core/engine';

/** A record as the file had it, without its final line end. */
export type Original =
  | { readonly kind: 'text'; readonly text: string }
  /** The record could not be decoded. The bytes are in the file's own encoding. */
  | { readonly kind: 'bytes'; readonly bytes: Uint8Array }
  /** The record was over `maxRecordBytes`, and was never held. */
  | { readonly kind: 'too-long' };

/** What a copy says in place of a record that was too long. */
export const TOO_LONG_NOTE = 'too long to keep';

/** What stands around and between records that are not lines. */
export interface Enclosure {
  readonly opening: string;
  readonly separator: string;
  readonly closing: string;
}

/** Tries out how a copy of some records will be read, where that depends on guesses. */
export interface Rehearsal {
  /** A line that the reader passes over, and which shows that the copy is UTF-8. It may be empty. */
  readonly fence: string;
  /** Whether the next record would join an earlier one without the `fence`. It must see every record. */
  needsFence(record: string): boolean;
  /** Takes the next piece of the copy below its header, and the text of the record in it. */
  add(bytes: Uint8Array, record: string): void;
  /** The line that must stand above the header, or `''` if none. It is `undefined` while that is open. */
  declaration(ended: boolean): string | undefined;
}

/** What the records of one run share. */
export interface RecordFile {
  /** What a UTF-8 copy must start with, if the same options are to read it. */
  readonly preamble: string;
  /** The text of the CSV header row, without its line end, if the file has one. */
  readonly header: string | undefined;
  readonly enclosure: Enclosure | undefined;
  /** The user named no `encoding`, so that of a copy will be guessed. */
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
