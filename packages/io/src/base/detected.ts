/** A setting, and whether you gave it or the reader took it from the file. */
export interface Detected<T> {
  readonly value: T;
  readonly origin: 'given' | 'guessed';
}

export function detected<T>(value: T, given: boolean): Detected<T> {
  return { value, origin: given ? 'given' : 'guessed' };
}
