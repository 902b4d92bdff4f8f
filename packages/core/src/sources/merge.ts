import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { Interleaving } from '../engine/interleave.js';
import { from } from './from.js';

export function merge(flavor: Flavor, inputs: readonly unknown[]): Source {
  const sources = inputs.map((input) => from('merge', input, flavor));
  return (scope) => {
    const merged = new Interleaving(scope);
    for (const source of sources) merged.add(source);
    return merged;
  };
}
