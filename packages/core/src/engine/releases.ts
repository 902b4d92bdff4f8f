import { refuse } from './checks.js';
import type { Checkpoint } from './cursor.js';
import type { Scope } from './scope.js';

/*
 * A library may bring its own copy of core, of an earlier release, and run our sequences in its scopes.
 * So no member of a scope or of its pace is ever renamed, and one that the first release lacks is
 * reached through this file.
 */

type AnyScope = Omit<Scope, 'run' | 'resume'> & Partial<Scope>;

/** The run's identity: the same object for all its scopes, and for no other. */
export function runOf(scope: AnyScope): object {
  return scope.pace;
}

/** Whether the run is aborting the signals of its own callbacks at this moment. */
export function isAborting(scope: AnyScope): boolean | undefined {
  return scope.run?.aborting;
}

/** A source that resumes calls this, so that each `drop` after it learns how far it had got. */
export function resume(scope: AnyScope, checkpoint: Checkpoint | null | undefined): void {
  if (!checkpoint?.dropped) return;
  if (!scope.resume) refuse(new TypeError('resumeFrom after drop needs a newer @seq/core'));
  scope.resume([checkpoint.dropped].flat());
}
