import { platform } from '../platform/index.js';

/** One text encoding. */
export interface Codec {
  /** The WHATWG name. */
  readonly name: string;
  /** The bytes in a line feed. */
  readonly unit: 1 | 2;
  /** Whole lines as text, or `undefined` if any byte is invalid. */
  decode(bytes: Uint8Array): string | undefined;
  /** The same with U+FFFD for what is invalid, which still shows where a record ends. */
  decodeLossily(bytes: Uint8Array): string;
  /** The inverse of `decode`, for the encodings of Unicode. */
  readonly encode?: ((text: string) => Uint8Array) | undefined;
}

export const UTF8: Codec = {
  name: 'utf-8',
  unit: 1,
  decode: platform.decodeUtf8,
  decodeLossily: decoderOf('utf-8', false),
  encode: platform.encodeUtf8,
};

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) {
    view.setUint16(index * 2, text.charCodeAt(index), littleEndian);
  }
  return new Uint8Array(view.buffer);
}

const UTF16_ENCODERS: Record<string, Codec['encode']> = {
  'utf-16le': (text) => encodeUtf16(text, true),
  'utf-16be': (text) => encodeUtf16(text, false),
};

function decoderOf(name: string, fatal: boolean): (bytes: Uint8Array) => string {
  const fresh = (): InstanceType<typeof TextDecoder> =>
    new TextDecoder(name, { fatal, ignoreBOM: true });
  let decoder = fresh();
  return (bytes) => {
    try {
      // Without `stream`, Node 20 takes Windows-1252 for Latin-1 and loses € and curly quotes.
      return decoder.decode(bytes, { stream: true }) + decoder.decode();
    } catch (error) {
      decoder = fresh();
      throw error;
    }
  };
}

/** The codec for a WHATWG label. Throws a `RangeError` for an unknown one. */
export function codecOf(label: string): Codec {
  const name = new TextDecoder(label).encoding;
  if (name === UTF8.name) return UTF8;
  const strictly = decoderOf(name, true);
  const encode = UTF16_ENCODERS[name];
  const decode = (bytes: Uint8Array): string | undefined => {
    try {
      return strictly(bytes);
    } catch {
      return undefined;
    }
  };
  return { name, unit: encode ? 2 : 1, decode, decodeLossily: decoderOf(name, false), encode };
}
