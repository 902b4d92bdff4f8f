import fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { column, idsIn, writeOrders } from './support/orders.js';
import { run, scratch } from './support/program.js';

const BATCH = 1000;

it.each([
  { name: 'orders.jsonl', finalLineEnd: true, seed: 1 },
  { name: 'orders.csv', finalLineEnd: false, seed: 2 },
])('$name has every row once after many kills (final line end: $finalLineEnd)', async (sample) => {
  const path = scratch();
  const args = [path(sample.name), path('shop.db')];
  const { goodIds, badLines } = writeOrders(path(sample.name), 30_500, sample.finalLineEnd);
  const killAt = async (commit: number, moment: number) => {
    const env = { KILL_AT: `${commit},${moment}` };
    expect(await run('resume-import', args, { env, preload: 'kill-switch' })).toEqual({
      code: 'SIGKILL',
      stdout: '',
      stderr: '',
    });
    return idsIn(path('shop.db'));
  };

  const moments = fc.tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 40 }));
  let done = 0;
  for (const [commit, moment] of fc.sample(fc.noBias(moments), { seed: sample.seed, numRuns: 5 })) {
    const ids = await killAt(commit, moment);
    // It died in mid-import, further on than before, with whole batches in the table.
    expect(ids.length).toBeGreaterThan(done);
    expect(ids.length).toBeLessThan(goodIds.length);
    expect(ids).toEqual(goodIds.slice(0, ids.length - (ids.length % BATCH)));
    done = ids.length;
  }

  // The worst moment for the last line: its row is in, and the program has not said so.
  expect(await killAt(Math.ceil((goodIds.length - done) / BATCH), 0)).toEqual(goodIds);
  const last = await run('resume-import', args);
  expect(last).toEqual({ code: 0, stdout: 'orders imported in this run: 0\n', stderr: '' });
  expect(idsIn(path('shop.db'))).toEqual(goodIds);
  expect(column(path('shop.db'), 'SELECT line FROM rejects ORDER BY line')).toEqual(badLines);
});

it('refuses to go on in a file that has been replaced', async () => {
  const path = scratch();
  const args = [path('orders.jsonl'), path('shop.db')];
  const { goodIds } = writeOrders(path('orders.jsonl'), 100);
  expect((await run('resume-import', args)).stdout).toBe('orders imported in this run: 99\n');
  writeFileSync(
    path('orders.jsonl'),
    '{"id":1,"day":"2025-01-01","product":"tea","total":1}\n'.repeat(500),
  );
  expect(await run('resume-import', args)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('has changed'),
  });
  expect(idsIn(path('shop.db'))).toEqual(goodIds);
});
