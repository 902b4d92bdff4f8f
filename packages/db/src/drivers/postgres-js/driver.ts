/* The public types for postgres.js's objects. They are structural, so they need no import of it. */
/** The `sql` of postgres.js: a pool, a reserved connection, or that of a transaction. */
export interface PostgresSql {
  (strings: TemplateStringsArray, ...values: never[]): unknown;
  unsafe(text: string): unknown;
}

/** A query as `` sql`…` `` makes it. It is not run itself, so it can be read more than once. */
export interface PostgresQuery<Row> extends PromiseLike<readonly Row[]> {
  cursor(): unknown;
}

/** The `sql` that a callback gets: the one that was passed, or one that the pool has reserved. */
export type PostgresSqlOf<Db> = Db extends { release(): void } | { savepoint: unknown }
  ? Db
  : Db extends { reserve(): Promise<infer Reserved> }
    ? Reserved
    : Db;
