import type { Platform } from '../platform.js';
import { inflate } from './inflate.js';
import { sha256 } from './sha256.js';
import { textTools } from './text.js';

/**
 * The platform for browsers. It has no file system, and generates no code, since a content security
 * policy would report the attempt.
 */
export const platform: Platform = {
  ...textTools,
  allocate: (length) => new Uint8Array(length),
  sha256: (data) => sha256(typeof data === 'string' ? textTools.encodeUtf8(data) : data),
  inflate,
};
