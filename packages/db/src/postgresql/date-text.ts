import { isoText, type ByteBuffer } from '@seq/core/engine';

/**
 * Dates outside this range are left to the driver. Before 1973 an offset may have seconds, and the
 * drivers differ in how they write years of five digits.
 */
const FIRST = Date.UTC(1973, 0);
const END = Date.UTC(9999, 0);

/** How a driver writes the dates of one offset from UTC. */
interface Style {
  /**
   * The milliseconds to subtract from the instant: the offset if the driver writes local time, or 0
   * for UTC.
   */
  readonly shift: number;
  /** What follows the time, such as `+01:00` or `Z`. */
  readonly zone: string;
}

/**
 * Writes a date as the driver does, several times faster. It has the driver write one date for each
 * offset from UTC, and writes the others in the same style.
 */
export class DateWriter {
  readonly #textOf: (date: Date) => unknown;
  readonly #styles = new Map<number, Style>();

  constructor(textOf: (date: Date) => unknown) {
    this.#textOf = textOf;
  }

  add(bytes: ByteBuffer, date: Date): void {
    const time = date.getTime();
    const style = time >= FIRST && time < END ? this.#styleOf(date) : undefined;
    if (style) {
      bytes.add(isoText(time - style.shift));
      // The zone takes the place of the `Z`.
      bytes.end--;
      bytes.add(style.zone);
    } else bytes.add(String(this.#textOf(date)));
  }

  #styleOf(date: Date): Style | undefined {
    const offset = date.getTimezoneOffset();
    const known = this.#styles.get(offset);
    if (known) return known;
    const text = String(this.#textOf(date));
    for (const shift of [offset * 60_000, 0]) {
      const start = isoText(date.getTime() - shift).slice(0, -1);
      if (text.startsWith(start))
        this.#styles.set(offset, { shift, zone: text.slice(start.length) });
    }
    return this.#styles.get(offset);
  }
}
