export { AsyncSeq } from './async-seq.js';
export { Channel } from './bridges/channel.js';
export type { Observable } from './bridges/outlets.js';
export type { AsyncInput, SyncInput } from './chain/kind.js';
export type { Compare } from './engine/compare.js';
export type {
  AbortedError,
  OverflowError,
  SpoiledGroupError,
  TimeoutError,
} from './engine/errors.js';
export type { ConcurrencyOptions } from './engine/concurrency.js';
export type { AsyncPull, Pull } from './engine/pull.js';
export { rateLimit, type RateLimit, type RateLimitOptions } from './rate-limit.js';
export type { CloseOptions } from './engine/close.js';
export type { Checkpoint, Position } from './engine/mark.js';
export { Seq } from './seq.js';
export type { ObservableOptions, Observer, Subscribable } from './sources/observable.js';
export type { Emit } from './sources/push.js';
export type { ChunkOptions } from './steps/chunk.js';
