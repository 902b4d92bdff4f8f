import { AsyncSeq, Seq } from '@seq/core';
import { AsyncErrSeq, ErrSeq, fatal } from '@seq/err';
import { err, ok } from 'neverthrow';
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { open, readFile } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { writeLines } from '../../src/index.js';
import { errorOf, manyLines, never, useFolder } from './support.js';

const { path, list, read } = useFolder();
const posix = process.platform !== 'win32';
const root = process.getuid?.() === 0;

afterEach(() => vi.restoreAllMocks());

describe('a path', () => {
  it.each<[string, () => any]>([
    ['an array', () => ['a', 'é']],
    ['a Set', () => new Set(['a', 'é'])],
    ['a Node stream', () => Readable.from(['a', 'é'])],
    ['a Seq', () => Seq.of('a', 'é')],
    ['an AsyncSeq', () => AsyncSeq.of('a', 'é').map(async (text) => text)],
    ['an ErrSeq', () => ErrSeq.of('a', 'é')],
    ['an AsyncErrSeq', () => AsyncErrSeq.of('a', 'é')],
  ])('takes %s', async (_, data) => {
    expect(await writeLines(path('out'), data())).toEqual(ok({ written: 2 }));
    expect(read('out')).toBe('a\né\n');
  });

  it('may be a file URL, or have the longest name that there is', async () => {
    const name = 'é'.repeat(127);
    await writeLines(pathToFileURL(path(name)), ['a']);
    expect(read(name)).toBe('a\n');
  });

  it.each([0, 1, 20_000])('gets %i lines, plain and gzipped', async (count) => {
    const expected = [...manyLines(count)].map((line) => `${line}\n`).join('');
    expect(await writeLines(path('out'), manyLines(count))).toEqual(ok({ written: count }));
    expect(await writeLines(path('out.GZ'), manyLines(count))).toEqual(ok({ written: count }));
    expect(read('out')).toBe(expected);
    expect(gunzipSync(fs.readFileSync(path('out.GZ'))).toString()).toBe(expected);
  });

  it('gets a line that is longer than any buffer', async () => {
    const line = '€😀'.repeat(200_000);
    await writeLines(path('out'), ['a', line, 'b']);
    expect(read('out') === `a\n${line}\nb\n`).toBe(true);
  });

  it('keeps its old content until the input has closed', async () => {
    fs.writeFileSync(path('out'), 'old');
    let seen = '';
    await writeLines(
      path('out'),
      Seq.from(manyLines(5000)).finally(() => (seen = read('out'))),
    );
    expect(seen).toBe('old');
    expect(read('out')).toHaveLength(500_000);
  });

  it('is written while the input is read, not gathered in memory', async () => {
    let lag = 0;
    const lines = Seq.from(manyLines(50_000)).tap((_, index) => {
      if (index % 1000 === 0) lag = Math.max(lag, index * 100 - fs.statSync(path(list()[0])).size);
    });
    expect(await writeLines(path('out'), lines)).toEqual(ok({ written: 50_000 }));
    expect(lag).toBeLessThan(200_000);
  });

  it('holds one whole version after two writers at once', async () => {
    const version = (letter: string) => Seq.repeat(letter, 100_000);
    const results = await Promise.all(['a', 'b'].map((v) => writeLines(path('out'), version(v))));
    expect(results).toEqual([ok({ written: 100_000 }), ok({ written: 100_000 })]);
    expect(['a\n'.repeat(100_000), 'b\n'.repeat(100_000)].includes(read('out'))).toBe(true);
  });
});

