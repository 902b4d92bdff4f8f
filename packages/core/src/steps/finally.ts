import { callback, invokeFatal, type UserFunction } from '../engine/callback.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { closeOptions, type CloseOptions } from '../engine/close.js';

export function finallyStep(
  source: Source,
  flavor: Flavor,
  fn: UserFunction,
  options?: CloseOptions,
): Source {
  const call = callback('finally', fn, flavor, flavor.read);
  const closing = closeOptions('finally', options);
  return (scope) => {
    scope.defer(() => invokeFatal(call), closing);
    return source(scope);
  };
}
