import type { Target } from '../stores/table/backend.js';
import type { ValueBatch } from '../stores/table/value-batch.js';
import { inRounds, repeatsIn, type Ranges } from './ranges.js';
import type { RowEncoder, Text } from './row-text.js';

/**
 * Replaces each value by the text that the driver would send for it, and gives the values. Gives
 * nothing at a value that has no such text: bytes go in binary form, which only `bytea` reads as it
 * reads hexadecimal text.
 */
export function asTexts(
  batch: ValueBatch,
  binary: readonly boolean[],
  textOf: (value: object) => unknown,
): readonly Text[] | undefined {
  if (batch.sparse) return undefined;
  const { values } = batch;
  for (let i = 0, end = batch.sound * batch.columns.length; i < end; i++) {
    const value = values[i];
    if (typeof value === 'string' || typeof value === 'number' || value === null) continue;
    let text;
    try {
      text = typeof value === 'object' ? textOf(value) : (value as bigint | boolean).toString();
    } catch {
      return undefined;
    }
    if (typeof text === 'string' || text === null) values[i] = text;
    else if (!binary[i % binary.length] || !Buffer.isBuffer(text)) return undefined;
    else values[i] = `\\x${text.toString('hex')}`;
  }
  return values as Text[];
}

/** A batch as text. Each form is worked out once, and may be asked for before it is needed. */
export class TextBatch {
  readonly count: number;
  /** For an upsert that has some key twice: see `repeatsIn`. */
  readonly repeats: Int32Array | undefined;

  readonly #texts: readonly Text[];
  readonly #width: number;
  readonly #encoder: RowEncoder;
  #data: Buffer | undefined;
  #all: string | undefined;
  #rounds: [string, Ranges] | undefined;

  constructor(texts: readonly Text[], count: number, target: Target, encoder: RowEncoder) {
    this.#texts = texts;
    this.#width = target.columns.length;
    this.#encoder = encoder;
    this.count = count;
    this.repeats = repeatsIn(texts, count, target);
  }

  copyData(): Buffer {
    return (this.#data ??= this.#encoder.copyData(this.#texts, this.#width, this.count));
  }

  /** The literal for consecutive rows. */
  slice(from = 0, to = this.count): string {
    const write = (): string => this.#literal(new Int32Array(to - from).map((_, i) => from + i));
    return to - from === this.count ? (this.#all ??= write()) : write();
  }

  /** The literal for all rows in the order of `inRounds`, and where each round ends. */
  rounds(repeats: Int32Array): [string, Ranges] {
    if (!this.#rounds) {
      const { rows, ends } = inRounds(repeats);
      this.#rounds = [this.#literal(rows), { from: 0, ends }];
    }
    return this.#rounds;
  }

  /** The first of these rows that holds a NUL, which the server refuses before any statement runs. */
  firstWithNul(from: number, to: number): number {
    if (this.#all?.includes('\0') === false) return to;
    for (let i = from * this.#width; i < to * this.#width; i++) {
      const text = this.#texts[i];
      if (typeof text === 'string' && text.includes('\0')) return Math.floor(i / this.#width);
    }
    return to;
  }

  /** See `Batch.release`. */
  release(): void {
    this.#data = this.#all = this.#rounds = undefined;
  }

  #literal(rows: Iterable<number>): string {
    this.#data = undefined;
    return this.#encoder.arrayLiteral(this.#texts, this.#width, rows);
  }
}
