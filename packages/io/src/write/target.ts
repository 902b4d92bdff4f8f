import { has, misuse } from '@seq/core/engine';
import { createWriteStream, type Stats } from 'node:fs';
import { stat } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { codeOf } from './errors.js';
import { fileSink } from './sinks/file.js';
import { gzipped } from './sinks/gzip.js';
import { nodeStreamSink } from './sinks/node-stream.js';
import type { Destination, OnBroken, Sink } from './sinks/sink.js';
import { webStreamSink } from './sinks/web-stream.js';

/** Where a writer writes: a path, a file URL, a Node stream or a web stream. */
export type WriteTarget = string | URL | NodeJS.WritableStream | WritableStream<Uint8Array>;

/** A name for an open descriptor. The file behind it belongs to whoever opened it. */
const DESCRIPTOR = /^\/(dev\/std(out|err)|(dev|proc\/[^/]+)\/fd\/\d+)$/;

export async function statIfAny(path: string): Promise<Stats | undefined> {
  try {
    return await stat(path);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

async function openPath(path: string, onBroken: OnBroken): Promise<Sink> {
  const old = await statIfAny(path);
  if (old?.isDirectory()) throw Object.assign(new Error(`${path} is a folder`), { code: 'EISDIR' });
  // A device or a pipe is written to, never replaced.
  const sink =
    old && (!old.isFile() || DESCRIPTOR.test(path))
      ? nodeStreamSink(createWriteStream(path, { flags: 'a' }), true, onBroken)
      : await fileSink(path, old);
  return /\.gz$/i.test(path) ? gzipped(sink) : sink;
}

export function pathDestination(
  name: string,
  target: unknown,
  expected = 'a path or a file URL',
): Destination {
  const path =
    target instanceof URL && target.protocol === 'file:' ? fileURLToPath(target) : target;
  if (typeof path !== 'string' || !path) return misuse(name, expected, target);
  return { name: path, open: (onBroken) => openPath(path, onBroken) };
}

function isNodeStream(target: unknown): target is NodeJS.WritableStream {
  return has(target, 'write') && has(target, 'end') && has(target, 'on');
}

export function destinationOf(name: string, target: WriteTarget, end = true): Destination {
  const stream = (open: (onBroken: OnBroken) => Sink): Destination => ({
    name: 'the stream',
    given: true,
    open: (onBroken) => Promise.resolve(open(onBroken)),
  });
  if (has(target, 'getWriter')) return stream((onBroken) => webStreamSink(target, end, onBroken));
  if (isNodeStream(target)) {
    const shared = target === process.stdout || target === process.stderr;
    return stream((onBroken) => nodeStreamSink(target, end && !shared, onBroken));
  }
  return pathDestination(name, target, 'a path, a file URL or a writable stream');
}
