import { Buffer } from 'node:buffer';
import type { CloseOptions } from '@seq/core';
import { isHalt, Task, type Halt, type Scope } from '@seq/core/engine';
import { codeOf, gzipFailure, readFailure } from '../../../errors/failure.js';
import { CHUNK_BYTES } from '../../bytes.js';
import type { Log, Resumption, Sought } from '../../log.js';
import { History } from './history.js';
import { resumeIn } from './resume.js';
import { Tail } from './tail.js';
import { LogWatcher } from './watcher.js';

export function followLog(scope: Scope, path: string, name: string, options: CloseOptions): Log {
  const watcher = new LogWatcher(path);
  const history = new History(watcher, name);
  const buffer = Buffer.allocUnsafeSlow(CHUNK_BYTES);
  const task = new Task<Buffer>(scope);
  /** The tail of the checkpoint's file, until `nextFile` takes it. */
  let resumed: Tail | undefined = undefined;
  let working: Promise<unknown> | undefined = undefined;

  const failure = (cause: unknown): Halt =>
    codeOf(cause)?.startsWith('Z_')
      ? gzipFailure(name, 'damaged in a rotated file', { cause })
      : readFailure(name, cause);
  scope.defer(() => watcher.close(working).catch(failure), options);

  const start = async (sought: Sought | undefined): Promise<Resumption> => {
    const missing = await watcher.start();
    if (!sought) {
      if (missing) throw missing;
      return 'found';
    }
    const { resumption, print } = await resumeIn(watcher, sought);
    if (missing && resumption === 'gone') throw missing;
    const tail = new Tail(watcher, history, buffer, print, sought.size);
    const [first] = watcher.files;
    if (first && resumption === 'after-copy') await tail.finish(first, first.status);
    else resumed = tail;
    return resumption;
  };

  return {
    start: (sought) => (working = start(sought).catch(failure)),
    nextFile(onRead) {
      const tail = resumed ?? new Tail(watcher, history, buffer);
      const { info, print } = tail;
      resumed = undefined;
      return {
        info,
        next() {
          const chunk = task.poll(() => (working = tail.read().catch(failure)));
          if (isHalt(chunk)) return chunk;
          // The position in a rotated gzip counts inflated bytes, whose total is unknown.
          onRead(print.position, watcher.files[0]?.gzip ? undefined : info.size);
          return chunk;
        },
        seek(offset) {
          print.seek(offset);
          return true;
        },
      };
    },
  };
}
