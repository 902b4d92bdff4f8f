import { refuse } from './checks.js';
import type { Checkpoint } from './mark.js';
import type { InputWatcher, RunState, Staged } from './run-state.js';
import type { Scope } from './scope.js';

/*
 * A library may bring its own copy of core, of an earlier release, and run our sequences in its
 * scopes, or its sequences in ours. So no member of a scope or of its pace is ever renamed. A member
 * that an earlier release lacks is reached through this file, unless it is a flag such as
 * `reportsRejects`, which may as well be missing as false.
 */

type AnyScope = Omit<Scope, 'run' | 'resume'> & Partial<Scope>;

/** What a source may read and set on a run. A run of an earlier release starts without these. */
type AnyRun = Partial<Pick<RunState, 'aborting' | 'staged' | 'inputWatchers' | 'paused'>>;

const INPUT_WATCHERS = Symbol.for('seq.inputs.v1');

/** Where the readers and the imports of earlier releases look for the run's state: on its pace. */
interface EarlierState {
  staged?: Staged[];
  [INPUT_WATCHERS]?: Set<InputWatcher>;
}

function earlierStateOf(scope: AnyScope): EarlierState {
  return scope.pace as EarlierState;
}

/** The run's identity: the same object for all its scopes, and for no other. */
export function runOf(scope: AnyScope): AnyRun {
  // The scopes of the first release share nothing but their pace.
  return scope.run ?? earlierStateOf(scope);
}

/** The outputs that wait for the consumer's commit, if the consumer has one. */
export function stagedOf(scope: AnyScope): Staged[] | undefined {
  return runOf(scope).staged ?? earlierStateOf(scope).staged;
}

export function setStaged(scope: AnyScope, staged: Staged[]): void {
  runOf(scope).staged = staged;
  earlierStateOf(scope).staged = staged;
}

export function inputWatchersOf(scope: AnyScope): Set<InputWatcher> {
  const run = runOf(scope);
  const earlier = earlierStateOf(scope);
  run.inputWatchers ??= earlier[INPUT_WATCHERS] ?? new Set();
  earlier[INPUT_WATCHERS] = run.inputWatchers;
  return run.inputWatchers;
}

/** A source that resumes calls this, so that each `drop` after it learns how far it had got. */
export function resume(scope: AnyScope, checkpoint: Checkpoint | null | undefined): void {
  if (!checkpoint?.dropped) return;
  if (!scope.resume) refuse(new TypeError('resumeFrom after drop needs a newer @seq/core'));
  scope.resume([checkpoint.dropped].flat());
}
