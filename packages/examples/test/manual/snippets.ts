/* Finds the examples of the manual and the doc comments, and makes a module of each. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

export const ROOT = join(import.meta.dirname, '../../../..');
const PACKAGES = ['core', 'err', 'io', 'db'];

export interface Snippet {
  /** Its file and line. */
  name: string;
  code: string;
  runs: boolean;
}

function filesIn(folder: string, ending: string, recursive: boolean) {
  const all = readdirSync(join(ROOT, folder), { recursive, encoding: 'utf8' });
  return all.filter((file) => file.endsWith(ending)).map((file) => join(folder, file));
}

export const PAGES = [
  'README.md',
  ...filesIn('docs', '.md', false),
  ...PACKAGES.map((name) => `packages/${name}/README.md`),
];

function snippetsIn(file: string): Snippet[] {
  let text = readFileSync(join(ROOT, file), 'utf8');
  if (file.endsWith('.ts')) text = text.replace(/^ *\* ?/gm, '');
  return [...text.matchAll(/^ *```ts( no-run)?\n(.*?)^ *```$/gms)].map((found) => ({
    name: `${file}:${text.slice(0, found.index).split('\n').length}`,
    code: found[2]!,
    runs: !found[1],
  }));
}

export const SNIPPETS = [
  ...PAGES,
  ...PACKAGES.flatMap((name) => filesIn(`packages/${name}/src`, '.ts', true)),
].flatMap(snippetsIn);

const { options } = ts.parseJsonConfigFileContent(
  { ...JSON.parse(readFileSync(join(ROOT, 'tsconfig.json'), 'utf8')), include: [] },
  ts.sys,
  ROOT,
);
export const OPTIONS = { ...options, verbatimModuleSyntax: false };

/** The names that an example may use without importing them, each with its module. */
function namesInScope() {
  const names = new Map([
    ['z', 'zod'],
    ...['ok', 'err', 'okAsync', 'errAsync'].map((name) => [name, 'neverthrow'] as const),
  ]);
  const entries = PACKAGES.map((name) => join(ROOT, `packages/${name}/src/index.ts`));
  const program = ts.createProgram(entries, OPTIONS);
  const checker = program.getTypeChecker();
  for (const [index, entry] of entries.entries()) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(entry)!)!;
    for (const { name } of checker.getExportsOfModule(module))
      names.set(name, `@seq/${PACKAGES[index]}`);
  }
  return names;
}
const IN_SCOPE = namesInScope();

/** Imports what the code lacks, and turns each `statement; // => value` into an assertion. */
export function toModule(code: string) {
  const file = ts.createSourceFile('snippet.ts', code, ts.ScriptTarget.Latest, true);
  const [used, declared] = [new Set<string>(), new Set<string>()];
  const edits: [from: number, to: number, text: string][] = [];

  function visit(node: ts.Node) {
    if (ts.isIdentifier(node)) {
      const { parent } = node;
      const declares = [
        ts.isVariableDeclaration,
        ts.isBindingElement,
        ts.isImportSpecifier,
        ts.isImportClause,
        ts.isFunctionDeclaration,
        ts.isInterfaceDeclaration,
        ts.isTypeAliasDeclaration,
        ts.isClassDeclaration,
      ];
      const named =
        declares.some((is) => is(parent)) && (parent as ts.NamedDeclaration).name === node;
      (named ? declared : used).add(node.text);
    }
    const wanted = ts.isExpressionStatement(node) && /^ \/\/ => (.+)/.exec(code.slice(node.end));
    if (wanted) {
      const check = `expect<unknown>(${(node as ts.ExpressionStatement).expression.getText()}).toEqual(${wanted[1]});`;
      edits.unshift([node.getStart(), node.end + wanted[0].length, check]);
    }
    ts.forEachChild(node, visit);
  }
  visit(file);

  const body = edits.reduce(
    (text, [from, to, check]) => text.slice(0, from) + check + text.slice(to),
    code,
  );
  if (body.includes('// =>'))
    throw new Error(`a "// =>" follows no expression statement in:\n${code}`);
  for (const name of IN_SCOPE.keys())
    if (new RegExp(`// => .*\\b${name}\\b`).test(code)) used.add(name);
  const imports = [...IN_SCOPE]
    .filter(([name]) => used.has(name) && !declared.has(name))
    .map(([name, module]) => `import { ${name} } from '${module}';`);
  return `import { expect } from 'vitest';${imports.join('')}\n${body}`;
}
