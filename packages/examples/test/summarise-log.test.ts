import { expect, it } from 'vitest';
import { linesOf, run, scratch } from './support/program.js';

it('summarises the requests and the bad lines of the bundled log', async () => {
  const { code, stdout } = await run('summarise-log');
  expect(code).toBe(0);
  expect(linesOf(stdout)).toEqual([
    '4 × status 200, 8572 bytes',
    '1 × status 304, 0 bytes',
    '1 × status 404, 153 bytes',
    '1 × status 500, 96 bytes',
    '2 × not an HTTP request, first on line 4',
    '2 × not a log entry, first on line 7',
    '1 × no status code, first on line 10',
  ]);
});

it('gives no summary of a log that it cannot read', async () => {
  const outcome = await run('summarise-log', [scratch()('missing.log')]);
  expect(outcome).toEqual({ code: 1, stdout: '', stderr: expect.stringContaining('missing.log') });
});
