import { fieldsOf, located } from '../format-error.js';
import { faultsOf } from './issues.js';

/** How often one reason came up in one column. `…` stands for what differed, such as the value. */
export interface ReasonCount {
  readonly column?: string;
  readonly reason: string;
  readonly count: number;
}

/** What may differ between two messages of one reason: quoted text and numbers. */
const VARIABLE = /("(?:[^"\\]|\\.)*"|'[^']*'|-?\d[\d.]*)/;
/** Past this many reasons, the rest count as one, so that memory stays flat. */
const MOST = 1000;
const MAX_LENGTH = 2000;

interface Entry {
  readonly column: string | undefined;
  /** The message, with each variable part at an odd index. */
  readonly parts: string[];
  count: number;
}

/** Counts issues by their column and reason. */
export class ReasonCounts {
  readonly #entries = new Map<string, Entry>();

  add(error: unknown): void {
    const [inner] = located(error);
    // Two constraints differ only in their quoted names.
    const { constraint, constraint_name } = fieldsOf(fieldsOf(inner).cause);
    const rule = String(constraint ?? constraint_name);
    for (const [named, reason] of faultsOf(inner)) {
      const column = typeof named === 'string' && named ? named : undefined;
      const parts = reason.slice(0, MAX_LENGTH).split(VARIABLE);
      let key = `${String(column)}\0${rule}`;
      for (let i = 0; i < parts.length; i += 2) key += `\0${parts[i] as string}`;
      const known = this.#entries.has(key) || this.#entries.size < MOST;
      this.#count(known ? key : '', known ? column : undefined, known ? parts : ['other reasons']);
    }
  }

  /** The most frequent first. */
  list(): ReasonCount[] {
    return [...this.#entries.values()]
      .map(({ column, parts, count }) => ({
        ...(column && { column }),
        reason: parts.join(''),
        count,
      }))
      .sort((a, b) => b.count - a.count);
  }

  #count(key: string, column: string | undefined, parts: string[]): void {
    const entry = this.#entries.get(key) ?? { column, parts, count: 0 };
    if (!entry.count++) this.#entries.set(key, entry);
    for (let i = 1; i < parts.length; i += 2) if (entry.parts[i] !== parts[i]) entry.parts[i] = '…';
  }
}
