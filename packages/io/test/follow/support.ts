import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readLines, type readJsonLines } from '@seq/io';
import { afterEach, beforeEach, onTestFinished, vi } from 'vitest';

const { appendFileSync, renameSync, writeFileSync } = fs;
export let folder: string;
export let log: string;

/** Gives each test of the calling file an empty folder, with the path of a log in it. */
export function useLogFolder() {
  beforeEach(() => {
    folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'seq-follow-')));
    log = join(folder, 'app.log');
  });
  afterEach(() => fs.rmSync(folder, { recursive: true }));
}

export const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
export const append = (text: string | Uint8Array) => appendFileSync(log, text);

export function rotate(text: string, to = `${log}.1`) {
  renameSync(log, to);
  writeFileSync(log, text);
}

/** Follows the log by hand. An error comes as its kind. */
export function follow(options: object = {}, read: typeof readJsonLines = readLines) {
  const run = read(log, { follow: true, ...options })
    .withPosition()
    .withCheckpoint()
    .results()
    .pull();
  onTestFinished(() => run.stop());
  const follower = {
    checkpoint: undefined as any,
    line: undefined as number | undefined,
    async take(count: number) {
      const seen = [];
      while (seen.length < count) {
        const result = (await run.next()).value!;
        if (result.isErr()) seen.push(result.error.kind);
        else {
          seen.push(result.value.value.value);
          follower.line = result.value.value.at?.line;
          follower.checkpoint = JSON.parse(JSON.stringify(result.value.checkpoint));
        }
      }
      return seen;
    },
    /** Asks for a line, and says whether several polls pass without one. */
    waits: () => Promise.race([run.peek().then(() => false), sleep(400).then(() => true)]),
    stop: () => run.stop(),
  };
  return follower;
}

/** The files in the folder that this process has open. */
export function openFiles() {
  return fs.readdirSync('/proc/self/fd').filter((fd) => {
    try {
      return fs.readlinkSync(`/proc/self/fd/${fd}`).startsWith(folder);
    } catch {
      return false;
    }
  }).length;
}
export const linux = process.platform === 'linux';

export function nameLog(name: string) {
  log = join(folder, name);
}

/** The lines `order 1 amount 123456` and so on, from `first` to `last`. */
export function orders(first: number, last: number) {
  return Array.from({ length: last - first + 1 }, (_, at) => `order ${first + at} amount 123456`);
}

export const textOf = (lines: string[]) => `${lines.join('\n')}\n`;

/** The console's warnings, from here to the end of the test. */
export function warnings() {
  const heard: string[] = [];
  const spy = vi.spyOn(console, 'warn').mockImplementation((message) => void heard.push(message));
  onTestFinished(() => spy.mockRestore());
  return heard;
}

/** Follows the log for `count` lines, and gives the options that go on from there. */
export async function stoppedAfter(count: number, options: object = {}) {
  const lines = follow(options);
  await lines.take(count);
  await lines.stop();
  return { resumeFrom: lines.checkpoint };
}

/** Waits until the file system's clock has moved on, so that what is written next is newer. */
export function tick() {
  const clock = join(folder, 'clock');
  const now = () => (writeFileSync(clock, ''), fs.statSync(clock).mtimeMs);
  for (const start = now(); now() === start;);
  fs.rmSync(clock);
}

/** The first `count` lines, between the first two of which `meanwhile` runs. It is quick for many. */
export async function linesAround(meanwhile: () => void, count: number, options: object = {}) {
  const lines = readLines(log, { follow: true, ...options });
  return lines
    .tap((_, index) => void (index || meanwhile()))
    .take(count)
    .orThrow()
    .collect();
}
