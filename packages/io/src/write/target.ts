import { has, misuse } from '@seq/core/engine';
import { fileSystem } from '../platform/files.js';
import { platform } from '../platform/index.js';
import type { FileStatus, FileSystem } from '../platform/platform.js';
import type { Destination, OnBroken, Sink } from '../platform/sink.js';
import { webStreamSink } from './web-stream-sink.js';

/** A Node stream, described by its shape so that a program for browsers needs no types of Node. */
type NodeStream = {
  write(chunk: Uint8Array): boolean;
  end(): unknown;
  on(event: never, listener: never): unknown;
};

/** Where a writer writes: a path, a file URL, a Node stream or a web stream. */
export type WriteTarget = string | URL | NodeStream | WritableStream<Uint8Array>;

export function statIfAny(path: string): Promise<FileStatus | undefined> {
  return fileSystem(path).status(path);
}

export function pathDestination(
  name: string,
  target: unknown,
  expected = 'a path or a file URL',
): Destination {
  const files = (): FileSystem => fileSystem(name, 'write to a WritableStream');
  const isUrl = target instanceof URL && target.protocol === 'file:';
  const path = isUrl ? files().pathOfUrl(target) : target;
  if (typeof path !== 'string' || !path) return misuse(name, expected, target);
  const system = files();
  return { name: path, open: (onBroken) => system.write(path, onBroken) };
}

function isNodeStream(target: unknown): target is object {
  return has(target, 'write') && has(target, 'end') && has(target, 'on');
}

export function destinationOf(name: string, target: WriteTarget, end = true): Destination {
  const stream = (open: (onBroken: OnBroken) => Sink): Destination => ({
    name: 'the stream',
    given: true,
    open: (onBroken) => Promise.resolve(open(onBroken)),
  });
  if (has(target, 'getWriter')) return stream((onBroken) => webStreamSink(target, end, onBroken));
  const { nodeStreamSink } = platform;
  if (nodeStreamSink && isNodeStream(target)) {
    return stream((onBroken) => nodeStreamSink(target, end, onBroken));
  }
  return pathDestination(name, target, 'a path, a file URL or a writable stream');
}
