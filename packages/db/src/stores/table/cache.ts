/** Enough for a batch, its halves, and the short runs between refused rows. */
const KEPT = 80;

/** Keeps the statements that were used last. */
export class Cache<Key, Statement> {
  readonly #kept = new Map<Key, Statement>();
  readonly #make: (key: Key) => Statement;
  readonly #drop: ((statement: Statement) => void) | undefined;
  #last: [Key, Statement] | undefined;

  constructor(make: (key: Key) => Statement, drop?: (statement: Statement) => void) {
    this.#make = make;
    this.#drop = drop;
  }

  get(key: Key): Statement {
    if (this.#last && this.#last[0] === key) return this.#last[1];
    const statement = this.#kept.get(key) ?? this.#make(key);
    this.#kept.delete(key);
    this.#kept.set(key, statement);
    this.#trim(KEPT);
    this.#last = [key, statement];
    return statement;
  }

  clear(): void {
    this.#last = undefined;
    this.#trim(0);
  }

  #trim(size: number): void {
    for (const [key, statement] of this.#kept) {
      if (this.#kept.size <= size) return;
      this.#kept.delete(key);
      this.#drop?.(statement);
    }
  }
}
