/** What came back from one statement or several. */
export interface Answer {
  /** How many rows an `INSERT` or a `COPY` among them has written. */
  readonly count: number;
  /** The first value that a `SELECT` among them has given, as text. */
  readonly value: string | undefined;
}

/** What the server tells of an error, in the words of `GET STACKED DIAGNOSTICS`. */
export interface Diagnostics {
  readonly code: string;
  readonly message: string;
  readonly detail: string | undefined;
  readonly hint: string | undefined;
  readonly schema: string | undefined;
  readonly table: string | undefined;
  readonly column: string | undefined;
  readonly dataType: string | undefined;
  readonly constraint: string | undefined;
}

/** What an import needs of a PostgreSQL driver. The link's `interrupt` can stop each statement. */
export interface Session {
  /**
   * Runs one statement with untyped parameters or, without `values`, several in one round trip. It
   * calls `sent` once all of it has been written to the server.
   */
  query(text: string, values?: unknown[], sent?: () => void): Promise<Answer>;
  /** Like `query`, for statements that include a `COPY … FROM STDIN`. */
  readonly copy: (text: string, data: Buffer, sent: () => void) => Promise<Answer>;
  /** What `query` would send for a date, an array or another object: text, bytes or `null`. */
  readonly textOf: (value: object) => unknown;
  /** The fields of the driver's error for these diagnostics. */
  errorFields(diagnostics: Diagnostics): object;
}
