import { runOf, type Scope } from '@seq/core/engine';

/** Registered, so that the ESM and the CommonJS copy hear of each other's files. */
const WATCHERS = Symbol.for('seq.inputs.v1');

type Watcher = (path: string) => void;

function watchersOf(scope: Scope): Set<Watcher> {
  return ((runOf(scope) as { [WATCHERS]?: Set<Watcher> })[WATCHERS] ??= new Set());
}

/** Until `scope` closes, `watcher` hears of each file that its run opens for reading. */
export function watchInputs(scope: Scope, watcher: Watcher): void {
  watchersOf(scope).add(watcher);
  scope.defer(() => void watchersOf(scope).delete(watcher));
}

export function announceInput(scope: Scope, path: string | undefined): void {
  if (path !== undefined) for (const watcher of watchersOf(scope)) watcher(path);
}
