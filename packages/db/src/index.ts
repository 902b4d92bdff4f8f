export { insertBatches, type BatchOptions } from './stores/function/insert-batches.js';
export {
  paginateByKey,
  type KeysetError,
  type KeysetOptions,
  type NullKeyError,
} from './keyset/paginate-by-key.js';
export type * from './types.js';
