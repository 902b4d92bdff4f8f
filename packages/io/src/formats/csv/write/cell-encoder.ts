import {
  describe,
  has,
  plainDateText,
  storedText,
  typeOf,
  type ByteBuffer,
} from '@seq/core/engine';
import { Unwritable, wellFormed } from '../../../write/encoder.js';

const FORMULA = /^[=+\-@\t\r]/;
const SIGNED_NUMBER = /^[+-][.,]?\d[\d.,]*(e[+-]?\d+)?$/i;

/**
 * Besides quotes and line ends, these need quoting: every delimiter that a reader might guess,
 * white space that it might trim or take for a blank row, a byte-order mark (which `\s` matches),
 * and Excel's `sep=`.
 */
const NEEDS_QUOTES = /[",;|\t\r\n]|^\s|\s$|^sep=/i;

/**
 * A quick test: a cell with none of these characters, and with plain ends, needs no further checks.
 */
const NEEDS_CARE = /[",;|\t\r\n=\ud800-\udfff]/;

/** How cells are written. */
export interface CellStyle {
  readonly delimiter: string;
  readonly escapeFormulas: boolean;
  /** What stands for `null`, if it is to be told from an empty string. */
  readonly nullAs: string | undefined;
}

/** Whether a reader would give back this text, unquoted, as it is. */
export function canStandBare(text: string, delimiter: string): boolean {
  return !NEEDS_QUOTES.test(text) && !text.includes(delimiter) && wellFormed(text) === text;
}

/** Whether a text has visible ASCII at both ends, and no `+`, `-` or `@` at its start. */
function hasPlainEnds(text: string): boolean {
  if (!text) return false;
  const first = text.charCodeAt(0);
  const last = text.charCodeAt(text.length - 1);
  if (first <= 32 || first > 126 || first === 43 || first === 45 || first === 64) return false;
  return last > 32 && last <= 126;
}

function quoted(text: string): string {
  return `"${text.includes('"') ? text.replaceAll('"', '""') : text}"`;
}

/** Makes the function that turns a value into the text of one cell. */
export function cellEncoder(style: CellStyle): (value: unknown) => string | Unwritable {
  const { delimiter, escapeFormulas, nullAs } = style;
  const unusual = !',;|\t'.includes(delimiter);
  const plain = (text: string): string =>
    unusual && text.includes(delimiter) ? quoted(text) : text;

  const fromText = (text: string): string | Unwritable => {
    const likeNull = nullAs !== undefined && (text === nullAs || !text);
    if (!likeNull && hasPlainEnds(text) && !NEEDS_CARE.test(text)) return plain(text);
    const checked = wellFormed(text);
    if (checked !== text) return checked;
    if (escapeFormulas && FORMULA.test(text) && !SIGNED_NUMBER.test(text)) {
      return quoted(`'${text}`);
    }
    return likeNull || NEEDS_QUOTES.test(text) ? quoted(text) : plain(text);
  };

  // A number, boolean or date that is spelled like `nullAs` is refused. Quoting it would not help,
  // since a typed column reads a quoted null marker as null too.
  const fromValue = (text: string): string | Unwritable =>
    text === nullAs
      ? new Unwritable(`${describe(text)} would be read back as null; choose another nullAs`)
      : plain(text);

  const fromObject = (value: object): string | Unwritable | undefined => {
    const stored = storedText(value);
    const date = stored === undefined ? plainDateText(value) : undefined;
    if (date?.length === 24) return fromValue(date);
    // Objects such as a `URL` or a library's decimal give their text by `toJSON`.
    const json = stored ?? (has(value, 'toJSON') ? value.toJSON() : undefined);
    return typeof json === 'string' ? fromText(json) : undefined;
  };

  return (value) => {
    if (typeof value === 'string') return fromText(value);
    if (typeof value === 'number' && Number.isFinite(value)) return fromValue(`${value}`);
    if (typeof value === 'boolean') return fromValue(value ? 'true' : 'false');
    if (value === null || value === undefined) return nullAs ?? '';
    if (typeof value === 'bigint') return fromValue(String(value));
    const text = Object(value) === value ? fromObject(value) : undefined;
    return text ?? new Unwritable(`a cell cannot hold ${typeOf(value)}; map it to text first`);
  };
}

/**
 * The fast path. Makes a function that writes a small number or plain ASCII text straight into a
 * buffer. For any other value it answers `false`, and `cellEncoder` must be used.
 */
export function plainCellWriter(style: CellStyle): (value: unknown, buffer: ByteBuffer) => boolean {
  const { delimiter, nullAs } = style;
  const barred = Uint8Array.from({ length: 128 }, (_, code) => {
    const character = String.fromCharCode(code);
    return Number(character === delimiter || NEEDS_CARE.test(character));
  });
  const numbers = !/[\d.]/.test(delimiter + (nullAs ?? ''));
  return (value, buffer) => {
    if (typeof value === 'number') return numbers && buffer.addSmallNumber(value);
    if (typeof value !== 'string') return false;
    return hasPlainEnds(value) && value !== nullAs && buffer.addAscii(value, barred);
  };
}
