import { ASYNC } from '../engine/flavor.js';
import { warn } from '../engine/options.js';
import { pullAsync, type AsyncPull } from '../engine/pull.js';
import { sourceOf } from '../engine/sequence.js';
import type { Observer } from '../sources/observable.js';
import { Channel } from './channel.js';

/** What `toObservable` gives. RxJS's `from` takes it, and each subscription is a run of its own. */
export interface Observable<T> extends AsyncIterable<T> {
  subscribe(observer: Partial<Observer<T>> | ((value: T) => void)): { unsubscribe(): void };
}

/** A run that yields bare values and throws any error, whatever the sequence's type. */
function values<T>(sequence: object): AsyncPull<T> {
  return pullAsync(sourceOf(sequence), ASYNC);
}

/** For a failure that comes after its consumer has left. */
function warnOfClosing(error: unknown): void {
  warn('closing failed after the consumer had left:', error);
}

export function toReadableStream<T>(sequence: object): ReadableStream<T> {
  const run = values<T>(sequence);
  let cancelled = false;
  return new ReadableStream<T>(
    {
      async pull(controller) {
        const step = await run.next();
        if (cancelled) return;
        if (step.done) controller.close();
        else controller.enqueue(step.value);
      },
      cancel() {
        cancelled = true;
        return run.stop();
      },
    },
    { highWaterMark: 0 },
  );
}

export function toObservable<T>(sequence: object): Observable<T> {
  const observable: Observable<T> = {
    subscribe(given) {
      const observer = typeof given === 'function' ? { next: given } : given;
      const run = values<T>(sequence);
      let subscribed = true;
      const drain = async (): Promise<void> => {
        for await (const value of run) if (subscribed) observer.next?.(value);
      };
      // As in RxJS, an error that has no handler is reported to the host.
      void drain().then(
        () => subscribed && observer.complete?.(),
        (error: unknown) => {
          if (!subscribed) warnOfClosing(error);
          else if (observer.error) observer.error(error);
          else throw error;
        },
      );
      return {
        unsubscribe() {
          subscribed = false;
          run.stop().catch(warnOfClosing);
        },
      };
    },
    [Symbol.asyncIterator]: () => values(sequence),
  };
  const key = (Symbol as { observable?: symbol }).observable ?? '@@observable';
  return Object.assign(observable, { [key]: () => observable });
}

export function toChannel<T>(sequence: object, capacity?: number): Channel<T> {
  const run = values<T>(sequence);
  // Closing it from outside also ends a pull that is stuck.
  const channel = new (class extends Channel<T> {
    override close(): void {
      super.close();
      run.stop().catch(warnOfClosing);
    }
    override fail(error: unknown): void {
      super.fail(error);
      this.close();
    }
  })(capacity);
  const drain = async (): Promise<void> => {
    for await (const value of run) await channel.send(value);
    channel.close();
  };
  drain().catch((error: unknown) => channel.fail(error));
  return channel;
}
