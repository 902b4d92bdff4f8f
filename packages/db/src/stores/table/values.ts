/* Decides which JavaScript values can be stored, and in what form, for all drivers alike. */
import { isAnyArrayBuffer, isDate } from 'node:util/types';
import {
  describe,
  has,
  isRecord,
  isResult,
  isThenable,
  JsonWriter,
  storedText,
} from '@seq/core/engine';
import type { Binding } from './backend.js';
import { writtenBytes } from './written-bytes.js';

/**
 * It refuses any BigInt. MySQL would round a long integer in JSON, and so would the drivers when
 * they read it back.
 */
const JSON_WRITER = new JsonWriter({ advice: 'map the BigInt to a number or a string' });

function refuse(what: string): never {
  throw new TypeError(`expected a value that can be stored, got ${what}`);
}

function kindOf(value: object): string {
  const kind = describe(value);
  return kind === 'an object' ? Object.prototype.toString.call(value) : kind;
}

/** A subclass may have its own time zone, and not every driver knows a `Date` of another realm. */
function validDate(date: Date): Date {
  if (Number.isNaN(date.getTime())) refuse('an invalid Date');
  return date.constructor === Date ? date : new Date(date);
}

/**
 * Whether an object's keys hold its data. That is not so for a promise or a `Result`, which wrap
 * the data.
 */
export function isDataRecord(value: object): boolean {
  return isRecord(value) && !isThenable(value) && !isResult(value);
}

/** A value's JSON, by the rules of `writeJsonLines`. Throws if a part of it would be lost. */
export function jsonText(value: unknown): string {
  const text = JSON_WRITER.write(value);
  if (typeof text !== 'string') throw new TypeError(text.reason);
  return text;
}

/**
 * A value in a form that all the drivers agree on. Throws if the value would be lost. A `Date`,
 * bytes and PostgreSQL's objects are still the source's own, so whoever keeps them must copy them.
 */
export function storable(given: unknown, { unwrap, postgresObjects }: Binding): unknown {
  const value = unwrap && typeof given === 'object' && given ? unwrap(given) : given;
  if (typeof value === 'function' || typeof value === 'symbol') return refuse(describe(value));
  if (typeof value === 'string') return writtenBytes(value) ?? value;
  if (typeof value !== 'object' || !value) return value ?? null;
  if (value instanceof Date || isDate(value)) return storedText(value) ?? validDate(value);
  if (isAnyArrayBuffer(value)) return Buffer.from(value);
  if (ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value)) return postgresObjects ? value : jsonText(value);
  if (postgresObjects && has(value, 'toPostgres')) return value;
  if (!has(value, 'toJSON')) {
    if (!isDataRecord(value)) refuse(kindOf(value));
    return writtenBytes(value) ?? jsonText(value);
  }
  // A decimal or a URL stands for its text, without the quotes of JSON.
  const json = value.toJSON();
  return typeof json === 'string' ? json : jsonText(json);
}

/** A copy of a `Date` or of bytes, which a source may fill again for its next row. */
export function copyOf(value: object): object {
  if (!ArrayBuffer.isView(value)) return value instanceof Date ? new Date(value) : value;
  return Buffer.from(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
}
