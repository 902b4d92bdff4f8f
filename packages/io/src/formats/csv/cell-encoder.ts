import { has } from '@seq/core/engine';
import { Refusal, typeOf, wellFormed } from '../../write/encoder.js';

const FORMULA = /^[=+\-@\t\r]/;
const SIGNED_NUMBER = /^[+-][.,]?\d[\d.,]*(e[+-]?\d+)?$/i;

/**
 * Quoted besides the usual: every delimiter that a reader might guess, the white space that it
 * might trim or take for a blank row, a byte-order mark (which `\s` matches), and Excel's `sep=`.
 */
const NEEDS_QUOTES = /[",;|\t\r\n]|^\s|\s$|^sep=/i;

/** Most cells are cleared by this one test. */
const NEEDS_CARE = /[",;|\t\r\n=\ud800-\udfff]|^[\s+\-@]|\s$/;

/** Makes the function that turns a value into the text of one cell. */
export function cellEncoder(
  delimiter: string,
  escapeFormulas: boolean,
): (value: unknown) => string | Refusal {
  const unusual = !',;|\t'.includes(delimiter);
  const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;
  const plain = (text: string): string =>
    unusual && text.includes(delimiter) ? quoted(text) : text;

  const fromText = (text: string): string | Refusal => {
    if (!NEEDS_CARE.test(text)) return plain(text);
    const checked = wellFormed(text);
    if (checked !== text) return checked;
    if (escapeFormulas && FORMULA.test(text) && !SIGNED_NUMBER.test(text))
      return quoted(`'${text}`);
    return NEEDS_QUOTES.test(text) ? quoted(text) : plain(text);
  };

  return (value) => {
    if (typeof value === 'string') return fromText(value);
    if (value === null || value === undefined) return '';
    if (typeof value === 'bigint' || typeof value === 'boolean') return plain(String(value));
    if (typeof value === 'number' && Number.isFinite(value)) return plain(String(value));
    // A `Date`, a `URL`, a decimal from a library.
    const json = has(value, 'toJSON') ? value.toJSON() : undefined;
    if (typeof json === 'string') return fromText(json);
    return new Refusal(`a cell cannot hold ${typeOf(value)}; map it to text first`);
  };
}
