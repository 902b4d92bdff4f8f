/**
 * Internal: the engine, for the sibling packages. It may change in any release, together with them.
 *
 * @packageDocumentation
 */
export { addAsync, type AsyncChain } from './chain/async-chain.js';
export { Chain } from './chain/chain.js';
export type {
  Answers,
  Apply,
  Awaits,
  ElementOf,
  ErrorIn,
  FatalIn,
  Fn,
  IfAsync,
  Input,
  Items,
  ItemValue,
  Joined,
  Judged,
  Kind,
  MayAwait,
  MaybeAsync,
  Outcome,
  Provided,
  Reducer,
  Sequence,
  Settled,
  SignalFn,
  ValueIn,
} from './chain/kind.js';
export { branch, closing } from './engine/branch.js';
export {
  abortable,
  type Callable,
  type Callback,
  callback,
  interpret,
  invoke,
  readFatal,
  type UserFunction,
} from './engine/callback.js';
export {
  checkCount,
  checkDelay,
  checkFunction,
  checkNumber,
  describe,
  isMisuse,
  misuse,
  refuse,
} from './engine/checks.js';
export { CLOSE_OPTIONS, closeOptions } from './engine/close.js';
export {
  commitsLater,
  failureOf,
  joinCommit,
  OPEN_REJECTS,
  type RejectsLog,
  settleStaged,
} from './engine/commit.js';
export { CONCURRENCY_OPTIONS, concurrently } from './engine/concurrency.js';
export type { Cursor, Source } from './engine/cursor.js';
export { type ErrorCounter, type ErrorLimit, errorLimit } from './engine/error-limit.js';
export { atOf, libraryError, messageOf, serializable } from './engine/errors.js';
export { ASYNC, type Flavor, type Unwrap } from './engine/flavor.js';
export { recordsOf, rowShapeOf } from './engine/group-marks.js';
export {
  attempt,
  END,
  type Halt,
  halt,
  isEnd,
  isFailure,
  isHalt,
  isWait,
  raise,
  SKIP,
  thrown,
  WAIT,
} from './engine/halt.js';
export { type Limiter, SlidingWindow } from './engine/limiter.js';
export type { AbsentField, Mark, MatchedKeys } from './engine/mark.js';
export { checkOptions, onceWarner, type OptionNames, warn, warnUnknown } from './engine/options.js';
export { staged } from './engine/pipeline.js';
export { after, has, isThenable, noop, settle, type Awaitable } from './engine/promises.js';
export { Queue } from './engine/queue.js';
export { inputWatchersOf, resume, runOf } from './engine/releases.js';
export { isResult, type ResultLike } from './engine/result.js';
export type { InputWatcher, Staged } from './engine/run-state.js';
export { runAsync } from './engine/run.js';
export { type ForkOptions, Scope } from './engine/scope.js';
export {
  conclude,
  create,
  derive,
  flavorOf,
  INSPECT,
  isSequence,
  setFlavor,
  sourceOf,
} from './engine/sequence.js';
export { sleep } from './engine/sleep.js';
export { type StoredText, storedText, withStoredText } from './engine/stored-text.js';
export { Task } from './engine/task.js';
export { timer } from './engine/timer.js';
export { fromArray, once } from './sources/array.js';
export { fromBatches } from './sources/batches.js';
export { discardUnread } from './sources/discard.js';
export { from } from './sources/from.js';
export { merge } from './sources/merge.js';
export { fromObservable, type ObservableInput } from './sources/observable.js';
export { fromPush } from './sources/push.js';
export { using } from './sources/using.js';
export { intercept } from './steps/intercept.js';
export { tap } from './steps/tap.js';
export { withMark } from './steps/with-mark.js';
export { withSignal } from './steps/with-signal.js';
export { fold } from './terminals/fold.js';
export { reduceWith } from './terminals/reduce.js';
export { ByteBuffer } from './text/byte-buffer.js';
export { isoText, plainDateText } from './text/iso-date.js';
export { JsonWriter } from './text/json.js';
export { interned } from './text/keys.js';
export { type Compile, rowBuilder, type RowPlan } from './text/row-builder.js';
export { isRecord, typeOf } from './text/value-types.js';

// No sibling imports these, but the declarations inferred from the public types must be able to name them.
export type { AsyncSeqKind } from './async-seq.js';
export type {
  AsyncInput,
  Called,
  Decides,
  Holding,
  PlainKind,
  Proof,
  Readable,
  SyncInput,
  Thenable,
  Unless,
} from './chain/kind.js';
export type { Terminals } from './chain/terminals.js';
export type { SpoiledGroupError } from './engine/errors.js';
export type { SeqKind } from './seq.js';
