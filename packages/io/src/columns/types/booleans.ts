import { Refusal } from '../refusal.js';

const BOOLEANS = new Map<string, boolean>([
  ...['true', 'yes', 't', 'y', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'f', 'n', '0'].map((word) => [word, false] as const),
]);

const NO_BOOLEAN = new Refusal('true or false');

export function parseBoolean(cell: string): boolean | Refusal {
  return BOOLEANS.get(cell) ?? BOOLEANS.get(cell.toLowerCase()) ?? NO_BOOLEAN;
}
