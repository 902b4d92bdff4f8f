/*
 * A fence is a line between two records of a rejects file, which the reader passes over. It has
 * text after a closing quote on purpose. That keeps an unclosed quote above the fence from pairing
 * with a quote below it, and the reader need look for fences only among rows with bad quoting.
 */
const FENCE = ' — not a record';

export function fenceLine(quote: string): string {
  return `${quote}#${quote}${FENCE}\n`;
}

export function isFence(text: string): boolean {
  return text.charAt(1) === '#' && text.slice(3) === FENCE;
}

/** How the line starts by which a rejects file declares its reading. It is never a comment. */
export const READING_PREFIX = '# read as:';
