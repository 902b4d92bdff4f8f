import { Buffer, isAscii, isUtf8 } from 'node:buffer';
import type { TextTools } from '../platform.js';

const STRIDE = 16;
/**
 * If characters beyond ASCII are on average closer than this many bytes, decoding in pieces costs
 * more than it saves.
 */
const LEAST_GAP = 256;

function isAsciiStride(words: DataView, index: number): boolean {
  if (index + STRIDE > words.byteLength) return false;
  const first = words.getInt32(index, true) | words.getInt32(index + 4, true);
  const second = words.getInt32(index + 8, true) | words.getInt32(index + 12, true);
  return ((first | second) & 0x80808080) === 0;
}

/**
 * The text of valid UTF-8, or `undefined`. A single accent makes V8 decode a whole block many times
 * slower than it copies ASCII. So ASCII stretches are copied, and only the rest is decoded.
 */
function decodeUtf8(bytes: Buffer): string | undefined {
  if (isAscii(bytes)) return bytes.toString('latin1');
  if (!isUtf8(bytes)) return undefined;
  const { length } = bytes;
  const words = new DataView(bytes.buffer, bytes.byteOffset, length);
  const parts: string[] = [];
  let done = 0;
  while (done < length && parts.length / 2 < 8 + done / LEAST_GAP) {
    let start = done;
    while (isAsciiStride(words, start)) start += STRIDE;
    let end = start + STRIDE;
    while (end < length && !isAsciiStride(words, end)) end += STRIDE;
    parts.push(bytes.toString('latin1', done, start), bytes.toString('utf8', start, end));
    done = end;
  }
  parts.push(bytes.toString('utf8', done));
  // Unlike `+`, this gives a flat string, which is quicker to search.
  return parts.join('');
}

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

export const textTools: TextTools = {
  isAscii,
  isUtf8,
  decodeLatin1: (bytes) => asBuffer(bytes).toString('latin1'),
  decodeUtf8: (bytes) => decodeUtf8(asBuffer(bytes)),
  encodeUtf8: (text) => Buffer.from(text),
  utf8Length: (text) => Buffer.byteLength(text),
};
