import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Checkpoint, Position } from '@seq/core';
import { isFatal, type AsyncErrSeq } from '@seq/err';
import { ok } from 'neverthrow';
import { afterAll } from 'vitest';

export type Records = AsyncErrSeq<unknown, any, any>;

export function fixture(name: string): string {
  return fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));
}

/** Gives a function that writes a file into a folder that is removed after the tests. */
export function scratch() {
  const dir = mkdtempSync(join(tmpdir(), 'seq-read-'));
  afterAll(() => rmSync(dir, { recursive: true, force: true }));
  let count = 0;
  return (content: string | Uint8Array, name = `file-${++count}`): string => {
    writeFileSync(join(dir, name), content);
    return join(dir, name);
  };
}

export const utf8 = (text: string) => Buffer.from(text);
/** Each character is one byte. */
export const raw = (text: string) => Buffer.from(text, 'latin1');

/** The bytes as a stream, in chunks whose sizes go round `sizes`. */
export async function* chunked(bytes: Uint8Array, sizes: readonly number[] = [1]) {
  for (let start = 0, turn = 0; start < bytes.length; turn++) {
    yield bytes.subarray(start, (start += sizes[turn % sizes.length]!));
  }
}

/** A stream that gives these chunks and then neither ends nor gives more. */
export async function* stalled(...chunks: (string | Uint8Array)[]) {
  yield* chunks;
  await new Promise(() => undefined);
}

export interface Entry {
  readonly value?: unknown;
  readonly error?: any;
  readonly fatal?: boolean;
  readonly at?: Position;
}

/** All that a reader gives, with positions. */
export async function entries(records: Records): Promise<Entry[]> {
  const results = await records.withPosition().results().collect();
  return results.map((result) => {
    if (result.isOk()) return result.value;
    const { error } = result;
    return { error: { ...error, message: error.message }, fatal: isFatal(result), at: error.at };
  });
}

/** The values, with `kind@line` in place of a record error and `fatal kind` in place of a fatal one. */
export async function brief(records: Records): Promise<unknown[]> {
  return (await entries(records)).map(({ value, error, fatal, at }) => {
    if (!error) return value;
    return `${fatal ? 'fatal ' : ''}${error.kind}${at ? `@${at.line}` : ''}`;
  });
}

export async function firstError(records: Records): Promise<any> {
  return (await records.count())._unsafeUnwrapErr();
}

/** The checkpoint after each record, good or bad, as it comes back from storage. */
export async function checkpoints(records: Records): Promise<(Checkpoint | undefined)[]> {
  const results = await records
    .orElse(() => ok(null))
    .withCheckpoint()
    .results()
    .collect();
  const found = results.flatMap((result) => (result.isOk() ? [result.value.checkpoint] : []));
  return found.map((checkpoint) => checkpoint && JSON.parse(JSON.stringify(checkpoint)));
}
