/** Tells the outputs of a run which files it reads, so that none of them replaces an input. */
import { inputWatchersOf, type InputWatcher, type Scope } from '@seq/core/engine';

/** Until `scope` closes, `watcher` hears of each file that its run opens for reading. */
export function watchInputs(scope: Scope, watcher: InputWatcher): void {
  inputWatchersOf(scope).add(watcher);
  scope.defer(() => void inputWatchersOf(scope).delete(watcher));
}

export function announceInput(scope: Scope, path: string | undefined): void {
  if (path !== undefined) for (const watcher of inputWatchersOf(scope)) watcher(path);
}
