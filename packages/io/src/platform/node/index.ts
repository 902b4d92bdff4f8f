import { Buffer } from 'node:buffer';
import { createHash } from 'node:crypto';
import type { Compiled, Platform } from '../platform.js';
import { files } from './files.js';
import { inflate } from './inflate.js';
import { nodeStreamSink } from './stream-sink.js';
import { textTools } from './text.js';

function compile(parameters: readonly string[], body: string): Compiled | undefined {
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval
    return new Function(...parameters, `'use strict'; ${body}`) as Compiled;
  } catch (error) {
    // A `SyntaxError` is a bug in the source text. Any other error means that the runtime forbids
    // generated code.
    if (error instanceof SyntaxError) throw error;
    return undefined;
  }
}

export const platform: Platform = {
  ...textTools,
  allocate: (length) => Buffer.allocUnsafeSlow(length),
  sha256: (data) => createHash('sha256').update(data).digest('hex'),
  inflate,
  compile,
  files,
  nodeStreamSink(stream, ends, onBroken) {
    const shared = stream === process.stdout || stream === process.stderr;
    return nodeStreamSink(stream as NodeJS.WritableStream, ends && !shared, onBroken);
  },
};
