import { expect } from 'vitest';

/** The rows before the fatal error, and that error. */
export async function broken(rows: any) {
  const { values, cause } = (await rows.partition())._unsafeUnwrapErr();
  expect(JSON.parse(JSON.stringify(cause)).kind).toBe(cause.kind);
  return { values, error: cause };
}
