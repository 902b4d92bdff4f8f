import { readFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { noChromium, useChromium } from './support/chromium.js';
import { commandOf, PATIENTLY, startCommand } from './support/program.js';

describe.skipIf(noChromium)('the example page', () => {
  const newPage = useChromium();

  test('shows a dropped file, offers its bad lines, and names what is no CSV', async () => {
    const { output } = startCommand(commandOf('browser/serve', ['0']));
    await vi.waitUntil(() => output.stdout || output.stderr, PATIENTLY);
    expect(output.stderr).toBe('');
    const { page, problems } = await newPage();
    const response = await page.goto(/http\S+/.exec(output.stdout)![0]);
    expect(response?.headers()['content-security-policy']).toContain("script-src 'self';");

    const good = Array.from({ length: 30_000 }, (_, id) => `${id + 3};Thé vert;${id % 90},50\n`);
    const text = `Orders of May\n\nid;product;total\n1;<b>Tea</b>;2,00\n2;"Jam;1,00\n${good.join('')}Total\n`;
    const base64 = gzipSync(Buffer.from(text, 'latin1')).toString('base64');
    const dataTransfer = await page.evaluateHandle(`{
      const bytes = Uint8Array.from(atob('${base64}'), (character) => character.charCodeAt(0));
      const transfer = new DataTransfer();
      transfer.items.add(new File([bytes], 'orders.csv.gz'));
      transfer;
    }`);
    await page.dispatchEvent('#drop', 'drop', { dataTransfer });
    await page.getByText('orders.csv.gz: 30,001 rows, 2 bad lines').waitFor();

    const texts = (selector: string) => page.locator(selector).allTextContents();
    expect(await page.getAttribute('#progress', 'value')).toBe('1');
    expect(await texts('dd')).toEqual(['windows-1252', 'gzip', 'semicolon', '"', 'none', 'line 3']);
    expect((await texts('#rows td')).slice(0, 5)).toEqual([
      '1',
      '<b>Tea</b>',
      '2,00',
      '3',
      'Thé vert',
    ]);
    expect(await texts('#bad-lines td:first-child')).toEqual(['5', '30006']);

    const [download] = await Promise.all([page.waitForEvent('download'), page.click('#download')]);
    expect(download.suggestedFilename()).toBe('orders.bad-lines.csv');
    expect(await readFile(await download.path(), 'utf8')).toMatch(
      /line"?,problem,text\n5,.*not closed.*,"2;""Jam;1,00"\n30006,"expected 3 fields, got 1",Total\n$/,
    );

    const buffer = Buffer.from('PK\x03\x04');
    await page.setInputFiles('#file', { name: 'book.xlsx', mimeType: 'application/zip', buffer });
    await page.getByText('book.xlsx: this is a zip archive').waitFor();
    expect([await texts('td'), await page.isVisible('#download')]).toEqual([[], false]);
    expect(problems).toEqual([]);
  });
});
