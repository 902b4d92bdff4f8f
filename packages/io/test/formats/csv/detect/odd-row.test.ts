import { readCsv } from '@seq/io';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEED } from '../../../read/arbitraries.js';
import { entries, utf8 } from '../../../read/support.js';
import { delimiters, lineOf, ODD_ROWS, STYLES } from '../tables.js';

const NAMES = ['id', 'text', 'count'];

/** The line at which the odd row goes in: near the top, or near the end of a sample. */
const places = fc.oneof(
  { weight: 6, arbitrary: fc.integer({ min: 2, max: 12 }) },
  { weight: 2, arbitrary: fc.integer({ min: 98, max: 104 }) },
  { weight: 1, arbitrary: fc.integer({ min: 997, max: 1003 }) },
  { weight: 1, arbitrary: fc.integer({ min: 1004, max: 1200 }) },
);

test.each(Object.entries(STYLES))(
  'in a table with %s, one odd row leaves every other row right or an error',
  async (_, style) => {
    const seen = { right: 0, all: 0 };
    const tables = fc.tuple(delimiters, places, fc.nat(), fc.boolean());
    const property = (odd: string[]) =>
      fc.asyncProperty(tables, async ([delimiter, place, turn, headed]) => {
        const header = headed ? [lineOf(NAMES, { ...style, trailing: false }, delimiter)] : [];
        const lines = [...header];
        const written = new Map<number, string[]>();
        let oddLine = 0;
        for (let id = 1, line = lines.length + 1; line < place + 60; id++) {
          if (!oddLine && line >= place - Number(!headed)) {
            lines.push(odd.join(style.spaced ? `${delimiter} ` : delimiter));
            oddLine = line++;
          }
          const cells = [`${id}`, style.texts[(id + turn) % style.texts.length]!, `${id % 7}`];
          written.set(line, cells);
          lines.push(lineOf(cells, style, delimiter));
          line += lines.at(-1)!.split('\n').length;
        }

        const read = await entries(
          readCsv(utf8(`${lines.join('\n')}\n`), { header: headed || NAMES }),
        );
        seen.all += written.size;
        for (const { value, error, fatal, at } of read) {
          if (fatal) return;
          const line = at!.line!;
          if (error) {
            at!.raw!.split('\n').forEach((_, index) => written.delete(line + index));
          } else if (line !== oddLine) {
            const pairs = Object.entries(value as Record<string, string>);
            const row = pairs.map((pair) => pair.map((text) => text.trimStart()).join('=')).join();
            const expected = written
              .get(line)
              ?.map((cell, index) => `${NAMES[index]}=${cell}`)
              .join();
            if (row !== expected) expect({ line, row }).toEqual({ line, row: expected });
            written.delete(line);
            seen.right++;
          }
        }
        expect([...written.keys()]).toEqual([]);
      });
    for (const [index, odd] of ODD_ROWS.entries()) {
      await fc.assert(property(odd), { seed: SEED + index, numRuns: 4, endOnFailure: true });
    }
    // An odd row may turn a whole table into errors, but that must be the exception.
    expect(seen.right / seen.all).toBeGreaterThan(0.75);
  },
);
