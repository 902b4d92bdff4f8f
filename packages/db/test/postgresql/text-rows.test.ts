import { createRequire } from 'node:module';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { TextRows } from '../../src/postgresql/text-rows.js';

const { prepareValue } = createRequire(import.meta.url)('pg/lib/utils');

function rowsOf(rows: unknown[][], textOf: (value: any) => unknown = prepareValue): TextRows {
  const buffer = new TextRows(textOf, { maxParameters: Infinity });
  for (const row of rows) buffer.add(row);
  return buffer;
}

const sample = <T>(values: fc.Arbitrary<T>) =>
  fc.sample(fc.noBias(values), { seed: 1, numRuns: 2000 });

test.each(['UTC', 'Europe/Berlin', 'America/St_Johns', 'Australia/Lord_Howe', 'Africa/Monrovia'])(
  'a date has the text that the driver gives it, in %s',
  (zone) => {
    vi.stubEnv('TZ', zone);
    onTestFinished(() => void vi.unstubAllEnvs());
    const between = (min: string, max: string) =>
      fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });
    const dates = sample(fc.oneof(between('1960', '2040'), between('-000100', '+011000')));
    for (const textOf of [prepareValue, (date: Date) => date.toISOString()]) {
      expect(rowsOf([dates], textOf).valuesOf(0, 1)).toEqual(dates.map((date) => textOf(date)));
    }
  },
);

test('a number has the text that the driver gives it', () => {
  const amounts = fc.tuple(fc.integer(), fc.nat(4)).map(([n, places]) => n / 10 ** places);
  const small = fc.nat(100_000).map((n) => n / 100);
  const numbers = sample(fc.oneof(fc.double(), amounts, small));
  expect(rowsOf([numbers]).valuesOf(0, 1)).toEqual(numbers.map(String));
});

test('any range of rows and any column can be read back', () => {
  const unit = fc.constantFrom('"', '\\', ',', '\n', '\0', 'null', 'é', '😀');
  const cell = fc.option(fc.string({ unit, maxLength: 2 }));
  const rows = sample(fc.tuple(cell, cell, cell));
  const buffer = rowsOf(rows);
  const range = rows.slice(700, 1500);
  expect(buffer.valuesOf(700, 1500)).toEqual(range.flat());
  const picked = sample(fc.nat(rows.length - 1));
  expect(JSON.parse(buffer.jsonOf(picked))).toEqual(picked.flatMap((row) => rows[row]));

  const firstEqual = (cells: unknown[]) => cells.map((c) => c === null || cells.indexOf(c));
  for (const place of [0, 1, 2]) {
    const cells = range.map((row) => row[place]);
    expect(firstEqual(buffer.column(place, 700, 1500))).toEqual(firstEqual(cells));
  }
  for (let from = 700; from < 750; from++) {
    const found = rows.findIndex((row, i) => i >= from && row.join().includes('\0'));
    expect(buffer.firstWithNul(from, from + 3)).toBe(Math.min(found, from + 3));
  }
});
