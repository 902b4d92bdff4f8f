/** What a column holds, where that decides a value's form. `untyped` is SQLite's. */
export type ColumnKind = 'json' | 'binary' | 'untyped' | undefined;

const HEX = /^\\x[0-9a-f]*$/;
const BUFFER_JSON = /^\{"type":"Buffer","data":\[([\d,]*)\]\}$/;
const [BRACE, BACKSLASH] = [123, 92];

/** A value that looks like bytes that have been through a file. Its column tells whether it is. */
export class WrittenBytes {
  constructor(
    readonly text: string,
    readonly bytes: Buffer,
    readonly isBytesIn: (kind: ColumnKind) => boolean,
  ) {}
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
function revived(value: unknown): Buffer | undefined {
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

function withBytes(item: unknown): unknown {
  return Array.isArray(item) ? item.map(withBytes) : (revived(item) ?? item);
}

/**
 * The form of a value in a column. An array is JSON in a JSON column: in PostgreSQL's own syntax it
 * would be refused, or taken for `{}` if it is empty.
 */
export function formIn(kind: ColumnKind, value: unknown): unknown {
  if (value instanceof WrittenBytes) return value.isBytesIn(kind) ? value.bytes : value.text;
  if (!Array.isArray(value)) return value;
  try {
    return kind === 'json' ? JSON.stringify(value) : withBytes(value);
  } catch (error) {
    // Only PostgreSQL gets arrays. Thrown when the value is sent, the error rejects its row alone.
    const toPostgres = (): never => {
      throw error;
    };
    return { toPostgres };
  }
}
