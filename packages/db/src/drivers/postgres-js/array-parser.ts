import type { Parse } from '../../read/rows.js';

/** The only array type whose elements are parted by semicolons. */
const BOX_ARRAY = 1020;
const QUOTED = /"[^"\\]*(?:\\.[^"\\]*)*"/;

/**
 * Mends an array parser of version 3, which takes the text after the first brace. It would read a
 * `NULL` element as the text "NULL", as `NaN` or as `false`, and bounds such as `[0:1]=` as elements.
 * So an array with either is split here, and the parser gets one element at a time.
 */
export function mendedArrayParser(type: number, parse: Parse<string>): Parse<string> {
  const delimiter = type === BOX_ARRAY ? ';' : ',';
  const tokens = new RegExp(`${QUOTED.source}|[{}]|[^{}"${delimiter}]+`, 'gs');
  return (text) => {
    if (!text.startsWith('[') && !text.includes('NULL')) return parse(text.slice(1));
    const outer: unknown[][] = [];
    let array: unknown[] = [];
    for (const [token] of text.slice(text.indexOf('{')).matchAll(tokens)) {
      if (token === '{') {
        const inner: unknown[] = [];
        array.push(inner);
        outer.push(array);
        array = inner;
      } else if (token === '}') array = outer.pop() as unknown[];
      else array.push(token === 'NULL' ? null : (parse(`${token}}`) as unknown[])[0]);
    }
    return array[0];
  };
}
