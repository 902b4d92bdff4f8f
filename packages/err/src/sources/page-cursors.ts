/** Whether JSON gives the value back as it is. */
export function isJson(value: unknown): boolean {
  if (typeof value === 'object') {
    return !value || (isPlain(value) && Object.values(value).every(isJson));
  }
  return (
    typeof value === 'string' ||
    typeof value === 'boolean' ||
    value === undefined ||
    Number.isFinite(value)
  );
}

function isPlain(value: object): boolean {
  return (
    Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value) as null)
  );
}

/** Makes cursors comparable: an object by its JSON, unless that hides a part such as a `Map`. */
function keyOf(cursor: unknown): unknown {
  if (typeof cursor !== 'object') return cursor;
  try {
    return JSON.stringify(cursor, (_, part: unknown) => {
      const hidden =
        typeof part === 'object' && part && !isPlain(part) && !Object.keys(part).length;
      if (hidden) throw new TypeError();
      return typeof part === 'bigint' ? `${part}n` : part;
    });
  } catch {
    return cursor;
  }
}

/** Tells a cursor that stands still, or goes round in a circle, in constant memory (Brent). */
export function repeatDetector(first: unknown): (cursor: unknown) => boolean {
  let previous = keyOf(first);
  let landmark = previous;
  let pages = 0;
  return (cursor) => {
    const key = keyOf(cursor);
    const repeats = Object.is(key, previous) || Object.is(key, landmark);
    previous = key;
    pages++;
    // The landmark moves at each power of two, so it comes to lie within any circle.
    if (Number.isInteger(Math.log2(pages))) landmark = key;
    return repeats;
  };
}
