/** Beyond this, the runtime's encoder is quicker than a loop. */
const SHORT_TEXT = 64;
const UTF8 = /* @__PURE__ */ new TextEncoder();

/**
 * UTF-8 on its way out. A record of many small parts is made much sooner here than as a string,
 * which has to be joined, flattened and then encoded.
 */
export class ByteBuffer {
  /** The bytes of whole records. */
  length = 0;
  /** Where the record that is being made has come to. Until `endRecord`, none of it counts. */
  end = 0;

  #bytes: Uint8Array = new Uint8Array(0);
  readonly #spares: Uint8Array[] = [];

  /** Forgets what there is of an unfinished record. */
  startRecord(): void {
    this.end = this.length;
  }

  endRecord(): void {
    this.length = this.end;
  }

  /** Adds one ASCII character, by its code. */
  addByte(code: number): void {
    this.#reserve(1)[this.end++] = code;
  }

  /** Half of a surrogate pair becomes U+FFFD. */
  add(text: string): void {
    if (this.addAscii(text)) return;
    const room = this.#reserve(text.length * 3).subarray(this.end);
    this.end += UTF8.encodeInto(text, room).written;
  }

  /** Adds short ASCII text, unless `barred` marks the code of any of its characters. */
  addAscii(text: string, barred?: Uint8Array): boolean {
    const { length } = text;
    if (length > SHORT_TEXT) return false;
    const bytes = this.#reserve(length);
    let { end } = this;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code > 127 || barred?.[code]) return false;
      bytes[end++] = code;
    }
    this.end = end;
    return true;
  }

  /** Adds a number as `String` writes it, if it is a count or a price: small, and with two decimals at most. */
  addSmallNumber(value: number): boolean {
    const cents = Math.round(value * 100);
    if (!(cents >= 0 && cents < 2 ** 31) || cents / 100 !== value) return false;
    const bytes = this.#reserve(11);
    let whole = ((cents | 0) / 100) | 0;
    const fraction = (cents | 0) - whole * 100;
    let end = this.end + 1;
    for (let power = 10; power <= whole; power *= 10) end++;
    for (let index = end - 1; index >= this.end; index--, whole = (whole / 10) | 0) {
      bytes[index] = 48 + (whole % 10);
    }
    if (fraction) {
      bytes[end++] = 46;
      bytes[end++] = 48 + ((fraction / 10) | 0);
      if (fraction % 10) bytes[end++] = 48 + (fraction % 10);
    }
    this.end = end;
    return true;
  }

  /** The records, in memory that stays the buffer's. They are valid until it is cleared. */
  view(): Uint8Array {
    return this.#bytes.subarray(0, this.length);
  }

  clear(): void {
    this.length = this.end = 0;
  }

  /** Empties the buffer, and gives its records in memory that is the caller's for good. */
  copy(): Uint8Array {
    const records = this.#bytes.slice(0, this.length);
    this.clear();
    return records;
  }

  /** Empties the buffer, and gives its records in memory that is reused after `giveBack`. */
  lend(): Uint8Array {
    const records = this.view();
    this.#bytes = this.#spares.pop() ?? new Uint8Array(0);
    this.clear();
    return records;
  }

  giveBack(records: Uint8Array): void {
    this.#spares.push(new Uint8Array(records.buffer));
  }

  #reserve(more: number): Uint8Array {
    if (this.end + more > this.#bytes.length) this.#grow(this.end + more);
    return this.#bytes;
  }

  #grow(least: number): void {
    const bytes = new Uint8Array(Math.max(least, this.#bytes.length * 2, 1024));
    bytes.set(this.#bytes.subarray(0, this.end));
    this.#bytes = bytes;
  }
}
