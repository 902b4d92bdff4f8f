import { Refusal } from '../refusal.js';

const BOOLEANS = new Map<string, boolean>([
  ...['true', 'yes', 't', 'y', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'f', 'n', '0'].map((word) => [word, false] as const),
]);

const NO_BOOLEAN = new Refusal('true or false');

export function parseBoolean(cell: string): boolean | Refusal {
  return BOOLEANS.get(cell) ?? BOOLEANS.get(cell.toLowerCase()) ?? NO_BOOLEAN;
}

/** Reads `true`, `t`, `1` and their opposites in place, and gives `undefined` for any other text. */
export function plainBoolean(text: string, start: number, end: number): boolean | undefined {
  const length = end - start;
  const first = text.charCodeAt(start);
  if (length === 1) {
    if (first === 49 || first === 116) return true;
    return first === 48 || first === 102 ? false : undefined;
  }
  const word = length === 4 ? 'true' : 'false';
  if (length !== word.length) return undefined;
  for (let index = 0; index < length; index++) {
    if (text.charCodeAt(start + index) !== word.charCodeAt(index)) return undefined;
  }
  return length === 4;
}
