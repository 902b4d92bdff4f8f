import type { Mark } from '@seq/core/engine';

/** A record as the file had it, without its final line end. */
export type Original =
  | { readonly kind: 'text'; readonly text: string }
  /** The record could not be decoded. The bytes are in the file's own encoding. */
  | { readonly kind: 'bytes'; readonly bytes: Uint8Array }
  /** The record was over `maxRecordBytes`, and was never held. */
  | { readonly kind: 'too-long' };

/** What stands around and between records that are not lines. */
export interface Enclosure {
  readonly opening: string;
  readonly separator: string;
  readonly closing: string;
}

/** What the records of one run share. */
export interface RecordFile {
  /** What a UTF-8 copy must start with, if the same options are to read it. */
  readonly preamble: string;
  /** The text of the CSV header row, without its line end, if the file has one. */
  readonly header: string | undefined;
  readonly enclosure: Enclosure | undefined;
}

/** The mark of a record that a file reader gave, good or bad. */
export interface RecordMark extends Mark {
  original(): Original;
  file(): RecordFile;
}

export function isRecordMark(mark: Mark | undefined): mark is RecordMark {
  return mark !== undefined && 'original' in mark;
}
