/**
 * Turns a whole number or a boolean into a bigint. The drivers bind every number as a float, which
 * a `TEXT` column would store as `7.0`.
 */
function integral(value: unknown): unknown {
  if (typeof value !== 'number') return typeof value === 'boolean' ? BigInt(value) : value;
  if (!Number.isSafeInteger(value) || Object.is(value, -0)) return value;
  // `| 0` tells V8 that the number has 32 bits. It then converts it inline, without a slow call.
  return (value | 0) === value ? BigInt(value | 0) : BigInt(value);
}

/** Applies `integral` to whole rows, but spares the numbers of a column that converts them itself. */
export function makeIntegral(values: unknown[], takesFloats: readonly boolean[]): void {
  for (let i = 0, column = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value === 'boolean' || (typeof value === 'number' && !takesFloats[column])) {
      values[i] = integral(value);
    }
    if (++column === takesFloats.length) column = 0;
  }
}

/** What SQLite stores for a value. The drivers would take an object or an array for more parameters. */
export function bindable(value: unknown): unknown {
  if (Number.isNaN(value)) throw new RangeError('SQLite would store NaN as NULL');
  if (typeof value !== 'object' || !value || ArrayBuffer.isView(value)) return integral(value);
  return value instanceof Date ? value.toISOString() : JSON.stringify(value);
}