describe.each(['out', 'out.gz'])('a failure leaves the old %s whole', (name) => {
  const bulk = () => AsyncErrSeq.fromValues(() => manyLines(5000));
  const failing = async (data: any, options?: any) => {
    fs.writeFileSync(path(name), 'old');
    try {
      return await errorOf(writeLines(path(name), data, options));
    } finally {
      expect(list()).toEqual([name]);
      expect(read(name)).toBe('old');
    }
  };

  it('after a record error, which also closes the input', async () => {
    const close = vi.fn();
    const data = bulk()
      .finally(close)
      .andThen((line, n) => (n < 4000 ? ok(line) : err('bad')));
    expect(await failing(data)).toBe('bad');
    expect(close).toHaveBeenCalledOnce();
  });

  it('after a fatal error behind skipErrors', async () => {
    expect(await failing(bulk().concat(AsyncErrSeq.fail('cut')).skipErrors())).toBe('cut');
  });

  it('after a failure to close the input', async () => {
    expect(await failing(bulk().finally(() => fatal('stuck')))).toBe('stuck');
  });

  it('after a throw, which propagates', async () => {
    const bug = new Error('bug');
    const data = bulk().tap((_, n) => {
      if (n === 4000) throw bug;
    });
    await expect(failing(data)).rejects.toBe(bug);
  });

  it('after a value that cannot be written', async () => {
    expect(await failing(bulk().append('a\nb'))).toMatchObject({
      kind: 'unwritable',
      record: 5001,
    });
  });

  it.each([0, 1, 4000])('after an abort while line %i is stuck', async (stuck) => {
    for (const upstream of [false, true]) {
      const controller = new AbortController();
      const { signal } = controller;
      const data = bulk().map((line, n) => {
        if (n !== stuck) return line;
        setImmediate(() => controller.abort('enough'));
        return never();
      });
      const error = await (upstream ? failing(data.withSignal(signal)) : failing(data, { signal }));
      expect(error).toMatchObject({ kind: 'aborted', cause: 'enough' });
    }
  });

  it('after an abort before the start, which opens nothing', async () => {
    const data = vi.fn(() => ['a']);
    expect(await failing(data, { signal: AbortSignal.abort() })).toMatchObject({ kind: 'aborted' });
    expect(data).not.toHaveBeenCalled();
  });

  it.each(['writeFile', 'sync'])('after the disk reports that it is full at %s', async (call) => {
    const handle = await open(fileURLToPath(import.meta.url));
    await handle.close();
    const cause = Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
    vi.spyOn(Object.getPrototypeOf(handle), call).mockRejectedValue(cause);
    const error = await failing(bulk());
    expect(JSON.parse(JSON.stringify(error))).toMatchObject({
      kind: 'write-failed',
      code: 'ENOSPC',
      message: expect.stringContaining(`${path(name)}: the disk is full`),
      cause: { message: cause.message },
    });
  });

  it.runIf(posix)('after the system refuses a write half-way', () => {
    fs.writeFileSync(path(name), 'old');
    const program = fileURLToPath(new URL('write-without-end.ts', import.meta.url));
    const command = [process.execPath, '--import', 'tsx', program, path(name)];
    const output = execFileSync('sh', ['-c', 'ulimit -f 1000 && exec "$@"', 'sh', ...command], {
      cwd: fileURLToPath(new URL('../../../..', import.meta.url)),
    });
    expect(JSON.parse(output.toString())).toMatchObject({ kind: 'write-failed', code: 'EFBIG' });
    expect(list()).toEqual([name]);
    expect(read(name)).toBe('old');
  });
});

it('reports an abort at any moment truthfully', async () => {
  const outcomes = new Set<string>();
  for (let turns = 0; !outcomes.has('new\n'); turns = Math.ceil(turns * 1.2) + 1) {
    fs.writeFileSync(path('out'), 'old');
    const controller = new AbortController();
    const writing = writeLines(path('out'), ['new'], { signal: controller.signal });
    for (let turn = 0; turn < turns; turn++) await new Promise(setImmediate);
    controller.abort();
    const expected = (await writing).isOk() ? 'new\n' : 'old';
    expect([read('out'), list()]).toEqual([expected, ['out']]);
    outcomes.add(expected);
  }
  expect(outcomes.size).toBe(2);
});

