/*
 * Recognises bytes that a file has turned into text or JSON, so that a binary column gets them
 * back.
 */
/**
 * What a column holds, where that decides a value's form. Only PostgreSQL reports `text`, and only
 * SQLite `untyped`.
 */
export type ColumnKind = 'json' | 'binary' | 'text' | 'untyped' | undefined;

const HEX = /^\\x[0-9a-f]*$/;
const BUFFER_JSON = /^\{"type":"Buffer","data":\[([\d,]*)\]\}$/;
const BRACE = 123;
const BACKSLASH = 92;

/**
 * A value that looks like bytes that were written to a file. The kind of its column decides whether
 * it is stored as bytes or as text.
 */
export class WrittenBytes {
  readonly text: string;
  readonly #bytes: Buffer;
  readonly #isBytesIn: (kind: ColumnKind) => boolean;

  constructor(text: string, bytes: Buffer, isBytesIn: (kind: ColumnKind) => boolean) {
    this.text = text;
    this.#bytes = bytes;
    this.#isBytesIn = isBytesIn;
  }

  formIn(kind: ColumnKind): Buffer | string {
    return this.#isBytesIn(kind) ? this.#bytes : this.text;
  }
}

/** A quick test that spares nearly every string the closer look. */
export function mayBeBytes(text: string): boolean {
  const first = text.charCodeAt(0);
  return first === BRACE || first === BACKSLASH;
}

function bytesOf(data: unknown): Buffer | undefined {
  const valid = Array.isArray(data) && data.every((n) => n === (n & 0xff));
  return valid ? Buffer.from(data as number[]) : undefined;
}

/** The bytes of what `JSON.parse` makes of a stringified `Buffer`. */
export function revived(value: unknown): Buffer | undefined {
  const { type, data } = Object(value) as { type?: unknown; data?: unknown };
  return type === 'Buffer' && Object.keys(value as object).length === 2 ? bytesOf(data) : undefined;
}

/** Recognises a `Buffer`'s JSON, as an object or as text, and PostgreSQL's `\x00ff`. */
export function writtenBytes(value: string | object): WrittenBytes | undefined {
  if (typeof value === 'object') {
    const bytes = revived(value);
    return bytes && new WrittenBytes(JSON.stringify(value), bytes, (kind) => kind !== 'json');
  }
  if (!mayBeBytes(value)) return undefined;
  if (value.length % 2 === 0 && HEX.test(value)) {
    return new WrittenBytes(value, Buffer.from(value.slice(2), 'hex'), (kind) => kind === 'binary');
  }
  const list = BUFFER_JSON.exec(value)?.[1];
  const bytes = list === undefined ? list : bytesOf(list ? list.split(',').map(Number) : []);
  return bytes && new WrittenBytes(value, bytes, (kind) => kind === 'binary' || kind === 'untyped');
}
