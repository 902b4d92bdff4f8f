import type { CloseOptions } from '@seq/core';
import { has, misuse, type Scope } from '@seq/core/engine';
import { asBytes, type Bytes, type OnRead } from '../platform/bytes.js';
import { fileSystem } from '../platform/files.js';
import { blobBytes, isBlob, nameOfBlob, type BlobLike } from './blob.js';
import { gunzipped } from './gunzip.js';
import { memoryBytes } from './memory.js';
import { isResponse, nameOfResponse, responseBytes, type ResponseLike } from './response.js';
import { announceInput } from '../base/inputs.js';
import { pathOfStream, streamBytes } from './stream.js';

/** What a reader reads: a path, a file URL, bytes, a `Blob` or `File`, a `Response`, or a stream of bytes or strings. */
export type ReadSource =
  | string
  | URL
  | Uint8Array
  | ArrayBuffer
  | BlobLike
  | ResponseLike
  | AsyncIterable<Uint8Array | string>
  | { getReader(): { read(): Promise<{ done: boolean; value?: Uint8Array | string }> } };

/** A source that has been checked and named, but not opened. */
export interface Input {
  readonly name: string;
  open(scope: Scope, onRead: OnRead): Bytes;
}

interface InputOptions extends CloseOptions {
  readonly name?: string | undefined;
}

const INSTEAD = 'pass a File, a Blob, a Response, bytes or a stream';

/** Goes by the tag, since `instanceof` fails for a buffer from another realm. */
function isAnyArrayBuffer(value: unknown): value is ArrayBufferLike {
  return /^\[object (Shared)?ArrayBuffer]$/.test(Object.prototype.toString.call(value));
}

/** The path that `source` stands for, if it is a path or a file URL. */
export function pathOf(caller: string, source: unknown): string | undefined {
  if (typeof source !== 'string' && !(source instanceof URL)) return undefined;
  const text = String(source);
  if (text.startsWith('file://')) return fileSystem(caller, INSTEAD).pathOfUrl(text);
  if (source instanceof URL || /^https?:\/\//.test(text)) {
    return misuse(caller, 'a file URL (for any other, pass the Response of a fetch)', text);
  }
  return text;
}

function storedInput(caller: string, source: unknown, options: InputOptions): Input {
  const path = pathOf(caller, source);
  if (path !== undefined) {
    const { name = path } = options;
    const files = fileSystem(caller, INSTEAD);
    return {
      name,
      open(scope, onRead) {
        announceInput(scope, path);
        return files.read(scope, path, name, onRead, options);
      },
    };
  }
  const bytes = isAnyArrayBuffer(source) ? new Uint8Array(source) : source;
  if (ArrayBuffer.isView(bytes)) {
    const { name = '<bytes>' } = options;
    return { name, open: (scope, onRead) => memoryBytes(scope, asBytes(bytes), onRead) };
  }
  if (isBlob(source)) {
    const { name = nameOfBlob(source) } = options;
    return { name, open: (scope, onRead) => blobBytes(scope, source, name, onRead) };
  }
  if (isResponse(source)) {
    const { name = nameOfResponse(source) } = options;
    return { name, open: (scope, onRead) => responseBytes(scope, source, name, onRead, options) };
  }
  if (has(source, Symbol.asyncIterator) || has(source, 'getReader')) {
    const stream = source as AsyncIterable<unknown> & { fd?: unknown };
    const own = stream.fd === 0 ? '<stdin>' : '<stream>';
    const { name = pathOfStream(stream) ?? own } = options;
    return {
      name,
      open(scope, onRead) {
        announceInput(scope, pathOfStream(stream));
        return streamBytes(scope, stream, name, onRead, options);
      },
    };
  }
  return misuse(
    caller,
    'a path, a file URL, bytes, a Blob, a Response or an async iterable',
    source,
  );
}

export function inputOf(caller: string, source: ReadSource, options: InputOptions): Input {
  const stored = storedInput(caller, source, options);
  const { name } = stored;
  return { name, open: (scope, onRead) => gunzipped(scope, name, stored.open(scope, onRead)) };
}

/** The stream in `source`, which must be closed if the reader is dropped unread. */
export function streamOf(source: ReadSource): unknown {
  return isResponse(source) ? source.body : source;
}
