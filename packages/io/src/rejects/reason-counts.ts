import { fieldsOf, located } from '../errors/format-error.js';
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
  /** Most messages come again word for word, and need not be taken apart. */
  readonly #recent = new Map<string, Entry>();

  add(error: unknown): void {
    const [inner] = located(error);
    // The constraint is part of the key. The messages of two constraints differ only in a quoted
    // name, and would otherwise count as one reason.
    const { constraint, constraint_name } = fieldsOf(fieldsOf(inner).cause);
    const rule = String(constraint ?? constraint_name);
    for (const [named, { reason }] of faultsOf(inner)) {
      const column = typeof named === 'string' && named ? named : undefined;
      const whole = `${String(column)}\0${rule}\0${reason}`;
      const entry = this.#recent.get(whole) ?? this.#entryFor(column, rule, reason);
      if (this.#recent.size >= MOST) this.#recent.clear();
      if (reason.length <= MAX_LENGTH) this.#recent.set(whole, entry);
      entry.count++;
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

  #entryFor(column: string | undefined, rule: string, reason: string): Entry {
    const parts = reason.slice(0, MAX_LENGTH).split(VARIABLE);
    const key = [column, rule, ...parts.filter((_, i) => i % 2 === 0)].join('\0');
    const known = this.#entries.get(key);
    if (known) {
      for (const [i, part] of parts.entries()) if (known.parts[i] !== part) known.parts[i] = '…';
      return known;
    }
    const room = this.#entries.size < MOST;
    const other = this.#entries.get('') ?? {
      column: undefined,
      parts: ['other reasons'],
      count: 0,
    };
    const entry = room ? { column, parts, count: 0 } : other;
    this.#entries.set(room ? key : '', entry);
    return entry;
  }
}
