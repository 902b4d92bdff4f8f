import { has, storedText } from '@seq/core/engine';
import { plainDateText } from '../../write/dates.js';
import { isRecord, typeOf, Unwritable, type Encoder } from '../../write/encoder.js';

/** What a bigint is written as. */
export type BigIntegerOutput = 'number' | 'string' | 'error';

/** Far below the depth at which `JSON.stringify` overflows the stack. */
const MAX_DEPTH = 1000;
const MAP_IT = 'map it to something that it can';
const MOST_KEPT_KEYS = 1024;

/** A part of a value that `JSON.stringify` would drop, change or throw at. */
interface Loss {
  readonly what: string;
  readonly advice: string;
  /** The keys that lead to it. There are none for a circle. */
  readonly path?: (string | number)[];
}

function within(key: string | number, loss: Loss): Loss {
  loss.path?.unshift(key);
  return loss;
}

/** Whether a value is made of plain objects, arrays and what JSON holds, as nearly all are. */
function isPlain(value: unknown, depth: number): boolean {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return true;
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value !== 'object' || depth > MAX_DEPTH || has(value, 'toJSON')) return false;
  if (Array.isArray(value)) {
    for (const item of value) if (!isPlain(item, depth + 1)) return false;
    return true;
  }
  if (!isRecord(value)) return false;
  for (const key in value) {
    const item = value[key];
    if (typeof item !== 'string' && item !== undefined && !isPlain(item, depth + 1)) return false;
  }
  return true;
}

/** Writes the values that are not plain. A replacer could not write a bigint, and is slower. */
class Serializer {
  /** Each key as JSON, with its colon. */
  readonly #labels = new Map<string, string>();

  constructor(private readonly bigIntegers: BigIntegerOutput) {}

  text(value: unknown, depth: number): string | Loss {
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value === 'boolean' || value === null) return String(value);
    if (typeof value === 'number' && Number.isFinite(value)) return String(value);
    if (typeof value === 'bigint' && this.bigIntegers !== 'error') {
      return this.bigIntegers === 'number' ? String(value) : `"${value}"`;
    }
    if (depth > MAX_DEPTH) {
      return { what: `a circle, or more than ${MAX_DEPTH} levels`, advice: MAP_IT };
    }
    if (typeof value === 'object') {
      const stored = storedText(value);
      if (stored !== undefined) return JSON.stringify(stored);
      const date = plainDateText(value);
      if (date) return `"${date}"`;
    }
    // The `toJSON` of an invalid `Date` gives `null`.
    const invalid = value instanceof Date && Number.isNaN(value.getTime());
    const json = !invalid && has(value, 'toJSON') ? value.toJSON() : value;
    return Object.is(json, value) ? this.#parts(value, depth) : this.text(json, depth + 1);
  }

  #parts(value: unknown, depth: number): string | Loss {
    let text = '';
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) {
        const item = this.text(value[index], depth + 1);
        if (typeof item !== 'string') return within(index, item);
        text += index ? `,${item}` : item;
      }
      return `[${text}]`;
    }
    if (!isRecord(value)) {
      const advice =
        typeof value === 'bigint' ? 'pass `bigIntegers` as "number" or "string"' : MAP_IT;
      return { what: typeOf(value), advice, path: [] };
    }
    for (const key of Object.keys(value)) {
      const field = value[key];
      // A property that is left out reads back as `undefined`, so nothing is lost.
      if (field === undefined) continue;
      const item = this.text(field, depth + 1);
      if (typeof item !== 'string') return within(key, item);
      text += (text && ',') + this.#label(key) + item;
    }
    return `{${text}}`;
  }

  #label(key: string): string {
    let label = this.#labels.get(key);
    if (label === undefined) {
      label = `${JSON.stringify(key)}:`;
      if (this.#labels.size < MOST_KEPT_KEYS) this.#labels.set(key, label);
    }
    return label;
  }
}

export function jsonLinesEncoder(lineEnd: string, bigIntegers: BigIntegerOutput): Encoder {
  const serializer = new Serializer(bigIntegers);
  const encode = (value: unknown): string | Unwritable => {
    const text = isPlain(value, 0) ? JSON.stringify(value) : serializer.text(value, 0);
    if (typeof text === 'string') return text + lineEnd;
    const place = text.path?.length ? `${text.path.join('.')}: ` : '';
    return new Unwritable(`${place}JSON cannot hold ${text.what}; ${text.advice}`);
  };
  return { encode };
}
