/*
 * A fence is a line between two records of a rejects file, which the reader passes over. It has text
 * after a closing quote. So it keeps an unclosed quote above it from pairing with a quote below it,
 * and the reader need look for it only among flawed rows. Its dash shows that the file is UTF-8.
 */
const FENCE = ' — not a record';

export function fenceLine(quote: string): string {
  return `${quote}#${quote}${FENCE}\n`;
}

export function isFence(text: string): boolean {
  return text.charAt(1) === '#' && text.slice(3) === FENCE;
}
