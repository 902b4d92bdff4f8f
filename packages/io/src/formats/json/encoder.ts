import { has } from '@seq/core/engine';
import { isRecord, Refusal, typeOf, type Format } from '../../write/encoder.js';

/** Far below the depth at which `JSON.stringify` overflows the stack. */
const MAX_DEPTH = 1000;

/** A part of a value that `JSON.stringify` would drop, change or throw at. */
interface Loss {
  readonly what: string;
  /** The keys that lead to it. There are none for a circle. */
  readonly path?: (string | number)[];
}

function within(key: string | number, loss: Loss): Loss {
  loss.path?.unshift(key);
  return loss;
}

/** A walk of its own, since a replacer takes `JSON.stringify` off its fast path. */
function lossIn(value: unknown, depth: number): Loss | undefined {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return undefined;
  if (typeof value === 'number' && Number.isFinite(value)) return undefined;
  if (depth > MAX_DEPTH) return { what: `a circle, or more than ${MAX_DEPTH} levels` };

  if (value instanceof Date) {
    if (!Number.isNaN(value.getTime())) return undefined;
  } else if (has(value, 'toJSON')) {
    const json = value.toJSON();
    return json === value ? lossInParts(value, depth) : lossIn(json, depth + 1);
  }
  return lossInParts(value, depth);
}

function lossInParts(value: unknown, depth: number): Loss | undefined {
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      const loss = lossIn(value[index], depth + 1);
      if (loss) return within(index, loss);
    }
    return undefined;
  }
  if (!isRecord(value)) return { what: typeOf(value), path: [] };
  for (const key of Object.keys(value)) {
    // A property that is left out reads back as `undefined`, so nothing is lost.
    const loss = value[key] === undefined ? undefined : lossIn(value[key], depth + 1);
    if (loss) return within(key, loss);
  }
  return undefined;
}

export function jsonLinesFormat(lineEnd: string): Format {
  const encode = (value: unknown): string | Refusal => {
    const loss = lossIn(value, 0);
    if (!loss) return JSON.stringify(value) + lineEnd;
    const place = loss.path?.length ? `${loss.path.join('.')}: ` : '';
    return new Refusal(`${place}JSON cannot hold ${loss.what}; map it to something that it can`);
  };
  return { encode };
}
