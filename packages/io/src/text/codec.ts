import { decodeUtf8 } from './utf8.js';

/** One text encoding. */
export interface Codec {
  /** The WHATWG name. */
  readonly name: string;
  /** The bytes in a line feed. */
  readonly unit: 1 | 2;
  /** Whole lines as text, or `undefined` if any byte is invalid. */
  decode(bytes: Buffer): string | undefined;
  /** The same with U+FFFD for what is invalid, which still shows where a record ends. */
  decodeLossily(bytes: Buffer): string;
  /** The inverse of `decode`, where Node has one. */
  readonly encode?: ((text: string) => Buffer) | undefined;
}

export const UTF8: Codec = {
  name: 'utf-8',
  unit: 1,
  decode: decodeUtf8,
  decodeLossily: (bytes) => bytes.toString(),
  encode: (text) => Buffer.from(text),
};

const UTF16_ENCODERS: Record<string, Codec['encode']> = {
  'utf-16le': (text) => Buffer.from(text, 'utf16le'),
  'utf-16be': (text) => Buffer.from(text, 'utf16le').swap16(),
};

function decoderOf(name: string, fatal: boolean): (bytes: Buffer) => string {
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
  const decode = (bytes: Buffer): string | undefined => {
    try {
      return strictly(bytes);
    } catch {
      return undefined;
    }
  };
  return { name, unit: encode ? 2 : 1, decode, decodeLossily: decoderOf(name, false), encode };
}
