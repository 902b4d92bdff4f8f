import { Buffer } from 'node:buffer';
import { createHash } from 'node:crypto';
import type { Platform } from '../platform.js';
import { files } from './files.js';
import { inflate } from './inflate.js';
import { nodeStreamSink } from './stream-sink.js';
import { textTools } from './text.js';

export const platform: Platform = {
  ...textTools,
  allocate: (length) => Buffer.allocUnsafeSlow(length),
  sha256: (data) => createHash('sha256').update(data).digest('hex'),
  inflate,
  files,
  nodeStreamSink(stream, ends, onBroken) {
    const shared = stream === process.stdout || stream === process.stderr;
    return nodeStreamSink(stream as NodeJS.WritableStream, ends && !shared, onBroken);
  },
};
