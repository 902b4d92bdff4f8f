import {
  callback,
  identity,
  invoke,
  type Callback,
  type UserFunction,
} from '../engine/callback.js';
import { misuse } from '../engine/checks.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor, Unwrap } from '../engine/flavor.js';
import { later } from '../engine/later.js';
import { staged } from '../engine/pipeline.js';
import { after, has, isThenable } from '../engine/promises.js';
import { isResult } from '../engine/result.js';
import type { CloseOptions } from '../engine/close.js';
import type { Scope } from '../engine/scope.js';
import { flavorOf, isSequence, sourceOf } from '../engine/sequence.js';
import { fromArray } from './array.js';
import { discardUnread } from './discard.js';
import { fromIterator, type AnyIterator } from './iterator.js';
import { streamOpener } from './streams.js';

export interface InputOptions extends CloseOptions {
  /** Opens each element. Without it, an error sequence is read as a loop reads it. */
  readonly read?: Unwrap | undefined;
  /** More rules for taking each element. */
  readonly rules?: Partial<Callback>;
}

/** A `Result` is iterable, and yields nothing when it is `Ok`: never mistake one for a sequence. */
export function isWrapper(value: unknown): boolean {
  return isResult(value) || isThenable(value);
}

/** Turns all that `from` takes into a source. Like `for await`, it awaits a sync input's promises. */
export function from(
  name: string,
  input: unknown,
  flavor: Flavor,
  options: InputOptions = flavor,
): Source {
  const { async } = flavor;
  const { read } = options;
  const opened = (source: Source, awaits: boolean): Source => {
    if (!awaits && !read) return source;
    return staged(
      source,
      callback(name, identity, flavor, read, { ...options.rules, awaits, keeps: !awaits }),
    );
  };
  const iterating = (open: () => unknown, awaits: boolean): Source =>
    opened(fromIterator(open as () => AnyIterator, async, options), awaits);

  if (Array.isArray(input)) return opened(fromArray(input), async);
  if (isSequence(input)) {
    const inner = flavorOf(input);
    if (async || !inner.async) {
      if (!inner.read) return opened(sourceOf(input), async && !inner.async);
      if (read) return sourceOf(input);
    }
  }
  if (typeof input === 'function') {
    const make = callback(name, input as UserFunction, flavor);
    return later((scope) =>
      after(invoke(make), (made) => adopt(scope, name, made, flavor, options)),
    );
  }
  if (!isWrapper(input)) {
    const stream = async && streamOpener(input);
    if (stream) {
      return (scope) => {
        const open = (): AnyIterator => {
          scope.onStream?.(input as object);
          return stream();
        };
        return iterating(open, false)(scope);
      };
    }
    if (has(input, Symbol.asyncIterator) && async) {
      return iterating(() => input[Symbol.asyncIterator](), false);
    }
    if (has(input, Symbol.iterator)) return iterating(() => input[Symbol.iterator](), async);
    if (!has(input, Symbol.asyncIterator) && has(input, 'next')) {
      return iterating(() => input, async);
    }
  }
  const kind = async ? 'an' : 'a sync';
  return misuse(name, `${kind} iterable, an iterator or a function that returns one`, input);
}

/** `from` for a callback's answer, which the scope closes even if it never gets to read it. */
export function adopt(
  scope: Scope,
  name: string,
  input: unknown,
  flavor: Flavor,
  options?: InputOptions,
): Source {
  if (flavor.async) discardUnread(scope, () => input);
  return from(name, input, flavor, options);
}
