/** An item's place in a queue. */
export interface Link<T> {
  readonly item: T;
  previous: Link<T> | undefined;
  next: Link<T> | undefined;
}

/** First in, first out. `Array.prototype.shift` is linear on a long array. */
export class Queue<T> {
  size = 0;
  #head: Link<T> | undefined;
  #tail: Link<T> | undefined;

  push(item: T): Link<T> {
    const previous = this.#tail;
    const link = { item, previous, next: undefined };
    if (previous) previous.next = link;
    else this.#head = link;
    this.size++;
    return (this.#tail = link);
  }

  peek(): T | undefined {
    return this.#head?.item;
  }

  /** The oldest item. The queue must not be empty. */
  shift(): T {
    return this.remove(this.#head as Link<T>);
  }

  /** Takes an item out, wherever it stands. */
  remove(link: Link<T>): T {
    const { item, previous, next } = link;
    // Whoever still holds the link must not keep all the later ones alive.
    link.next = undefined;
    if (previous) previous.next = next;
    else this.#head = next;
    if (next) next.previous = previous;
    else this.#tail = previous;
    this.size--;
    return item;
  }
}
