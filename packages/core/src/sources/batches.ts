import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { closeOptions, type CloseOptions } from '../engine/close.js';
import { flatten } from '../steps/flat-map.js';
import { from } from './from.js';

export function fromBatches(flavor: Flavor, batches: unknown, options?: CloseOptions): Source {
  const name = 'fromBatches';
  return flatten(
    from(name, batches, flavor, { ...closeOptions(name, options), read: flavor.read }),
    flavor,
    name,
    true,
  );
}
