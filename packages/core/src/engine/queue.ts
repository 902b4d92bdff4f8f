/** An item's place in a queue. */
export interface QueueNode<T> {
  readonly item: T;
  previous: QueueNode<T> | undefined;
  next: QueueNode<T> | undefined;
}

/** First in, first out. `Array.prototype.shift` is linear on a long array. */
export class Queue<T> {
  size = 0;
  #head: QueueNode<T> | undefined;
  #tail: QueueNode<T> | undefined;

  push(item: T): QueueNode<T> {
    const previous = this.#tail;
    const node = { item, previous, next: undefined };
    if (previous) previous.next = node;
    else this.#head = node;
    this.size++;
    this.#tail = node;
    return node;
  }

  peek(): T | undefined {
    return this.#head?.item;
  }

  /** The oldest item. The queue must not be empty. */
  shift(): T {
    return this.remove(this.#head as QueueNode<T>);
  }

  /** Takes an item out, wherever it stands. */
  remove(node: QueueNode<T>): T {
    const { item, previous, next } = node;
    // Whoever still holds the node must not keep all the later nodes alive.
    node.next = undefined;
    if (previous) previous.next = next;
    else this.#head = next;
    if (next) next.previous = previous;
    else this.#tail = previous;
    this.size--;
    return item;
  }
}
