export type { ErrorLimit } from '@seq/core/engine';
export { AsyncErrSeq } from './async-err-seq.js';
export type { AnyErrSeq } from './chain/any-err-seq.js';
export { ErrSeq } from './err-seq.js';
export type {
  IncompleteError,
  Issue,
  Located,
  StuckCursorError,
  TooManyErrors,
  ValidationError,
} from './errors.js';
export { fatal, isFatal, type Fatal } from './fatal.js';
export type { RetryOptions, RetryPolicy } from './retry.js';
export type { Page, PaginateOptions } from './sources/paginate.js';
export type { StandardSchema } from './steps/validate.js';
