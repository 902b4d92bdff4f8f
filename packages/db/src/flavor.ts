import { flavorOf, type Flavor } from '@seq/core/engine';
import { AsyncErrSeq } from '@seq/err';

/** How an `AsyncErrSeq` reads answers and reports outcomes. */
export const ASYNC_ERR: Flavor = flavorOf(AsyncErrSeq.prototype);
