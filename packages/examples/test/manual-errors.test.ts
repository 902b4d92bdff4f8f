/* Compares the manual's table of error kinds with the error types that the sources declare. */
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { filesIn, OPTIONS, PACKAGES, read, ROOT } from './manual/pages.js';

const membersOf = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type]);

/** An error is any named type with a `message` and a literal `kind`, whether it is exported or not. */
function kindsInSources(): string[] {
  const files = PACKAGES.flatMap((name) => filesIn(`packages/${name}/src`, '.ts', true));
  const paths = files.map((file) => join(ROOT, file));
  const program = ts.createProgram(paths, { ...OPTIONS, lib: ['lib.es5.d.ts'], types: [] });
  const checker = program.getTypeChecker();
  const kinds = paths
    .flatMap((path) => [...program.getSourceFile(path)!.statements])
    .filter((node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node))
    .flatMap((node) => membersOf(checker.getTypeAtLocation(node)))
    .flatMap((type) => {
      const kind = type.getProperty('message') && type.getProperty('kind');
      return kind ? membersOf(checker.getTypeOfSymbol(kind)) : [];
    })
    .flatMap((kind) => (kind.isStringLiteral() ? [kind.value] : []));
  return [...new Set(kinds)].sort();
}

const ROWS = read('docs/reference/error-kinds.md')
  .split('\n## ')[0]!
  .split('\n')
  .filter((line) => line.startsWith('|'))
  .slice(2)
  .map((line) => line.split('|').map((cell) => cell.trim()))
  .map(([, kind, sort, cause, cure]) => ({ kind: kind?.replaceAll('`', ''), sort, cause, cure }));

test('the table lists each kind of the sources once, in alphabetical order', () => {
  expect(ROWS.map(({ kind }) => kind)).toEqual(kindsInSources());
});

test('each kind has a sort, a cause and a cure', () => {
  const incomplete = ROWS.filter(
    ({ sort = '', cause, cure }) => !/^(record|fatal|either)$/.test(sort) || !cause || !cure,
  );
  expect(incomplete).toEqual([]);
});
