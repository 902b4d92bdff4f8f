/* Finds the examples of the manual and the doc comments, and makes a module of each. */
import { join } from 'node:path';
import ts from 'typescript';
import { filesIn, OPTIONS, PACKAGES, PAGES, read, ROOT } from './pages.js';

export interface Snippet {
  /** Its file and line. */
  name: string;
  file: string;
  code: string;
  runs: boolean;
  /** What it prints, if a `text output` block comes before the next example. */
  output: string | undefined;
  /** The files that its page has shown so far, in blocks such as `csv orders.csv`. */
  files: Record<string, string>;
}

export function snippetsIn(file: string) {
  const text = file.endsWith('.ts') ? read(file).replace(/^ *\* ?/gm, '') : read(file);
  const snippets: Snippet[] = [];
  let files = {};
  for (const found of text.matchAll(/^ *```(\w+)(?: (\S+))?\n(.*?)^ *```$/gms)) {
    const [, language, label, code = ''] = found;
    if (language === 'ts') {
      const name = `${file}:${text.slice(0, found.index).split('\n').length}`;
      snippets.push({ name, file, code, runs: label !== 'no-run', output: undefined, files });
    } else if (label === 'output') snippets.at(-1)!.output = code;
    else if (label) files = { ...files, [label]: code };
  }
  return snippets;
}

/** `PAGES=README.md,docs/guides/errors.md` tests those files alone. */
export const SNIPPETS = (
  process.env.PAGES?.split(',') ?? [
    ...PAGES,
    ...PACKAGES.flatMap((name) => filesIn(`packages/${name}/src`, '.ts', true)),
  ]
).flatMap(snippetsIn);

const parse = (code: string) => ts.createSourceFile('a.ts', code, ts.ScriptTarget.Latest, true);

function walk(node: ts.Node, visit: (node: ts.Node) => void) {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

/** The names that a doc comment may use without importing them, each with its module. */
function publicNames() {
  const names = new Map([
    ['z', 'zod'],
    ...['ok', 'err', 'okAsync', 'errAsync'].map((name) => [name, 'neverthrow'] as const),
  ]);
  const entries = PACKAGES.map((name) => join(ROOT, `packages/${name}/src/index.ts`));
  const program = ts.createProgram(entries, { ...OPTIONS, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  for (const [index, entry] of entries.entries()) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(entry)!)!;
    for (const { name } of checker.getExportsOfModule(module))
      names.set(name, `@seq/${PACKAGES[index]}`);
  }
  return names;
}
let inScope: Map<string, string> | undefined;

const DECLARATIONS = [
  ts.isVariableDeclaration,
  ts.isBindingElement,
  ts.isImportSpecifier,
  ts.isImportClause,
  ts.isFunctionDeclaration,
  ts.isInterfaceDeclaration,
  ts.isTypeAliasDeclaration,
  ts.isClassDeclaration,
];

function withImports(code: string) {
  const [used, declared] = [new Set<string>(), new Set<string>()];
  walk(parse(code), (node) => {
    if (!ts.isIdentifier(node)) return;
    const parent = node.parent as ts.NamedDeclaration;
    const named = DECLARATIONS.some((is) => is(parent)) && parent.name === node;
    (named ? declared : used).add(node.text);
  });
  const imports = [...(inScope ??= publicNames())]
    .filter(([name]) => used.has(name) && !declared.has(name))
    .map(([name, module]) => `import { ${name} } from '${module}';`);
  return imports.join('') + code;
}

/** Turns each `statement; // => value` into an assertion. Only the value sees `ok` and `err`. */
function withAssertions(code: string) {
  let body = code;
  walk(parse(code), (node) => {
    const wanted = ts.isExpressionStatement(node) && /^ \/\/ => (.+)/.exec(code.slice(node.end));
    if (!wanted) return;
    const [wait, async] = wanted[1]!.includes('await ') ? ['await ', 'async '] : ['', ''];
    const value = `${wait}(${async}(ok, err) => (${wanted[1]}))($neverthrow.ok, $neverthrow.err)`;
    const check = `$expect<unknown>(${node.expression.getText()}).toEqual(${value});`;
    // Counted from the end, which earlier edits have not moved.
    const shift = body.length - code.length;
    const end = node.end + wanted[0].length;
    body = body.slice(0, node.getStart() + shift) + check + body.slice(end + shift);
  });
  if (body.includes('// =>'))
    throw new Error(`a "// =>" follows no expression statement in:\n${code}`);
  return `import { expect as $expect } from 'vitest';import * as $neverthrow from 'neverthrow';${body}`;
}

/** An example on a page gets no import. One in a doc comment gets the public names. */
export function toModule({ file, code }: Pick<Snippet, 'file' | 'code'>) {
  return file.endsWith('.ts') ? withImports(withAssertions(code)) : withAssertions(code);
}
