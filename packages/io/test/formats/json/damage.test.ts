import { readJsonArray } from '@seq/io';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEED } from '../../read/arbitraries.js';
import { checkpoints, chunked, entries, utf8 } from '../../read/support.js';

const SEEDED = { seed: SEED, numRuns: 400 };

const text = fc.string({ unit: fc.constantFrom(...'a,:"\\[]{}\n é😀'), maxLength: 5 });
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(text, fc.integer(), fc.constantFrom(null, true, 0.5)),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(text, tie('value'), { maxKeys: 3, noNullPrototype: true }),
  ),
}));

const documents = fc
  .record({
    elements: fc.array(value, { maxLength: 6 }),
    around: fc.option(fc.tuple(value, value)),
    indent: fc.constantFrom('', '  ', '\t'),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  })
  .map(({ elements, around, indent, lineEnd }) => {
    const whole = around ? { before: around[0], data: elements, after: around[1] } : elements;
    const text = JSON.stringify(whole, null, indent).replaceAll('\n', lineEnd);
    return {
      elements,
      text,
      options: { path: around ? 'data' : [], name: 'x', encoding: 'utf-8' },
    };
  });

const sizes = fc.array(fc.integer({ min: 1, max: 20 }), { minLength: 1, maxLength: 4 });

/** One byte lost, replaced or added. */
const damaged = fc
  .tuple(documents, fc.nat(), fc.nat(1), fc.constantFrom('', ...',:"\\[]{}\n1x\xff'))
  .map(([{ text, options, elements }, at, lost, added]) => {
    const bytes = utf8(text);
    const index = at % bytes.length;
    const parts = [
      bytes.subarray(0, index),
      Buffer.from(added, 'latin1'),
      bytes.subarray(index + lost),
    ];
    return { bytes: Buffer.concat(parts), options, elements };
  });

test('a sound document gives its elements, each with the line where its text is', async () => {
  const property = fc.asyncProperty(
    documents,
    sizes,
    async ({ elements, text, options }, sizes) => {
      const all = await entries(readJsonArray(chunked(utf8(text), sizes), options));
      expect(all.map((entry) => entry.value)).toEqual(elements);
      const lines = text.split(/\r\n?|\n/);
      for (const { value, at } of all) {
        expect(JSON.parse(at!.raw!)).toEqual(value);
        expect(lines[at!.line! - 1]).toContain(at!.raw!.split(/[\r\n]/)[0]);
      }
    },
  );
  await fc.assert(property, SEEDED);
});

test('a document that is cut anywhere gives only whole elements, and then a fatal error', async () => {
  const property = fc.asyncProperty(documents, async ({ elements, text, options }) => {
    const bytes = utf8(text);
    for (let length = 0; length < bytes.length; length++) {
      const all = await entries(readJsonArray(bytes.subarray(0, length), options));
      expect(all.pop()).toMatchObject({ fatal: true });
      expect(all.map((entry) => entry.value)).toEqual(elements.slice(0, all.length));
    }
  });
  await fc.assert(property, { ...SEEDED, numRuns: 40 });
});

test('damage is reported, unless the array is as JSON.parse has it or as it was', async () => {
  const property = fc.asyncProperty(damaged, async ({ bytes, options, elements }) => {
    const all = await entries(readJsonArray(bytes, options));
    const isClean = all.every((entry) => !entry.error);
    let parsed: any;
    try {
      parsed = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
    } catch {
      // The values beside the array are passed over unread.
      if (isClean)
        expect([options.path, all.map((entry) => entry.value)]).toEqual(['data', elements]);
      return;
    }
    const array = options.path.length ? parsed.data : parsed;
    expect(isClean).toBe(Array.isArray(array));
    if (isClean) expect(all.map((entry) => entry.value)).toEqual(array);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 2000 });
});

test('what a damaged document gives depends neither on its chunks nor on where a run resumes', async () => {
  const limit = fc.constantFrom(12, 1000);
  const property = fc.asyncProperty(
    damaged,
    sizes,
    limit,
    async (damage, sizes, maxRecordBytes) => {
      const options = { ...damage.options, maxRecordBytes };
      const read = (more?: object) =>
        readJsonArray(chunked(damage.bytes, sizes), { ...options, ...more });
      const whole = await entries(readJsonArray(damage.bytes, options));
      expect(await entries(read())).toEqual(whole);
      for (const [index, resumeFrom] of (await checkpoints(read())).entries()) {
        expect(await entries(read({ resumeFrom }))).toEqual(whole.slice(index + 1));
      }
    },
  );
  await fc.assert(property, SEEDED);
});
