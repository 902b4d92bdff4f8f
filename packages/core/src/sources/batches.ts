import { callback, identity } from '../engine/callback.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { closeOptions, type CloseOptions } from '../engine/close.js';
import { concatMap } from '../steps/flat-map.js';
import { from } from './from.js';

export function fromBatches(flavor: Flavor, batches: unknown, options?: CloseOptions): Source {
  const name = 'fromBatches';
  const source = from(name, batches, flavor, { ...closeOptions(name, options), read: flavor.read });
  return concatMap(source, flavor, callback(name, identity, flavor, flavor.read), true);
}
