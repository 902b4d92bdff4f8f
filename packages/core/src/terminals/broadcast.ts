import { branch } from '../engine/branch.js';
import { callback, interpret, type Callback, type UserFunction } from '../engine/callback.js';
import { misuse, refuse } from '../engine/checks.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import {
  attempt,
  isFailure,
  isFinal,
  isHalt,
  isWait,
  raise,
  thrown,
  WAIT,
  type Halt,
} from '../engine/halt.js';
import { isThenable } from '../engine/promises.js';
import type { Scope } from '../engine/scope.js';
import { create, type SequenceClass } from '../engine/sequence.js';
import { withSignal } from '../steps/with-signal.js';

/** A consumer that has not left. */
interface Subscriber {
  /** The element that it has yet to take, or `WAIT`. */
  element: unknown;
  /** Its run, while that asks for the next element. */
  asking?: Scope | undefined;
}

/**
 * Pulls an element only when every consumer asks for it. So nothing is buffered, the source's mark
 * serves them all, and none sees the end unless all the others have got through or left.
 */
export function broadcast(
  source: Source,
  flavor: Flavor,
  consumers: readonly UserFunction[],
  type: SequenceClass,
): Source {
  if (!Array.isArray(consumers)) misuse('broadcast', 'an array of functions', consumers);
  const calls = Array.from(consumers, (fn: UserFunction) =>
    callback('broadcast', fn, flavor, flavor.read),
  );

  return (scope) => {
    // The consumers start later, and any of them may turn out to report its rejects.
    const { next: pull, mark } = branch(source, scope, { reportsRejects: !!flavor.read });
    const controller = new AbortController();
    const subscribers = new Set<Subscriber>();
    const results: unknown[] = [];
    /** A promise for each consumer's run, which settles when the run has closed or the consumer has settled. */
    const closings: Promise<void>[] = [];
    let running = calls.length;
    let started = false;
    /** The end or the fatal error that the source has given. */
    let ending: Halt | undefined = undefined;
    let failure: Halt | undefined = undefined;

    // After an abort, the consumers' runs are waited for and their functions are not.
    scope.defer(() => {
      controller.abort();
      return Promise.all(closings);
    });

    const start = (call: Callback, index: number): void => {
      const subscriber: Subscriber = { element: WAIT };
      /** Settles this consumer's entry in `closings`. It is set once the consumer's run has started. */
      let markClosed: (() => void) | undefined = undefined;
      const leave = (): void => {
        subscribers.delete(subscriber);
        scope.wakeSoon();
      };

      const elements: Source = (run) => {
        if (markClosed)
          refuse(new TypeError('broadcast: a consumer can run its sequence only once'));
        closings.push(new Promise((resolve) => (markClosed = resolve)));
        run.whole.deferLast(() => {
          markClosed?.();
        });
        // A run that has failed holds the other consumers back until its consumer has settled.
        run.defer((failed) => {
          if (failed) subscriber.asking = undefined;
          else leave();
        });
        const next = (): unknown => {
          const { element } = subscriber;
          subscriber.element = WAIT;
          if (isWait(element) && !subscriber.asking) {
            subscriber.asking = run;
            scope.wakeSoon();
          }
          return raise(element);
        };
        return { next, mark };
      };

      const settle = (outcome: unknown): void => {
        results[index] = outcome;
        if (isHalt(outcome) && !failure) {
          failure = outcome;
          // If the source has failed, the other consumers end with that error and need no abort.
          if (!isFailure(ending)) controller.abort(outcome.error);
        }
        running--;
        markClosed?.();
        leave();
      };

      subscribers.add(subscriber);
      void new Promise((resolve) => {
        const answer = call.fn(create(type, withSignal(elements, flavor, controller.signal)));
        if (markClosed && !isThenable(answer))
          misuse('broadcast', 'a consumer to return its run', answer);
        resolve(answer);
      })
        .then(undefined, thrown)
        .then((answer) => settle(interpret(call, undefined, answer)));
    };

    const next = (): unknown => {
      if (!started) calls.forEach(start);
      started = true;
      if (!running) return failure ? raise(failure) : results;
      if (ending || failure || !subscribers.size) return WAIT;
      for (const { asking } of subscribers) if (!asking) return WAIT;
      const element = attempt(pull);
      if (isWait(element)) return WAIT;
      if (isHalt(element) && isFinal(element)) ending = element;
      for (const subscriber of subscribers) {
        subscriber.asking?.wakeSoon();
        subscriber.asking = undefined;
        subscriber.element = element;
      }
      return WAIT;
    };
    return { next };
  };
}
