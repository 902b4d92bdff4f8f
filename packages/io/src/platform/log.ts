import type { Halt, Scope } from '@seq/core/engine';
import type { Bytes, OnRead } from './bytes.js';

/** What tells a file of a log from another that starts with the same lines. */
export type LogStamp = {
  /** In decimal. The device is left out, since its number may change with a reboot. */
  readonly inode: string;
  /** When the file was last written, in milliseconds by the file system's clock. */
  readonly modified: number;
  /** The file is a copy, made before the log was truncated. */
  readonly copied: boolean;
};

/** What a checkpoint knows of its file, by which that file is sought among the rotated files. */
export interface Sought {
  /** Absent unless the checkpoint is of a followed log. */
  readonly stamp: LogStamp | undefined;
  /** The file had at least this many bytes, counted after inflating. */
  readonly size: number;
  /** Whether the first bytes of a file are those that the checkpoint's run had seen. */
  startsAlike(opening: Uint8Array): boolean;
  /** Whether these bytes have the checkpoint's record at its place. */
  hasRecord(open: (scope: Scope) => Bytes): Promise<boolean>;
}

/** Where a log goes on from a checkpoint. */
export type Resumption =
  /** The checkpoint's file was found, and is read first. */
  | 'found'
  /**
   * The log was truncated, and its copy ends before the checkpoint. Reading starts with the file
   * after the copy.
   */
  | 'after-copy'
  /** No file is the checkpoint's. */
  | 'gone'
  /** The checkpoint's file is there, but a later file has been rotated too. */
  | 'behind';

/** A followed log: the files that stand at one path in turn, as it is rotated. */
export interface Log {
  /** Must come first. Without a checkpoint, the first file is the file at the path. */
  start(sought: Sought | undefined): Promise<Resumption | Halt>;
  /** The bytes of the next file. They end when it has been rotated away or truncated. */
  nextFile(onRead: OnRead): Bytes;
}
