/* Takes values out of the wrappers that `sql.json`, `sql.typed` and `sql.array` put around them. */
import { isRecord, isThenable } from '@seq/core/engine';
import { jsonText } from '../../stores/table/values.js';
import type { CustomType, Sql } from './api.js';
import { versionOf } from './detect.js';

interface Wrapper {
  readonly value: unknown;
  readonly type: number | string;
  /** Set by the `sql.array` of version 3, whose `type` may be that of the elements. */
  readonly array?: unknown;
}

/** `json` and `jsonb`, and their arrays. */
const JSON_TYPES: unknown[] = [114, 3802];
const JSON_ARRAYS: unknown[] = [199, 3807];
/** A value that is deeper than this is refused later, by the rules for JSON. */
const MAX_DEPTH = 1000;

/** Stands for a value that is JSON even if it is a string. */
const asJson = (value: unknown): object => ({ toJSON: () => value });

export class Unwrapper {
  readonly #wrapperClass: new () => Wrapper;
  /**
   * The custom types, by their id or name. Each is `undefined` if the pool's options cannot be
   * reached.
   */
  readonly #customTypes = new Map<unknown, CustomType | undefined>();

  constructor(sql: Sql) {
    this.#wrapperClass = (sql.typed(null, 0) as object).constructor as new () => Wrapper;
    const types = versionOf(sql).optionsOf(sql)?.types;
    for (const [name, wrap] of Object.entries<(value: null) => Wrapper>(sql.typed as never)) {
      this.#customTypes.set(wrap(null).type, types?.[name]);
    }
  }

  /** A column's value without its wrappers. Throws if it cannot be stored. */
  unwrap(value: object): unknown {
    if (value instanceof this.#wrapperClass) {
      const isJson = JSON_TYPES.includes(value.type) && !value.array;
      const plain = this.#plain(value);
      return isJson && isRecord(plain) ? jsonText(plain) : plain;
    }
    return this.#plain(value);
  }

  /** Looks for a wrapper inside a value, so that a value without one need not be copied. */
  #search(value: object, depth: number): 'found' | 'too deep' | undefined {
    if (value instanceof this.#wrapperClass) return 'found';
    // Fragments, identifiers and lists all have a `then`.
    if (isThenable(value) && (value as object).constructor !== Promise) {
      throw new TypeError(
        'expected a value that can be stored, got a piece of SQL, or a result to await',
      );
    }
    if (depth > MAX_DEPTH) return 'too deep';
    const items = Array.isArray(value) ? value : isRecord(value) ? Object.values(value) : [];
    for (const item of items as unknown[]) {
      const outcome = typeof item === 'object' && item ? this.#search(item, depth + 1) : undefined;
      if (outcome) return outcome;
    }
    return undefined;
  }

  #plain(value: unknown): unknown {
    if (typeof value !== 'object' || !value || this.#search(value, 0) !== 'found') return value;
    if (value instanceof this.#wrapperClass) return this.#valueOf(value);
    if (Array.isArray(value)) return value.map((item) => this.#plain(item));
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, this.#plain(item)]));
  }

  #valueOf({ value, type, array }: Wrapper): unknown {
    if (value === null || value === undefined) return null;
    if (Array.isArray(value) && (array || JSON_ARRAYS.includes(type))) {
      const elementType = JSON_ARRAYS.includes(type) ? 3802 : type;
      return value.map((item: unknown) =>
        item instanceof this.#wrapperClass
          ? this.#valueOf(item)
          : this.#valueOf({ value: item, type: elementType, array: Array.isArray(item) && array }),
      );
    }
    if (JSON_TYPES.includes(type)) return asJson(this.#plain(value));
    if (!this.#customTypes.has(type)) return this.#plain(value);
    const custom = this.#customTypes.get(type);
    if (custom) return custom.serialize ? custom.serialize(value) : value;
    throw new TypeError(
      'postgres.js 3.4 shows how to write a custom type only on its pool: pass the pool, or the text',
    );
  }
}
