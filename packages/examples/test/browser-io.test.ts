// io's build for browsers, held against the one for Node.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import * as io from '@seq/io';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { bundle } from '../src/browser/bundle.js';
import { noChromium, useChromium } from './support/chromium.js';
import { ROOT } from './support/program.js';

type Job<T> = (library: typeof io, files: Uint8Array<ArrayBuffer>[]) => Promise<T>;

/** Each file's lines and errors, read whole and in small chunks. */
const lines: Job<unknown[][][]> = ({ readLines }, files) => {
  async function* chunks(bytes: Uint8Array) {
    const size = bytes.length > 999 ? 999 : 1;
    for (let start = 0; start < bytes.length; start += size)
      yield bytes.subarray(start, start + size);
  }
  const all = async (source: io.ReadSource) =>
    (await readLines(source).results().collect()).map((one) =>
      one.isOk() ? one.value : one.error.kind,
    );
  return Promise.all(
    files.map(async (bytes) => [await all(new Blob([bytes])), await all(chunks(bytes))]),
  );
};

describe.skipIf(noChromium)('io in Chromium', () => {
  const newPage = useChromium();
  let library: string;
  beforeAll(async () => void (library = await bundle(`${ROOT}packages/io/src/index.ts`)));

  async function inBrowser<T>(job: Job<T>, files: Uint8Array[] = []): Promise<T> {
    const { page, problems } = await newPage();
    const encoded = JSON.stringify(files.map((file) => Buffer.from(file).toString('base64')));
    const scripts: Record<string, string> = {
      '/io.js': library,
      '/job.js': `import * as io from './io.js';
        const files = ${encoded}.map((text) => Uint8Array.from(atob(text), (one) => one.charCodeAt(0)));
        globalThis.outcome = (${String(job)})(io, files);`,
    };
    const server = createServer(({ url = '' }, response) => {
      const script = scripts[url];
      response.writeHead(200, {
        'content-security-policy': "script-src 'self'",
        'content-type': script ? 'text/javascript' : 'text/html',
      });
      response.end(script ?? '<script type="module" src="job.js"></script>');
    }).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close().closeAllConnections());
    await once(server, 'listening');
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    const outcome = await page.evaluate('outcome.then(JSON.stringify)');
    expect(problems).toEqual([]);
    return JSON.parse(outcome as string);
  }

  test('reads every form of a CSV, with the same checkpoints', async () => {
    const folder = `${ROOT}packages/io/test/fixtures/orders`;
    const files = readdirSync(folder).map((name) => readFileSync(`${folder}/${name}`));
    const job: Job<unknown> = ({ readCsv }, all) =>
      Promise.all(
        all.map((bytes) =>
          readCsv(new Blob([bytes]))
            .withCheckpoint()
            .collect(),
        ),
      );
    expect(await inBrowser(job, files)).toEqual(JSON.parse(JSON.stringify(await job(io, files))));
  });

  test('inflates one member or many, and gives the whole lines of a cut gzip', async () => {
    const hashes = Array.from({ length: 8000 }, (_, n) =>
      createHash('md5').update(`${n}`).digest('hex'),
    );
    const [long, short] = [gzipSync(hashes.join('\n') + '\n'), gzipSync('a\nb\n')];
    // Stored as it is, so the bytes that start a member stand within one.
    const decoy = gzipSync(Buffer.from('x\x1f\x8b\x08\n', 'latin1'), { level: 0 });
    const files = [
      long,
      Buffer.concat([short, long, gzipSync(''), decoy, short]),
      gzipSync('x\n'.repeat(20_000)),
      long.subarray(0, 70_000),
      short.subarray(0, -3),
      Buffer.concat([short, short.subarray(0, 1)]),
    ];
    const expected = await lines(io, files);
    expect(expected.map(([whole]) => whole?.at(-1))).toEqual([
      hashes.at(-1),
      'b',
      'x',
      ...Array(3).fill('corrupt-gzip'),
    ]);
    expect(await inBrowser(lines, files)).toEqual(expected);
  });

  test('a damaged gzip is fatal', async () => {
    const whole = gzipSync('a\nb\n');
    const flipped = whole.map((byte, index) => (index === whole.length - 6 ? byte ^ 1 : byte));
    const files = [
      flipped,
      Buffer.concat([flipped, whole]),
      Buffer.concat([whole, Buffer.from('junk')]),
    ];
    for (const found of (await inBrowser(lines, files)).flat())
      expect(found.at(-1)).toBe('corrupt-gzip');
  });

  test('reads a Response and writes to a web stream', async () => {
    const job: Job<unknown> = async ({ readJsonLines, writeCsv }) => {
      const { readable, writable } = new TransformStream();
      const rows = readJsonLines(new Response('{"a":"é"}\n')).map((row) => row as object);
      const [text] = await Promise.all([new Response(readable).text(), writeCsv(writable, rows)]);
      const refused = await readJsonLines(new Response('', { status: 500 })).count();
      return [text, refused.isErr() && refused.error.kind];
    };
    expect(await inBrowser(job)).toEqual(['a\né\n', 'read-failed']);
  });

  test('what needs a file system says so at the call', async () => {
    const job: Job<string[]> = async (library) =>
      [
        () => library.readCsv('a.csv'),
        () => library.readLines('a.log', { follow: true }),
        () => library.writeLines('a.txt', []),
        () => library.splitFile('a.csv', 2),
        () => library.saveRejects('a.csv'),
        () => library.rejectsFile('a.csv'),
      ].map((call) => {
        try {
          return typeof call();
        } catch (error) {
          return String(error);
        }
      });
    const expected = expect.stringMatching(/^TypeError: \w+: a path needs a file system/);
    expect(await inBrowser(job)).toEqual(Array(6).fill(expected));
  });
});
