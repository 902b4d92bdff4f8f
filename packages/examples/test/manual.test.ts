import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { AsyncSeq, Seq } from '@seq/core';
import { AsyncErrSeq, ErrSeq } from '@seq/err';
import ts from 'typescript';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import {
  hasMariaDb,
  startMariaDb,
  startPostgres,
  type Server,
} from '../../db/test/servers/index.js';
import { OPTIONS, PAGES, ROOT, SNIPPETS, toModule } from './manual/snippets.js';

// Inside this package, so that an example finds the libraries that it imports.
const modules = join(import.meta.dirname, '../.snippets');
const scratch = mkdtempSync(join(tmpdir(), 'seq-manual-'));
const fileOf = (index: number) => join(modules, `${index}.ts`);
const servers: Record<string, Server> = {};

beforeAll(async () => {
  mkdirSync(modules, { recursive: true });
  for (const [index, { code }] of SNIPPETS.entries()) writeFileSync(fileOf(index), toModule(code));
  servers.DATABASE_URL = await startPostgres();
  if (hasMariaDb()) servers.MYSQL_URL = await startMariaDb();
  for (const method of ['log', 'warn', 'error'] as const)
    vi.spyOn(console, method).mockReturnValue();
});

afterAll(async () => {
  process.chdir(ROOT);
  for (const server of Object.values(servers)) await server.stop();
  for (const folder of [modules, scratch]) rmSync(folder, { recursive: true, force: true });
});

test('every example compiles', () => {
  const program = ts.createProgram([...SNIPPETS.keys()].map(fileOf), OPTIONS);
  const problems = SNIPPETS.flatMap(({ name }, index) => {
    const file = program.getSourceFile(fileOf(index));
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ messageText }) => `${name}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  });
  expect(problems).toEqual([]);
  expect(SNIPPETS.length).toBeGreaterThan(100);
});

const runnable = SNIPPETS.map((snippet, index) => ({ ...snippet, index })).filter(
  ({ runs }) => runs,
);

test.for(runnable)('$name runs', async ({ code, index }, { skip }) => {
  if (code.includes('MYSQL_URL') && !servers.MYSQL_URL) skip();
  for (const [variable, server] of Object.entries(servers)) {
    if (code.includes(variable)) vi.stubEnv(variable, await server.createDatabase());
  }
  process.chdir(mkdtempSync(join(scratch, 'run-')));
  copyFileSync(join(import.meta.dirname, '../data/orders.jsonl'), 'orders.jsonl');
  await import(fileOf(index));
});

test('an example that states a wrong result fails', async () => {
  const file = join(modules, 'wrong.ts');
  writeFileSync(file, toModule('ErrSeq.of(1).collect(); // => ok([2])\n'));
  await expect(import(file)).rejects.toThrow(/deeply equal/);
});

test('the page of operators names them all', () => {
  const page = readFileSync(join(ROOT, 'docs/operators.md'), 'utf8');
  const owners: object[] = [Seq, AsyncSeq, ErrSeq, AsyncErrSeq];
  for (const { prototype } of [Seq, AsyncSeq, ErrSeq, AsyncErrSeq]) {
    for (let at = prototype; at !== Object.prototype; at = Object.getPrototypeOf(at))
      owners.push(at);
  }
  const names = new Set(owners.flatMap((owner) => Object.getOwnPropertyNames(owner)));
  const unlisted = [...names].filter((name) => !page.includes(`\`${name}(`));
  expect(unlisted).toEqual(['length', 'name', 'prototype', 'constructor']);
});

test('every link between pages leads somewhere', () => {
  const broken = PAGES.flatMap((page) => {
    const links = readFileSync(join(ROOT, page), 'utf8').matchAll(/\]\((?!https?:)([^)#]+)/g);
    return [...links]
      .filter(([, to]) => !existsSync(join(ROOT, dirname(page), to!)))
      .map(([, to]) => `${page}: ${to}`);
  });
  expect(broken).toEqual([]);
});
