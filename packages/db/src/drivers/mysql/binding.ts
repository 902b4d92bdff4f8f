/* Prepares values for mysql2 to bind, so that MySQL stores them unchanged. */
import { PLAIN_NUMBER } from '../../stores/table/backend.js';
import { holdsText } from './columns.js';

/** The most bytes that the protocol adds to each value, and to each statement. */
const VALUE_OVERHEAD = 16;
const PACKET_OVERHEAD = 64;

/** The driver binds every number as a double, which MySQL writes with an exponent from 10¹⁵ on. */
export function encode(value: unknown): unknown {
  if (typeof value !== 'number') return value;
  if (!Number.isFinite(value)) throw new RangeError(`MySQL cannot store ${value}`);
  return Number.isSafeInteger(value) && Math.abs(value) >= PLAIN_NUMBER ? String(value) : value;
}

/**
 * Whether a column gets a boolean as `true` or `false`. MySQL would write 1 or 0, which is wrong
 * for JSON, and for an `enum` or a `set` that has no such label.
 */
function spellsBooleans(type: string): boolean {
  return type === 'json' || (/^(enum|set)/.test(type) && !/[(,]'[01]'[,)]/.test(type));
}

/**
 * Gives the function that turns numbers and booleans into text, in whole rows, where their column
 * holds text. MySQL would round a number until it fits (1234567 is `1.2e6` in a `varchar(5)`), and
 * would take it for a place in the list of an `enum`. A text that does not fit is refused.
 */
export function textConverter(types: readonly string[]): (values: unknown[]) => unknown[] {
  const columns = types.flatMap((type, place) =>
    holdsText(type) ? [{ place, spelled: spellsBooleans(type) }] : [],
  );
  return (values) => {
    for (const { place, spelled } of columns) {
      for (let i = place; i < values.length; i += types.length) {
        const value = values[i];
        if (typeof value === 'number') values[i] = String(value);
        else if (typeof value === 'boolean') values[i] = String(spelled ? value : Number(value));
      }
    }
    return values;
  };
}

function packetSize(values: unknown[], measure: (text: string) => number): number {
  let size = PACKET_OVERHEAD + values.length * VALUE_OVERHEAD;
  for (const value of values) {
    if (typeof value === 'string') size += measure(value);
    else if (ArrayBuffer.isView(value)) size += value.byteLength;
  }
  return size;
}

/**
 * Throws if the values would exceed `max_allowed_packet`, since the server would then close the
 * connection. The `RangeError` counts as a refused row, so the statement is split.
 */
export function checkPacket(values: unknown[], limit: number): void {
  if (packetSize(values, (text) => text.length * 3) < limit) return;
  const size = packetSize(values, (text) => Buffer.byteLength(text));
  if (size < limit) return;
  throw new RangeError(`the row takes about ${size} bytes: raise max_allowed_packet from ${limit}`);
}
