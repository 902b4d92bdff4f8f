import { warnOfClosing } from '../engine/close.js';
import type { Source } from '../engine/cursor.js';
import { ASYNC } from '../engine/flavor.js';
import { pullAsync } from '../engine/pull.js';
import type { Observer } from '../sources/observable.js';
import { Channel } from './channel.js';

/** What `toObservable` gives. RxJS's `from` takes it, and each subscription is a run of its own. */
export interface Observable<T> extends AsyncIterable<T> {
  subscribe(observer: Partial<Observer<T>> | ((value: T) => void)): { unsubscribe(): void };
}

/* Each outlet pulls as the plain type does, so it gets bare values and any error is thrown. */

export function toReadableStream<T>(source: Source): ReadableStream<T> {
  const run = pullAsync<T>(source, ASYNC);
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

export function toObservable<T>(source: Source): Observable<T> {
  const observable: Observable<T> = {
    subscribe(given) {
      const observer = typeof given === 'function' ? { next: given } : given;
      const run = pullAsync<T>(source, ASYNC);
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
    [Symbol.asyncIterator]: () => pullAsync(source, ASYNC),
  };
  const key = (Symbol as { observable?: symbol }).observable ?? '@@observable';
  return Object.assign(observable, { [key]: () => observable });
}

export function toChannel<T>(source: Source, capacity?: number): Channel<T> {
  const run = pullAsync<T>(source, ASYNC);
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
