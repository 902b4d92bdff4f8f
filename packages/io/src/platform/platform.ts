import type { CloseOptions } from '@seq/core';
import type { Halt, Scope } from '@seq/core/engine';
import type { Bytes, OnRead, Pull } from './bytes.js';
import type { Log } from './log.js';
import type { OnBroken, Sink } from './sink.js';

/** Conversions between bytes and text. A byte-order mark is a character like any other. */
export interface TextTools {
  readonly isAscii: (bytes: Uint8Array) => boolean;
  readonly isUtf8: (bytes: Uint8Array) => boolean;
  /** One character for each byte. */
  readonly decodeLatin1: (bytes: Uint8Array) => string;
  /** `undefined` if any byte is invalid. */
  readonly decodeUtf8: (bytes: Uint8Array) => string | undefined;
  readonly encodeUtf8: (text: string) => Uint8Array;
  readonly utf8Length: (text: string) => number;
}

export interface FileStatus {
  readonly dev: number;
  readonly ino: number;
  readonly size: number;
  isFile(): boolean;
  isDirectory(): boolean;
}

export interface FileSystem {
  pathOfUrl(url: string | URL): string;
  /** `undefined` if there is no such file. */
  status(path: string): Promise<FileStatus | undefined>;
  /** Whether writing to both paths would replace one file twice. It need not exist yet. */
  isSameFile(first: string, second: string): boolean;
  /**
   * The real path of the file that a write to `path` replaces, or `undefined` for a device or a
   * pipe.
   */
  replacedAt(path: string): string | undefined;
  read(scope: Scope, path: string, name: string, onRead: OnRead, options: CloseOptions): Bytes;
  follow(scope: Scope, path: string, name: string, options: CloseOptions): Log;
  /** Compresses if the path ends in `.gz`. */
  write(path: string, onBroken: OnBroken): Promise<Sink>;
}

/** Makes the fatal error for gzip data that is, for instance, `'cut short'`. */
export type GzipFailure = (fault: string, fields?: object) => Halt;

export type Compiled = (...values: unknown[]) => unknown;

/** All that io needs of its runtime beyond the web's standards. What a runtime lacks is absent. */
export interface Platform extends TextTools {
  /** Uninitialised bytes. Under Node they are a `Buffer`, whose `indexOf` is faster. */
  readonly allocate: (length: number) => Uint8Array;
  /** In hex. Text is hashed as UTF-8. */
  readonly sha256: (data: Uint8Array | string) => string;
  /** Inflates gzip data: `first`, and then what `pull` gives. */
  readonly inflate: (scope: Scope, first: Uint8Array, pull: Pull, failure: GzipFailure) => Pull;
  /** Makes a function of source text. Gives `undefined` if the process forbids that. */
  readonly compile?: (parameters: readonly string[], body: string) => Compiled | undefined;
  readonly files?: FileSystem;
  /** If it `ends` the stream on success, it destroys it on failure. */
  readonly nodeStreamSink?: (stream: object, ends: boolean, onBroken: OnBroken) => Sink;
}
