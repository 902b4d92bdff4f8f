/* Checks and compares the keys of `paginateByKey`, and stores them in checkpoints. */
import { has, misuse } from '@seq/core/engine';

type Fields = Record<string, unknown>;

function mapFields(object: object, convert: (value: unknown) => unknown): Fields {
  return Object.fromEntries(Object.entries(object).map(([name, item]) => [name, convert(item)]));
}

/**
 * Whether a key, or a part of it, is null, `undefined`, `NaN` or an invalid `Date`, and so cannot
 * be ordered.
 */
export function isNull(key: unknown): boolean {
  if (typeof key !== 'object') return key === undefined || Number.isNaN(key);
  if (key instanceof Date) return Number.isNaN(key.getTime());
  if (key instanceof Uint8Array || has(key, 'toJSON')) return false;
  return !key || Object.values(key).some(isNull);
}

/** A key as JSON. What JSON has no type for is tagged, so that it comes back as it was. */
export function encodeKey(key: unknown): unknown {
  if (typeof key === 'bigint') return { $bigint: String(key) };
  if (typeof key === 'number' && !Number.isFinite(key)) return { $number: String(key) };
  if (typeof key !== 'object' || !key) return key;
  if (key instanceof Date) return { $date: key.toISOString() };
  if (key instanceof Uint8Array) return { $bytes: Buffer.from(key).toString('base64') };
  if (Array.isArray(key)) return key.map(encodeKey);
  if (has(key, 'toJSON')) return key.toJSON();
  if (Object.keys(key).length) return mapFields(key, encodeKey);
  return misuse('paginateByKey key', 'a value with a JSON form', key);
}

export function decodeKey(json: unknown): unknown {
  if (typeof json !== 'object' || !json) return json;
  if (Array.isArray(json)) return json.map(decodeKey);
  const { $bigint, $number, $date, $bytes } = json as Record<string, string | undefined>;
  if ($bigint !== undefined) return BigInt($bigint);
  if ($number !== undefined) return Number($number);
  if ($date !== undefined) return new Date($date);
  return $bytes === undefined ? mapFields(json, decodeKey) : Buffer.from($bytes, 'base64');
}

/** A primitive that is the same for equal keys. */
export function identityOf(key: unknown): unknown {
  return typeof key === 'object' ? JSON.stringify(encodeKey(key)) : key;
}
