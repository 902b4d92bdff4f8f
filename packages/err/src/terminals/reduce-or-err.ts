import {
  callback,
  reduceWith,
  type Flavor,
  type Source,
  type UserFunction,
} from '@seq/core/engine';
import { requireResult } from '../flavors.js';

export function reduceOrErr(
  source: Source,
  flavor: Flavor,
  fn: UserFunction,
  initial: unknown,
): Source {
  return reduceWith(
    source,
    callback('reduceOrErr', fn, flavor, requireResult('reduceOrErr')),
    initial,
  );
}
