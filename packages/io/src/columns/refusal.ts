/** What a cell's parser returns in place of a value. */
export class Refusal {
  constructor(
    /** What was expected. */
    readonly expected: string,
    /** What the user can do about it. */
    readonly advice = '',
    /** The cell has two readings, and nothing settles which is meant. */
    readonly ambiguous = false,
  ) {}
}

/** The `Err` of a column's own function. */
export class OwnRefusal extends Refusal {
  constructor(
    readonly cause: unknown,
    readonly fatal: boolean,
  ) {
    super('a value');
  }
}

/** The issues of a column's own schema. */
export class SchemaRefusal extends Refusal {
  constructor(readonly messages: readonly string[]) {
    super('a value');
  }
}

/** Reads a trimmed cell. Gives a value or a `Refusal`. */
export type Parser = (cell: string) => unknown;

/**
 * What a cell says of its column's convention: the convention that it proves, `'ambiguous'` if it
 * has two readings, or `undefined` if it says nothing.
 */
export type CellEvidence<C> = C | 'ambiguous' | undefined;
