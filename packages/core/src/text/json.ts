import { has } from '../engine/promises.js';
import { storedText } from '../engine/stored-text.js';
import { plainDateText } from './iso-date.js';
import { isRecord, typeOf } from './value-types.js';

/** A bigint is written as a number or as a string, or it is refused with this advice. */
type BigIntegerRule = 'number' | 'string' | { readonly advice: string };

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

/** Writes JSON that holds all of a value, or says what would be lost. */
export class JsonWriter {
  /** Each key as JSON, with its colon. */
  readonly #labels = new Map<string, string>();

  readonly #bigIntegers: BigIntegerRule;

  constructor(bigIntegers: BigIntegerRule) {
    this.#bigIntegers = bigIntegers;
  }

  /** The value's JSON, or a message that names the part that JSON cannot hold. */
  write(value: unknown): string | { readonly reason: string } {
    const text = isPlain(value, 0) ? JSON.stringify(value) : this.#text(value, 0);
    if (typeof text === 'string') return text;
    const place = text.path?.length ? `${text.path.join('.')}: ` : '';
    return { reason: `${place}JSON cannot hold ${text.what}; ${text.advice}` };
  }

  /** Writes the values that are not plain. A replacer could not write a bigint, and is slower. */
  #text(value: unknown, depth: number): string | Loss {
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value === 'boolean' || value === null) return String(value);
    if (typeof value === 'number' && Number.isFinite(value)) return String(value);
    if (typeof value === 'bigint' && typeof this.#bigIntegers === 'string') {
      return this.#bigIntegers === 'number' ? String(value) : `"${value}"`;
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
    return Object.is(json, value) ? this.#parts(value, depth) : this.#text(json, depth + 1);
  }

  #parts(value: unknown, depth: number): string | Loss {
    let text = '';
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) {
        const item = this.#text(value[index], depth + 1);
        if (typeof item !== 'string') return within(index, item);
        text += index ? `,${item}` : item;
      }
      return `[${text}]`;
    }
    if (!isRecord(value)) {
      const rule = this.#bigIntegers;
      const advice = typeof value === 'bigint' && typeof rule === 'object' ? rule.advice : MAP_IT;
      return { what: typeOf(value), advice, path: [] };
    }
    for (const key of Object.keys(value)) {
      const field = value[key];
      // A property that is left out reads back as `undefined`, so nothing is lost.
      if (field === undefined) continue;
      const item = this.#text(field, depth + 1);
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
