import { PLAIN_NUMBER } from '../../stores/table/backend.js';

/** What the protocol may add to a value, and to a statement. */
const VALUE_OVERHEAD = 16;
const PACKET_OVERHEAD = 64;

/** The driver binds every number as a double, which MySQL writes with an exponent from 10¹⁵ on. */
export function encode(value: unknown): unknown {
  if (Array.isArray(value)) return JSON.stringify(value);
  if (typeof value !== 'number') return value;
  if (!Number.isFinite(value)) throw new RangeError(`MySQL cannot store ${value}`);
  return Number.isSafeInteger(value) && Math.abs(value) >= PLAIN_NUMBER ? String(value) : value;
}

function packetSize(values: unknown[], measure: (text: string) => number): number {
  let size = PACKET_OVERHEAD + values.length * VALUE_OVERHEAD;
  for (const value of values) {
    if (typeof value === 'string') size += measure(value);
    else if (ArrayBuffer.isView(value)) size += value.byteLength;
  }
  return size;
}

/** A larger packet would cost the connection. Refused here, its rows are split like bad ones. */
export function checkPacket(values: unknown[], limit: number): void {
  if (packetSize(values, (text) => text.length * 3) < limit) return;
  const size = packetSize(values, (text) => Buffer.byteLength(text));
  if (size < limit) return;
  throw new RangeError(`the row takes about ${size} bytes: raise max_allowed_packet from ${limit}`);
}
