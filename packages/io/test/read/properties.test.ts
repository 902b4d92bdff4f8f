import { gzipSync } from 'node:zlib';
import { readCsv, readLines } from '@seq/io';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  chunkSizes,
  damaged,
  messyFile,
  messyText,
  optionsFor,
  READERS,
  SEED,
} from './arbitraries.js';
import { brief, chunked, entries, utf8 } from './support.js';

const LINE_END = /\r\n|\r|\n/;
const runs = (numRuns: number) => ({ seed: SEED, numRuns });

test.each(Object.entries(READERS))('%s does not depend on the chunks', async (name, read) => {
  const property = fc.asyncProperty(
    messyFile,
    optionsFor(name),
    chunkSizes,
    fc.nat(9),
    async (file, given, sizes, die) => {
      const options = { ...given, name: 'file' };
      const stored = die ? file : gzipSync(file);
      const whole = await entries(read(file, options));
      expect(await entries(read(chunked(stored, sizes), options))).toEqual(whole);
    },
  );
  await fc.assert(property, runs(500));
});

test('readLines agrees with split', async () => {
  const property = fc.asyncProperty(messyText, async (text) => {
    const lines = text.split(LINE_END);
    if (lines.at(-1) === '') lines.pop();
    expect(await brief(readLines(utf8(text)))).toEqual(lines);
  });
  await fc.assert(property, runs(300));
});

test('UTF-8 decodes as Node decodes it, however the accents are spread', async () => {
  const stretch = fc.tuple(fc.nat(70), fc.constantFrom('é', '中', '😀', 'Привет'));
  const property = fc.asyncProperty(fc.array(stretch, { size: 'large' }), async (stretches) => {
    const line = `${stretches.map(([gap, accent]) => 'x'.repeat(gap) + accent).join('')}.`;
    expect(await brief(readLines(utf8(line), { encoding: 'utf-8' }))).toEqual([line]);
  });
  await fc.assert(property, runs(200));
});

const cell = fc.string({ unit: fc.constantFrom(...'ab1 é中,;\t|"\n\r'), maxLength: 6 });

const wellFormed = fc
  .record({
    width: fc.integer({ min: 1, max: 40 }),
    delimiter: fc.constantFrom(',', ';', '\t', '|'),
    end: fc.constantFrom('\n', '\r\n', '\r'),
    closed: fc.boolean(),
  })
  .chain(({ width, delimiter, end, closed }) => {
    const field = fc.tuple(cell, fc.nat(3)).map(([text, die]) => {
      const bare = die && text.trim() && !/["\r\n]/.test(text) && !text.includes(delimiter);
      return bare ? text : `"${text.replaceAll('"', '""')}"`;
    });
    const header = Array.from({ length: width }, (_, index) => `h${index}`);
    return fc.array(fc.array(field, { minLength: width, maxLength: width })).map((rows) => {
      const text = [header, ...rows].map((row) => row.join(delimiter)).join(end);
      return { text: closed ? text + end : text, delimiter, width };
    });
  });

test('well-formed CSV agrees with csv-parse, with the delimiter given or detected', async () => {
  const property = fc.asyncProperty(wellFormed, async ({ text, delimiter, width }) => {
    const arrays = readCsv(utf8(text), { delimiter, header: false });
    expect(await brief(arrays)).toEqual(parse(text, { delimiter }));
    const objects = readCsv(utf8(text), width > 1 ? {} : { delimiter });
    expect(await brief(objects)).toEqual(parse(text, { delimiter, columns: true }));
  });
  await fc.assert(property, runs(300));
});

test.each(Object.entries(READERS))(
  '%s accounts for every line of damaged input',
  async (name, read) => {
    const files = damaged(
      messyText.map((text) => utf8(`\n\n${text}`)),
      [0xff, 0xc3, 34, 44, 10, 13],
    );
    const property = fc.asyncProperty(
      files,
      fc.constantFrom(12, 999),
      async (file, maxRecordBytes) => {
        const options = { encoding: 'utf-8', header: false, delimiter: ',', maxRecordBytes };
        const all = await entries(read(file, options));
        const lines = file.toString().split(LINE_END);
        const blank = name === 'readCsv' ? /^[ ,]*$/ : /^ *$/;
        let next = 0;
        for (const [index, { at }] of all.entries()) {
          const start = at!.line! - 1;
          expect(at!.record).toBe(index + 1);
          expect(start).toBeGreaterThanOrEqual(next);
          expect(lines.slice(next, start).join('')).toMatch(blank);
          const own = at!.raw?.split(LINE_END) ?? [lines[start]];
          expect(own).toEqual(lines.slice(start, (next = start + own.length)));
        }
        if (!all.at(-1)?.fatal) expect(lines.slice(next).join('')).toMatch(blank);
      },
    );
    await fc.assert(property, runs(400));
  },
);

test('no bytes make a reader throw, and nothing follows a fatal error', async () => {
  const noise = fc.uint8Array({ maxLength: 200, size: 'max' });
  const zipped = damaged(
    messyFile.map((file) => gzipSync(file)),
    [0, 7, 255],
  );
  const property = fc.asyncProperty(fc.oneof(noise, zipped), async (bytes) => {
    for (const read of Object.values(READERS)) {
      const all = await entries(read(bytes));
      expect(all.slice(0, -1).filter((entry) => entry.fatal)).toEqual([]);
    }
  });
  await fc.assert(property, runs(300));
});
