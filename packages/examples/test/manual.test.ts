import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { format } from 'node:util';
import ts from 'typescript';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import {
  hasMariaDb,
  startMariaDb,
  startPostgres,
  type Server,
} from '../../db/test/support/servers/index.js';
import { OPTIONS, ROOT } from './manual/pages.js';
import { SNIPPETS, toModule } from './manual/snippets.js';

// Inside this package, so that an example finds the libraries that it imports.
const modules = join(import.meta.dirname, '../.snippets');
const scratch = mkdtempSync(join(tmpdir(), 'seq-manual-'));
const fileOf = (index: number) => join(modules, `${index}.ts`);
const servers: Record<string, Server> = {};
let printed = '';

beforeAll(async () => {
  mkdirSync(modules, { recursive: true });
  for (const [index, snippet] of SNIPPETS.entries())
    writeFileSync(fileOf(index), toModule(snippet));
  const needs = (variable: string) => SNIPPETS.some(({ code }) => code.includes(variable));
  if (needs('DATABASE_URL')) servers.DATABASE_URL = await startPostgres();
  if (needs('MYSQL_URL') && hasMariaDb()) servers.MYSQL_URL = await startMariaDb();
  for (const method of ['log', 'warn', 'error'] as const)
    vi.spyOn(console, method).mockImplementation(
      (...args) => void (printed += `${format(...args)}\n`),
    );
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
  expect(SNIPPETS.length).toBeGreaterThan(process.env.PAGES ? 0 : 100);
});

const runnable = SNIPPETS.map((snippet, index) => ({ ...snippet, index })).filter(
  ({ runs }) => runs,
);

test.for(runnable)('$name runs', async ({ code, index, files, output }, { skip }) => {
  if (code.includes('MYSQL_URL') && !servers.MYSQL_URL) skip();
  for (const [variable, server] of Object.entries(servers)) {
    if (code.includes(variable)) vi.stubEnv(variable, await server.createDatabase());
  }
  process.chdir(mkdtempSync(join(scratch, 'run-')));
  for (const [name, text] of Object.entries(files)) writeFileSync(name, text);
  printed = '';
  await import(fileOf(index));
  if (output !== undefined) expect(printed).toBe(output);
  expect(process.exitCode ?? 0).toBe(0);
});

test.for([
  ['states a wrong result', '[1].length; // => 2', /deeply equal/],
  ['lacks an import', 'ErrSeq.of(1);', /ErrSeq is not defined/],
  ['uses `ok` outside a stated result', 'ok(1); // => ok(1)', /ok is not defined/],
] as const)('an example that %s fails', async ([, code, message], { task }) => {
  const file = join(modules, `wrong${task.id}.ts`);
  writeFileSync(file, toModule({ file: 'page.md', code }));
  await expect(import(file)).rejects.toThrow(message);
});
