/*
 * A fence is a line between two records of a rejects file, which the reader passes over. It has
 * text after a closing quote on purpose. That keeps an unclosed quote above the fence from pairing
 * with a quote below it, and the reader need look for fences only among rows with bad quoting. The
 * dash is not ASCII, so it also shows that the file is UTF-8.
 */
const FENCE = ' — not a record';

export function fenceLine(quote: string): string {
  return `${quote}#${quote}${FENCE}\n`;
}

export function isFence(text: string): boolean {
  return text.charAt(1) === '#' && text.slice(3) === FENCE;
}
