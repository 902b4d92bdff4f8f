/** A running estimate of how many rows come between two that the database refuses. */
export class RejectGap {
  #mean = Infinity;
  #since = 0;

  /** It grows with a long run of good rows, so an import speeds up again after a bad stretch. */
  readonly estimate = (): number => Math.max(this.#mean, this.#since);

  pass(rows: number): void {
    this.#since += rows;
  }

  /** Counts a refused row, after the `rows` good ones before it. */
  refuse(rows: number): void {
    const gap = this.#since + rows + 1;
    this.#mean = this.#mean === Infinity ? gap : 0.8 * this.#mean + 0.2 * gap;
    this.#since = 0;
  }
}
