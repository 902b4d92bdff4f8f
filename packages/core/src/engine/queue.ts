interface Link<T> {
  readonly item: T;
  next: Link<T> | undefined;
}

/** First in, first out. `Array.prototype.shift` is linear on a long array. */
export class Queue<T> {
  size = 0;
  #head: Link<T> | undefined;
  #tail: Link<T> | undefined;

  push(item: T): void {
    const link = { item, next: undefined };
    if (this.size++ && this.#tail) this.#tail.next = link;
    else this.#head = link;
    this.#tail = link;
  }

  peek(): T | undefined {
    return this.#head?.item;
  }

  /** The oldest item. The queue must not be empty. */
  shift(): T {
    const { item, next } = this.#head as Link<T>;
    this.#head = next;
    if (!--this.size) this.#tail = undefined;
    return item;
  }
}
