import { callback, invokeFatal, type UserFunction } from '../engine/callback.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { END, isHalt, WAIT } from '../engine/halt.js';
import { Queue } from '../engine/queue.js';
import { closeOptions, type CloseOptions } from '../engine/close.js';
import { Task } from '../engine/task.js';

/** Hands over one value. Resolves when the next is wanted, or with `false` if the consumer left. */
export type Emit<T> = (value: T) => Promise<boolean>;

type Reply = (wanted: boolean) => void;

export function fromPush(flavor: Flavor, producer: UserFunction, options?: CloseOptions): Source {
  const { read } = flavor;
  const produce = callback('fromPush', producer, flavor, read);
  const closing = closeOptions('fromPush', options);

  return (scope) => {
    const offers = new Queue<[unknown, Reply]>();
    const task = new Task(scope, true);
    task.lasting = true;
    let reply: Reply | undefined = undefined;
    let started = false;

    const emit: Emit<unknown> = (value) =>
      new Promise((resolve) => {
        if (scope.closed) resolve(false);
        else offers.push([value, resolve]);
        scope.wakeSoon();
      });

    const dismiss = (): undefined => {
      reply?.(false);
      while (offers.size) offers.shift()[1](false);
    };

    /** A producer that fails while it winds down has failed to close. */
    const verdict = (): unknown => task.active && task.outcome;

    const next = (): unknown => {
      if (!started) {
        started = true;
        scope.track({ busy: false, abort: dismiss });
        scope.defer(verdict, closing);
        task.start(new Promise((resolve) => resolve(invokeFatal(produce, emit, task.signal()))));
      }
      reply?.(true);
      reply = undefined;
      if (!offers.size) {
        const outcome = task.take();
        return isHalt(outcome) ? outcome : END;
      }
      if (scope.pace.rests(scope.wake)) return WAIT;
      let value;
      [value, reply] = offers.shift();
      return read ? read(value) : value;
    };
    return { next };
  };
}
