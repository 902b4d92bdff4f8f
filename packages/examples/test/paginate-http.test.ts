import { expect, it } from 'vitest';
import { run } from './support/program.js';

it('gets every item once and in order, through refusals and lost connections', async () => {
  const { code, stdout, stderr } = await run('paginate-http');
  const ids = Array.from({ length: 95 }, (_, index) => index + 1);
  expect([code, stdout]).toEqual([0, `95 items: ${ids.join(' ')}\n`]);
  expect(stderr).toContain('attempt 1: the page after 50: the connection was lost');
  expect(stderr).toContain('attempt 2: the page after 50: status 503');
});

it('fails with the last error when the attempts run out, and shows no partial list', async () => {
  const { code, stdout, stderr } = await run('paginate-http', ['2']);
  expect([code, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/failed: the page after 50: status 503\n$/);
});