describe('a path that cannot be written fails before the input is read', () => {
  const refused = async (target: string) => {
    const data = vi.fn(() => ['a']);
    const error = await errorOf(writeLines(target, data));
    expect(data).not.toHaveBeenCalled();
    expect(error).toMatchObject({ kind: 'write-failed', message: expect.stringContaining(target) });
    return error.message;
  };

  it('in a missing folder', async () => {
    expect(await refused(path('missing/out'))).toContain('its folder does not exist');
    expect(await refused(path('missing/'))).toContain('its folder does not exist');
    expect(list()).toEqual([]);
  });

  it('at a folder', async () => {
    expect(await refused(path())).toContain('it is a folder');
  });

  it.runIf(posix)('at a circle of links', async () => {
    fs.symlinkSync('loop', path('loop'));
    expect(await refused(path('loop'))).toContain('ELOOP');
  });

  it.runIf(posix && !root)('at a read-only file', async () => {
    fs.writeFileSync(path('out'), 'old', { mode: 0o444 });
    expect(await refused(path('out'))).toContain('write permission');
    expect(read('out')).toBe('old');
  });
});

describe.runIf(posix)('what is at the path', () => {
  const modeOf = (name?: string) => fs.statSync(path(name)).mode & 0o7777;

  it('nothing: the file gets the usual mode', async () => {
    fs.writeFileSync(path('usual'), '');
    await writeLines(path('out'), ['a']);
    expect(modeOf('out')).toBe(modeOf('usual'));
  });

  it.each([0o600, 0o666, 0o755])('a file: it keeps its mode, %i', async (mode) => {
    fs.writeFileSync(path('out'), 'old');
    fs.chmodSync(path('out'), mode);
    let meanwhile = 0;
    await writeLines(
      path('out'),
      Seq.of('a').tap(() => (meanwhile = modeOf(list()[0]))),
    );
    expect([meanwhile, modeOf('out'), read('out')]).toEqual([0o600, mode, 'a\n']);
  });

  it.runIf(root)("another user's file: it keeps its owner", async () => {
    fs.writeFileSync(path('out'), 'old');
    fs.chownSync(path('out'), 1234, 5678);
    await writeLines(path('out'), ['a']);
    expect(fs.statSync(path('out'))).toMatchObject({ uid: 1234, gid: 5678, size: 2 });
  });

  it.each([true, false])('a chain of links: they stay (the file exists: %s)', async (exists) => {
    fs.mkdirSync(path('deep/er'), { recursive: true });
    if (exists) fs.writeFileSync(path('deep/real'), 'old');
    fs.symlinkSync('deep/er', path('shortcut'));
    fs.symlinkSync('../real', path('deep/er/inner'));
    fs.symlinkSync(path('shortcut/inner'), path('outer'));
    expect(await writeLines(path('outer'), ['a'])).toEqual(ok({ written: 1 }));
    expect(read('deep/real')).toBe('a\n');
    expect(fs.readlinkSync(path('outer'))).toBe(path('shortcut/inner'));
    expect(fs.readlinkSync(path('deep/er/inner'))).toBe('../real');
  });

  it('a named pipe: it is written to', async () => {
    execFileSync('mkfifo', [path('pipe')]);
    const both = await Promise.all([
      writeLines(path('pipe'), ['a']),
      readFile(path('pipe'), 'utf8'),
    ]);
    expect(both).toEqual([ok({ written: 1 }), 'a\n']);
    expect(fs.statSync(path('pipe')).isFIFO()).toBe(true);
  });

  it('an open descriptor, as a shell gives for >>: its file is added to', async () => {
    fs.writeFileSync(path('log'), 'old\n');
    const fd = fs.openSync(path('log'), 'a');
    await writeLines(`/dev/fd/${fd}`, ['a']);
    fs.closeSync(fd);
    expect(read('log')).toBe('old\na\n');
  });
});
