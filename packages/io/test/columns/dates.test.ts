import { readCsv } from '@seq/io';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SEED } from '../read/arbitraries.js';
import { bad, column } from './support.js';

const at = (text: string) => new Date(text);

describe('forms', () => {
  test.each([
    '20240131',
    '31/Jan/2024',
    '31JAN2024',
    '2024-Jan-31',
    'Jan-31-2024',
    '31st January 2024',
    'Wednesday, January 31st, 2024',
    'Wed 31/01/2024',
    'Wed, 31 Jan 2024 00:00:00 GMT',
  ])('the date %j', async (cell) => {
    expect(await column('date', [cell])).toEqual(['2024-01-31']);
  });

  test.each([
    'Wed, 31 Jan 2024 10:20:30 GMT',
    'Wed, 31 Jan 2024 11:20:30 +0100',
    'Wed Jan 31 2024 11:20:30 GMT+0100 (Central European Standard Time)',
    'Wed Jan 31 10:20:30 UTC 2024',
    'Wed Jan 31 10:20:30 +0000 2024',
    '31/Jan/2024:05:20:30 -0500',
    'January 31, 2024 at 10:20:30 AM',
    '2024-01-31 11:20:30 +0100 CET',
    '20240131T102030Z',
    '20240131102030',
    '20240131 10:20:30',
  ])('the time %j', async (cell) => {
    expect(await column('datetime', [cell])).toEqual([at('2024-01-31T10:20:30Z')]);
  });

  test.each([
    '20240231',
    '20241301',
    '00000000',
    '202401311',
    '2024013110',
    'Thu, 31 Jan 2024',
    'Wedge 31 Jan 2024',
    'Wed Jan 31 10:20:30 CET 2024',
    '2024-01-31 10:20 +0100 PM',
    '2024-01-31T10:20:61Z',
    '2024-02-30T10:20:30.000Z',
    '31Foo2024',
  ])('%j is neither', async (cell) => {
    expect([await column('date', [cell]), await column('datetime', [cell])]).toEqual([
      [bad()],
      [bad()],
    ]);
  });

  test('a year of two digits, or one at the end of eight, needs dateOrder', async () => {
    const cells = ['15/Feb/26 4:37 PM'];
    expect(await column('datetime', cells)).toEqual([bad(/^fatal .*`dateOrder`/)]);
    expect(await column('datetime', cells, { dateOrder: 'dmy' })).toEqual([
      at('2026-02-15T16:37Z'),
    ]);
    const days = (dateOrder: string) => column('date', ['01022024', '20240131'], { dateOrder });
    expect(await days('dmy')).toEqual(['2024-02-01', '2024-01-31']);
    expect(await days('mdy')).toEqual(['2024-01-02', '2024-01-31']);
  });
});

describe('serials', () => {
  test('are days since 1900, as in a spreadsheet', async () => {
    const cells = ['45322', '61', '2958465', '2024-02-01', '60', '2958466', '45322.5'];
    expect(await column({ type: 'date', serials: true }, cells)).toEqual([
      ...['2024-01-31', '1900-03-01', '9999-12-31', '2024-02-01'],
      ...[bad(), bad(), bad(/'datetime'/)],
    ]);
  });

  test('have the time as their fraction, as exact as it was written', async () => {
    const cells = ['45322', '45322,43056', '45322.4309027778', '45322.4309085648'];
    expect(await column({ type: 'datetime', serials: true }, cells)).toEqual(
      ['00:00', '10:20', '10:20:30', '10:20:30.5'].map((time) => at(`2024-01-31T${time}Z`)),
    );
  });
});

describe('timeZone', () => {
  const berlin = (...cells: string[]) => column('datetime', cells, { timeZone: 'Europe/Berlin' });

  test('is the zone of a time without an offset', async () => {
    expect(await berlin('2024-01-31 10:20:00', '1 Jul 2024 10:20', '2024-07-01')).toEqual(
      ['2024-01-31T09:20Z', '2024-07-01T08:20Z', '2024-06-30T22:00Z'].map(at),
    );
    const marked = ['2024-01-31T10:20:00Z', '2024-01-31 10:20 UTC', '2024-01-31 10:20+00'];
    expect(await berlin(...marked)).toEqual(marked.map(() => at('2024-01-31T10:20Z')));
    expect(await column('date', ['2024-01-31'], { timeZone: 'Asia/Tokyo' })).toEqual([
      '2024-01-31',
    ]);
  });

  test("a column's own comes before the reader's", async () => {
    const spec = { type: 'datetime', timeZone: 'Asia/Kolkata', serials: true } as const;
    expect(await column(spec, ['45322.5'], { timeZone: 'UTC' })).toEqual([at('2024-01-31T06:30Z')]);
  });

  test('a skipped time is bad, and a repeated one is the first', async () => {
    expect(
      await berlin('2024-03-31 01:59', '2024-03-31 02:30', '2024-03-31 03:00', '2024-10-27 02:30'),
    ).toEqual([
      at('2024-03-31T00:59Z'),
      bad(/clocks of Europe\/Berlin skip that time/),
      at('2024-03-31T01:00Z'),
      at('2024-10-27T00:30Z'),
    ]);
  });

  test('a day without a midnight starts later, and a skipped day is bad', async () => {
    const inZone = (timeZone: string, cell: string) => column('datetime', [cell], { timeZone });
    expect(await inZone('America/Sao_Paulo', '2018-11-04')).toEqual([at('2018-11-04T03:00Z')]);
    expect(await inZone('Pacific/Apia', '2011-12-30')).toEqual([bad(/skip/)]);
  });

  test.each([
    'Europe/Berlin',
    'America/St_Johns',
    'Australia/Lord_Howe',
    'Africa/Casablanca',
    'UTC',
  ])('undoes what Intl writes for %s', async (timeZone) => {
    const clock = new Intl.DateTimeFormat('sv', {
      timeZone,
      dateStyle: 'short',
      timeStyle: 'medium',
    });
    const seconds = fc.sample(fc.integer({ min: -3e9, max: 3e9 }), { seed: SEED, numRuns: 500 });
    const spring = Array.from({ length: 1500 }, (_, hour) => 1_709_251_200 + hour * 3600);
    const instants = [...seconds, ...spring].map((second) => second * 1000);
    const cells = instants.map((instant) => clock.format(instant));
    const dates = (await column('datetime', cells, { timeZone })) as Date[];
    expect(dates.map((date) => clock.format(date))).toEqual(cells);
    expect(dates.filter((date, n) => date.getTime() > instants[n]!)).toEqual([]);
  });

  test('an unknown one fails at the call', () => {
    expect(() => readCsv('a', { timeZone: 'Europe/Berlim' })).toThrow(RangeError);
    expect(() => readCsv('a', { timeZone: 1 as never })).toThrow('readCsv timeZone: expected');
  });
});
