import type { Source } from './cursor.js';
import type { Flavor } from './flavor.js';
import { runAsync, runSync } from './run.js';

/** Registered keys, so that the ESM and the CommonJS copy recognise each other's sequences. */
export const SOURCE: unique symbol = Symbol.for('seq.source.v1');
export const FLAVOR: unique symbol = Symbol.for('seq.flavor.v1');
export const INPUT: unique symbol = Symbol.for('seq.input.v1');
/** The method by which `console.log` shows an object on Node, Deno and Bun. */
export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** A sequence of any type, as the engine sees it. */
export interface Internals {
  [SOURCE]: Source;
  /** What the chain's source was given to read, which may be a stream that is open already. */
  [INPUT]: unknown;
  readonly [FLAVOR]: Flavor;
}

export function isSequence(input: unknown): input is Internals {
  return typeof input === 'object' && input !== null && SOURCE in input;
}

export function sourceOf(sequence: object): Source {
  return (sequence as Internals)[SOURCE];
}

export function flavorOf(sequence: object): Flavor {
  return (sequence as Internals)[FLAVOR];
}

/** A sequence class. Its constructor is not public. */
export interface SequenceClass {
  readonly prototype: object;
}

export function setFlavor(type: SequenceClass, flavor: Flavor): void {
  // A class's own name does not survive bundling.
  const shown = `${flavor.async ? 'Async' : ''}${flavor.read ? 'Err' : ''}Seq {}`;
  Object.defineProperties(type.prototype, {
    [FLAVOR]: { value: flavor },
    [INSPECT]: { value: () => shown },
  });
}

/**
 * Makes a sequence of the given class. This is the seam between the untyped engine and the public
 * types: the caller's declared return type is taken on trust.
 */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
export function create<S>(type: SequenceClass, source: Source, input?: unknown): S {
  const sequence = new (type as unknown as new () => Internals)();
  sequence[SOURCE] = source;
  sequence[INPUT] = input;
  return sequence as S;
}

/** Makes a sequence of the same class as `sequence`, from what a step has made of its source. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
export function derive<S>(source: Source, sequence: object): S {
  return create(sequence.constructor, source, (sequence as Internals)[INPUT]);
}

/** Runs what a terminal has made of a sequence, and returns what the sequence's type promises. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
export function conclude<R>(source: Source, sequence: object): R {
  const { async, outcome } = flavorOf(sequence);
  return outcome(async ? runAsync(source) : runSync(source)) as R;
}
