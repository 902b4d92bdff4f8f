import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gunzipSync } from 'node:zlib';
import { build } from 'tsup';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { find, hasAll } from '../../../db/test/support/servers/installed.js';
import {
  append,
  folder,
  linesAround,
  log,
  orders,
  stoppedAfter,
  textOf,
  warnings,
  useLogFolder,
} from './support.js';

useLogFolder();

const installed = hasAll(
  ['logrotate'],
  'logrotate is not installed: apt-get install logrotate, or brew install logrotate',
);

const MODES = [
  'create',
  'nocreate',
  'create compress',
  'create compress delaycompress',
  'create dateext',
  'create dateext compress',
  'create compress extension',
  'copytruncate',
  'copytruncate compress',
  'copytruncate compress delaycompress',
  'copytruncate dateext compress',
];

let day = 0;

/** The arguments for one rotation. Each has a date of its own, as if a day had passed. */
function rotation(mode: string, postrotate = 'true') {
  const values: Record<string, string> = {
    dateext: `dateext\ndateformat -202405${10 + day++}`,
    extension: 'extension .log',
  };
  const directives = mode.split(' ').map((word) => values[word] ?? word);
  const config = join(folder, 'logrotate.conf');
  const body = ['rotate 9', ...directives, 'postrotate', postrotate, 'endscript'].join('\n');
  fs.writeFileSync(config, `${log} {\n${body}\n}\n`, { mode: 0o644 });
  return [find('logrotate')!, ['--force', '--state', join(folder, 'state'), config]] as const;
}

/** The event loop stands still meanwhile, so the reader sees none of the steps. */
const rotateUnseen = (mode: string) => execFileSync(...rotation(mode));

describe.runIf(installed).each(MODES)('logrotate with %s', (mode) => {
  test('loses nothing to a restart, or to a reader that is two more rotations behind', async () => {
    day = 0;
    const heard = warnings();
    append(textOf(orders(1, 100)));
    rotateUnseen(mode);
    append(textOf(orders(1, 12_000)));
    const options = await stoppedAfter(10);
    rotateUnseen(mode);
    append(textOf(orders(12_001, 13_000)));

    const rotateTwice = () => {
      for (const first of [13_001, 14_001]) {
        rotateUnseen(mode);
        append(textOf(orders(first, first + 999)));
      }
    };
    expect(await linesAround(rotateTwice, 14_990, options)).toEqual(orders(11, 15_000));
    expect(heard).toEqual([]);
  });
});

describe.runIf(installed)('with a busy writer and a reader that is killed,', () => {
  let built: string;
  // Bundled once, so that each of the many restarts is quick.
  beforeAll(async () => {
    built = fs.mkdtempSync(join(tmpdir(), 'seq-reader-'));
    await build({
      config: false,
      entry: { reader: join(import.meta.dirname, 'journalling-reader.ts') },
      tsconfig: join(import.meta.dirname, '../../../../tsconfig.json'),
      format: 'esm',
      target: 'node20',
      noExternal: [/^(?!node:)/],
      outDir: built,
      outExtension: () => ({ js: '.mjs' }),
      silent: true,
    });
  });
  afterAll(() => fs.rmSync(built, { recursive: true }));

  function start(...args: string[]) {
    const child = spawn(process.execPath, args, { stdio: ['ignore', 'ignore', 'pipe'] });
    const exited = once(child, 'close');
    const kill = () => (child.kill('SIGKILL'), exited);
    onTestFinished(async () => void (await kill()));
    const program = { child, exited, kill, stderr: '' };
    child.stderr.on('data', (text) => (program.stderr += text));
    return program;
  }

  /** The journal's batches. A write that the kill has cut short stored nothing. */
  function batchesIn(journal: string): { value: string[]; checkpoint: object }[] {
    return fs
      .readFileSync(journal, 'utf8')
      .split('\n')
      .flatMap((line) => {
        try {
          return [JSON.parse(line)];
        } catch {
          return [];
        }
      });
  }

  /** `copytruncate` itself loses the lines that are written between its two steps. */
  function linesOnDisk() {
    const names = fs.readdirSync(folder).filter((name) => name.startsWith('app'));
    return names.flatMap((name) => {
      const bytes = fs.readFileSync(join(folder, name));
      return String(name.endsWith('.gz') ? gunzipSync(bytes) : bytes)
        .split('\n')
        .slice(0, -1);
    });
  }

  test.each([
    'create compress',
    'create dateext compress delaycompress',
    'copytruncate',
    'copytruncate compress',
  ])('%s loses, tears and repeats no line', async (mode) => {
    day = 0;
    const [journal, reopened] = [join(folder, 'journal'), join(folder, 'reopened')];
    fs.writeFileSync(journal, '');
    append('');
    const writer = start(join(import.meta.dirname, 'busy-writer.mjs'), log, reopened);
    const reopen = `kill -HUP ${writer.child.pid}; until rm ${reopened} 2>/dev/null; do sleep 0.01; done`;
    const rotate = () => promisify(execFile)(...rotation(mode, reopen));
    const startReader = () => {
      const checkpoint = JSON.stringify(batchesIn(journal).at(-1)?.checkpoint ?? null);
      return start(join(built, 'reader.mjs'), log, journal, checkpoint);
    };
    let reader = startReader();
    /** Waits until the reader has stored a line that the file at the log's path has. */
    const reaches = (lineOf: (lines: string[]) => string | undefined) =>
      vi.waitUntil(
        () => {
          if (reader.child.exitCode) throw new Error(reader.stderr);
          const line = lineOf(fs.readFileSync(log, 'utf8').split('\n').slice(0, -1));
          return line && fs.readFileSync(journal, 'utf8').includes(`"${line}"`);
        },
        { timeout: 30_000, interval: 50 },
      );

    for (const killed of ['before', 'during', 'after']) {
      await reaches((lines) => lines[500]);
      if (killed === 'before') await reader.kill();
      const rotating = rotate();
      if (killed === 'during') await reader.kill();
      else await rotating;
      if (killed === 'after') await reader.kill();
      reader = startReader();
      await rotating;
    }
    await reaches((lines) => lines[500]);
    await rotate();
    writer.child.kill('SIGTERM');
    await writer.exited;
    await reaches((lines) => lines.at(-1));

    const read = batchesIn(journal).flatMap(({ value }) => value);
    const distinct = new Set(read);
    const written = linesOnDisk();
    expect(written.length).toBeGreaterThan(2000);
    expect({
      lost: written.filter((line) => !distinct.has(line)).length,
      torn: read.filter((line) => !/^(order \d+ amount 123456|end)$/.test(line)).length,
      repeated: read.length - distinct.size,
    }).toEqual({ lost: 0, torn: 0, repeated: 0 });
  });
});
