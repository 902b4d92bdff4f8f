import { END, has, isHalt, Task, type Halt, type Scope } from '@seq/core/engine';
import { readFailure } from '../errors/failure.js';
import { CHUNK_BYTES, type Bytes, type OnRead } from '../platform/bytes.js';

/** A `Blob` or a `File`. */
export type BlobLike = {
  readonly size: number;
  slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> };
};

export function isBlob(source: unknown): source is BlobLike {
  return has(source, 'slice') && has(source, 'arrayBuffer');
}

export function nameOfBlob(blob: BlobLike): string {
  return 'name' in blob && typeof blob.name === 'string' && blob.name ? blob.name : '<blob>';
}

/**
 * Reads a blob in slices, so that it can seek. The next slice loads while the current slice is
 * parsed.
 */
export function blobBytes(scope: Scope, blob: BlobLike, name: string, onRead: OnRead): Bytes {
  const { size } = blob;
  const task = new Task<Uint8Array>(scope);
  let position = 0;
  let ahead: Promise<Uint8Array | Halt> | undefined = undefined;

  const read = async (from: number): Promise<Uint8Array | Halt> => {
    // Even an empty blob is read once, since a `File` that has been deleted fails only when it is
    // read.
    if (from && from >= size) return END;
    try {
      const slice = blob.slice(from, Math.min(from + CHUNK_BYTES, size));
      const chunk = new Uint8Array(await slice.arrayBuffer());
      if (chunk.length) return chunk;
      return size ? readFailure(name, new Error('it is shorter than its size')) : END;
    } catch (cause) {
      return readFailure(name, cause);
    }
  };

  return {
    info: { size },
    next() {
      if (!task.active) return task.start(ahead ?? read(position));
      const chunk = task.take();
      if (isHalt(chunk)) return chunk;
      position += chunk.length;
      ahead = read(position);
      onRead(position, size);
      return chunk;
    },
    seek(offset) {
      position = offset;
      ahead = undefined;
      return true;
    },
  };
}
