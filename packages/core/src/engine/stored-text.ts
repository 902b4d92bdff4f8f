const STORED_TEXT = Symbol.for('seq.storedText');

/** Gives a value's text, or `undefined` if the value has been changed since it was read. */
export interface StoredText {
  of(value: object): string | undefined;
}

/**
 * The text that a database has for a value, if it came from one and its own JSON would differ. A
 * `Date` that stands for a day or a zoneless time is such a value: as an instant it depends on the
 * zone of the process. Writers put this text in its place.
 */
export function storedText(value: object): string | undefined {
  return (value as { [STORED_TEXT]?: StoredText })[STORED_TEXT]?.of(value);
}

/** Attaches the text out of sight: the value prints, compares and serialises as before. */
export function withStoredText<T extends object>(value: T, text: StoredText): T {
  return Object.defineProperty(value, STORED_TEXT, { value: text, configurable: true });
}
