/*
 * Reads the values for the option `exact` from a row of the binary protocol. The text protocol will
 * not do, since the server rounds a FLOAT there to six digits.
 */
import { exactBytes } from '../../read/stored.js';
import type { Field, Packet } from './internals.js';

export const TYPES = {
  decimal: 0,
  tiny: 1,
  short: 2,
  long: 3,
  float: 4,
  double: 5,
  timestamp: 7,
  longlong: 8,
  int24: 9,
  date: 10,
  time: 11,
  datetime: 12,
  year: 13,
  json: 245,
  newDecimal: 246,
} as const;
const UNSIGNED = 32;
const BINARY_CHARSET = 63;

type Read = (packet: Packet) => unknown;

const pad = (n: number, digits = 2): string => String(n).padStart(digits, '0');

function fixed(size: number, read: (bytes: Buffer, at: number) => unknown): Read {
  return (packet) => {
    const at = packet.offset;
    packet.offset += size;
    return read(packet.buffer, at);
  };
}

/** The shortest number that a FLOAT column takes for the same value. */
function shortest(float: number): number {
  for (let digits = 6; digits < 10; digits++) {
    const short = Number(float.toPrecision(digits));
    // The server refuses a number above the greatest float, even one that would round to it.
    if (Math.fround(short) === float && Math.abs(short) < 3.4e38) return short;
  }
  return float;
}

/** Reads a date or a time, and restores the zero fields that the protocol leaves off its end. */
function padded(packet: Packet, size: number): Buffer {
  const parts = Buffer.alloc(size);
  packet.readLengthCodedBuffer().copy(parts);
  return parts;
}

/** The text of a time. `rest` holds the bytes of its minutes, seconds and microseconds. */
function clock(hours: number, rest: Buffer, decimals: number): string {
  const fraction = decimals ? `.${pad(rest.readUInt32LE(2), 6).slice(0, decimals)}` : '';
  return `${pad(hours)}:${pad(rest.readUInt8(0))}:${pad(rest.readUInt8(1))}${fraction}`;
}

function dateTime(packet: Packet, decimals?: number): string {
  const parts = padded(packet, 11);
  const day = `${pad(parts.readUInt16LE(0), 4)}-${pad(parts.readUInt8(2))}-${pad(parts.readUInt8(3))}`;
  if (decimals === undefined) return day;
  return `${day} ${clock(parts.readUInt8(4), parts.subarray(5), decimals)}`;
}

function time(packet: Packet, decimals: number): string {
  const parts = padded(packet, 12);
  const hours = parts.readUInt32LE(1) * 24 + parts.readUInt8(5);
  return (parts[0] ? '-' : '') + clock(hours, parts.subarray(6), decimals);
}

function readerOf({ columnType, flags, decimals, characterSet, encoding }: Field): Read {
  const unsigned = flags & UNSIGNED;
  const integer = (size: number): Read =>
    fixed(size, (bytes, at) => (unsigned ? bytes.readUIntLE(at, size) : bytes.readIntLE(at, size)));
  switch (columnType) {
    case TYPES.tiny:
      return integer(1);
    case TYPES.short:
      return integer(2);
    case TYPES.long:
    case TYPES.int24:
      return integer(4);
    case TYPES.longlong:
      return fixed(8, (b, at) => String(unsigned ? b.readBigUInt64LE(at) : b.readBigInt64LE(at)));
    case TYPES.float:
      return fixed(4, (bytes, at) => shortest(bytes.readFloatLE(at)));
    case TYPES.double:
      return fixed(8, (bytes, at) => bytes.readDoubleLE(at));
    // The text '0' would mean the year 2000.
    case TYPES.year:
      return fixed(2, (bytes, at) => pad(bytes.readUInt16LE(at), 4));
    case TYPES.date:
      return dateTime;
    case TYPES.datetime:
    case TYPES.timestamp:
      return (packet) => dateTime(packet, decimals);
    case TYPES.time:
      return (packet) => time(packet, decimals);
    case TYPES.decimal:
    case TYPES.newDecimal:
    case TYPES.json:
      return (packet) => packet.readLengthCodedString('utf8');
    default:
      return characterSet === BINARY_CHARSET
        ? (packet) => exactBytes(Buffer.from(packet.readLengthCodedBuffer()))
        : (packet) => packet.readLengthCodedString(encoding);
  }
}

/** Makes the function that reads the values of one row. */
export function exactValues(fields: readonly Field[]): (packet: Packet) => unknown[] {
  const readers = fields.map(readerOf);
  return (packet) => {
    // A row has a header byte, and then a bitmap of its NULLs whose first two bits are unused.
    const nulls = packet.offset + 1;
    packet.offset = nulls + ((fields.length + 9) >> 3);
    return readers.map((read, i) =>
      (packet.buffer.readUInt8(nulls + ((i + 2) >> 3)) >> ((i + 2) & 7)) & 1 ? null : read(packet),
    );
  };
}
