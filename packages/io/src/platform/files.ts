import { refuse } from '@seq/core/engine';
import { platform } from './index.js';
import type { FileSystem } from './platform.js';

/** The file system. Where there is none it throws, and the message ends with `advice`. */
export function fileSystem(caller: string, advice = 'run this in Node'): FileSystem {
  const reason = `a path needs a file system, which the build for browsers lacks: ${advice}`;
  return platform.files ?? refuse(new TypeError(`${caller}: ${reason}`));
}
