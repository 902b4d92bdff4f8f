// Users keep checkpoints and shards, so these samples must open for good. Never write them anew.
import { readFileSync } from 'node:fs';
import { readCsv, readJsonLines, readLines } from '@seq/io';
import { expect, test } from 'vitest';
import { checkpoints, entries, fixture, scratch, type Records } from '../read/support.js';

const saved = JSON.parse(readFileSync(fixture('stored/version-1.json'), 'utf8'));
const dialects = JSON.parse(readFileSync(fixture('stored/version-1-dialects.json'), 'utf8'));
const second = JSON.parse(readFileSync(fixture('stored/edition-2.json'), 'utf8'));
const write = scratch();
const events = fixture('stored/events.jsonl');
const orders = fixture('stored/orders.csv');
const columns = { id: 'integer', name: 'string', total: 'number' } as const;

async function numbered(records: Records): Promise<unknown[]> {
  const all = await entries(records);
  return all.map(({ at, value, error }) => [at?.record, at?.line, error?.kind ?? value]);
}

const EVENTS = [
  [1, 1, { n: 1, by: 'Thé' }],
  [2, 3, { n: 2 }],
  [3, 4, { n: 3 }],
  [4, 5, { n: 4 }],
];

const ORDERS = [
  [1, 3, { id: 1, name: 'Thé', total: 1.5 }],
  [2, 5, { id: 2, name: 'two\r\nlines', total: 1234 }],
  [3, 7, 'invalid-cells'],
  [4, 8, { id: 4, name: 'Rosé', total: 4 }],
  [5, 9, { id: 5, name: 'Oat', total: 5.25 }],
];

test('version 1 checkpoints open', async () => {
  expect(await numbered(readLines(events, { resumeFrom: saved.lines }))).toEqual([
    [4, 4, '{"n":3}'],
    [5, 5, '{"n":4}'],
  ]);
  const json = (resumeFrom: never) => numbered(readJsonLines(events, { resumeFrom }));
  expect(await json(saved.jsonLines as never)).toEqual(EVENTS.slice(2));
  expect(await json(saved.unterminated as never)).toEqual(EVENTS.slice(3));
  expect(await numbered(readCsv(orders, { columns, resumeFrom: saved.csv }))).toEqual(
    ORDERS.slice(1),
  );
});

test('version 1 shards open, also with a checkpoint', async () => {
  const json = (index: number) =>
    numbered(readJsonLines(events, { shard: saved.lineShards[index] }));
  expect([await json(0), await json(1)]).toEqual([EVENTS.slice(0, 2), EVENTS.slice(2)]);
  const csv = (index: number, resumeFrom = null) =>
    numbered(readCsv(orders, { columns, shard: saved.csvShards[index], resumeFrom }));
  expect([await csv(0), await csv(1)]).toEqual([ORDERS.slice(0, 2), ORDERS.slice(2)]);
  expect(await csv(1, saved.withinShard)).toEqual(ORDERS.slice(4));
});

test.each<[string, any]>(Object.entries(dialects))(
  'version 1 values count the records of a file with %s as they did when they were made',
  async (_, { text, options, records, checkpoint, shards }) => {
    const path = write(text);
    const read = (start?: object) => readCsv(path, { ...options, ...start });
    expect(await numbered(read())).not.toEqual(records);

    expect(await numbered(read({ resumeFrom: checkpoint }))).toEqual(records.slice(1));
    const [next] = await checkpoints(read({ resumeFrom: checkpoint }));
    expect(await numbered(read({ resumeFrom: next }))).toEqual(records.slice(2));
    const parts = await Promise.all(shards.map((shard: object) => numbered(read({ shard }))));
    expect(parts.flat()).toEqual(records);
  },
);

test.each<[string, any]>(Object.entries(second))(
  'values without an edition count the records of a file with %s as they did when they were made',
  async (_, { text, options, records, checkpoint, shards }) => {
    const path = write(text);
    const read = (start?: object) => readCsv(path, { ...options, ...start });
    expect(await numbered(read())).not.toEqual(records);

    const resumed = await numbered(read({ resumeFrom: checkpoint }));
    expect(resumed).toEqual(records.slice(checkpoint.record));
    const parts = await Promise.all(shards.map((shard: object) => numbered(read({ shard }))));
    expect(parts.flat()).toEqual(records);
  },
);
