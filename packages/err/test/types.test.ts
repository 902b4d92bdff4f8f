import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AsyncErrSeq } from '@seq/err';
import { ok } from 'neverthrow';
import ts from 'typescript';
import { expect, test } from 'vitest';

const root = join(import.meta.dirname, '../../..');
const CHECKS = ['types.check.ts', 'first-guesses.check.ts'];
const checks = CHECKS.map((name) => join(import.meta.dirname, name));
const sample = join(import.meta.dirname, 'sample.ts');
const SAMPLE = `
import type { ErrSeq } from '@seq/err';
import { ok } from 'neverthrow';
interface Order { id: number }
interface ParseError { kind: 'parse' }
interface IoError { kind: 'io' }
declare const lines: ErrSeq<string, ParseError, IoError>;
export const orders = lines.andThen((line) => ok(JSON.parse(line) as Order)).filter((order) => order.id).take(1);
export const kept = lines.map((line) => ok(line));
export const parsed = lines.map((line) => JSON.parse(line));
`;

const config = JSON.parse(readFileSync(join(root, 'tsconfig.json'), 'utf8'));
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () =>
    ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, root).options,
  getScriptFileNames: () => [...checks, sample],
  getScriptVersion: () => '1',
  getScriptSnapshot: (file) =>
    ts.ScriptSnapshot.fromString(file === sample ? SAMPLE : (ts.sys.readFile(file) ?? '')),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

test.each(CHECKS)('the checks of %s hold', (name) => {
  const problems = service
    .getSemanticDiagnostics(join(import.meta.dirname, name))
    .map(({ file, start, messageText }) => {
      const { line } = file!.getLineAndCharacterOfPosition(start!);
      return `line ${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
    });
  expect(problems).toEqual([]);
});

test('a hover shows the sequence type and none of the machinery', () => {
  const hover = service.getQuickInfoAtPosition(sample, SAMPLE.indexOf('orders'));
  expect(ts.displayPartsToString(hover?.displayParts)).toBe(
    'const orders: ErrSeq<Order, ParseError, IoError>',
  );
});

test('map is struck out for a callback that returns a Result, and for no other', () => {
  const struck = service
    .getSuggestionDiagnostics(sample)
    .filter((found) => found.reportsDeprecated);
  expect(struck.map(({ start }) => start)).toEqual([SAMPLE.indexOf('map((line) => ok')]);
});

test('a promise that is the result of a terminal is awaited, as its type says', async () => {
  const promise = Promise.resolve(1);
  expect(await AsyncErrSeq.of(promise).first()).toEqual(ok(1));
  expect((await AsyncErrSeq.of(promise).collect())._unsafeUnwrap()[0]).toBe(promise);
});
