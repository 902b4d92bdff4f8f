/**
 * Internal: the engine, for the sibling packages. It may change in any release, together with them.
 *
 * @packageDocumentation
 */
export type { AsyncSeqKind } from './async-seq.js';
export * from './chain/async-chain.js';
export * from './chain/chain.js';
export type * from './chain/kind.js';
export * from './chain/terminals.js';
export * from './engine/branch.js';
export * from './engine/callback.js';
export * from './engine/checks.js';
export * from './engine/close.js';
export type * from './engine/cursor.js';
export * from './engine/error-limit.js';
export * from './engine/errors.js';
export * from './engine/flavor.js';
export * from './engine/halt.js';
export * from './engine/later.js';
export * from './engine/limiter.js';
export * from './engine/options.js';
export * from './engine/pipeline.js';
export { CONCURRENCY_OPTIONS, concurrently } from './engine/concurrency.js';
export * from './engine/promises.js';
export * from './engine/queue.js';
export * from './engine/result.js';
export * from './engine/run.js';
export * from './engine/commit.js';
export * from './engine/scope.js';
export * from './engine/sequence.js';
export * from './engine/stored-text.js';
export * from './engine/sleep.js';
export * from './engine/task.js';
export type { SeqKind } from './seq.js';
export { fromArray, once } from './sources/array.js';
export { fromBatches } from './sources/batches.js';
export { discardUnread } from './sources/discard.js';
export { from } from './sources/from.js';
export { merge } from './sources/merge.js';
export { fromObservable, type ObservableInput } from './sources/observable.js';
export { fromPush } from './sources/push.js';
export { using } from './sources/using.js';
export { tap } from './steps/tap.js';
export { withSignal } from './steps/with-signal.js';
export { reduceWith } from './terminals/reduce.js';
export * from './steps/intercept.js';
