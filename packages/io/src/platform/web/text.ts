import type { TextTools } from '../platform.js';

const encoder = new TextEncoder();
const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
const utf16 = new TextDecoder('utf-16le');

function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return utf8.decode(bytes);
  } catch {
    return undefined;
  }
}

function isAscii(bytes: Uint8Array): boolean {
  let bits = 0;
  for (let index = 0; index < bytes.length; index++) bits |= bytes[index] as number;
  return bits < 128;
}

export const textTools: TextTools = {
  isAscii,
  isUtf8: (bytes) => decodeUtf8(bytes) !== undefined,
  // The label "latin1" means Windows-1252 on the web, so each byte is widened to a code unit.
  decodeLatin1: (bytes) => utf16.decode(new Uint16Array(bytes)),
  decodeUtf8,
  encodeUtf8: (text) => encoder.encode(text),
  utf8Length: (text) => encoder.encode(text).length,
};
