import { isAnyArrayBuffer, isDate } from 'node:util/types';
import { describe, has, isResult, isThenable, storedText } from '@seq/core/engine';
import { writtenBytes } from './written-bytes.js';

function refuse(what: string): never {
  throw new TypeError(`expected a value that can be stored, got ${what}`);
}

function kindOf(value: object): string {
  const kind = describe(value);
  return kind === 'an object' ? Object.prototype.toString.call(value) : kind;
}

/** Whether its keys are all there is to an object, unlike a `Map`, a `Blob` or an `Error`. */
export function isRecord(value: object): boolean {
  const plain = Object.prototype.toString.call(value) === '[object Object]';
  return plain && !isThenable(value) && !isResult(value);
}

/**
 * A value in a form that all the drivers agree on. It is a copy where that is cheap, since a
 * source may change an object before its batch is sent. Throws if the value would be lost.
 */
export function storable(value: unknown): unknown {
  if (typeof value === 'function' || typeof value === 'symbol') return refuse(describe(value));
  if (typeof value === 'string') return writtenBytes(value) ?? value;
  if (typeof value !== 'object' || !value) return value ?? null;
  if (isDate(value)) {
    return (
      storedText(value) ?? (Number.isNaN(+value) ? refuse('an invalid Date') : new Date(value))
    );
  }
  if (isAnyArrayBuffer(value)) return Buffer.from(value);
  if (ArrayBuffer.isView(value) || Array.isArray(value) || has(value, 'toPostgres')) return value;
  if (!has(value, 'toJSON')) {
    if (!isRecord(value)) refuse(kindOf(value));
    return writtenBytes(value) ?? JSON.stringify(value);
  }
  // A decimal or a URL stands for its text, without the quotes of JSON.
  const json = value.toJSON();
  return typeof json === 'string' ? json : JSON.stringify(json);
}
