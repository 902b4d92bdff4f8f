import { callback, invokeFatal, type UserFunction } from '../engine/callback.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { isHalt } from '../engine/halt.js';
import { later } from '../engine/later.js';
import { after } from '../engine/promises.js';
import { closeOptions, type CloseOptions } from '../engine/close.js';
import { adopt } from './from.js';

export function using(
  flavor: Flavor,
  acquire: UserFunction,
  use: UserFunction,
  release: UserFunction,
  options?: CloseOptions,
): Source {
  const { read } = flavor;
  const open = callback('using acquire', acquire, flavor, read);
  const elements = callback('using use', use, flavor, read);
  const close = callback('using release', release, flavor, read);
  const inputOptions = { ...closeOptions('using', options), read };

  return later((scope, task) => {
    const acquired = flavor.async ? invokeFatal(open, task.signal(true)) : invokeFatal(open);
    return after(acquired, (resource) => {
      if (isHalt(resource)) return resource;
      // Deferred here and not on the next pull, which never comes if the run has closed meanwhile.
      scope.defer(() => invokeFatal(close, resource), options);
      return later(() =>
        after(invokeFatal(elements, resource), (input) =>
          isHalt(input) ? input : adopt(scope, 'using', input, flavor, inputOptions),
        ),
      );
    });
  });
}
