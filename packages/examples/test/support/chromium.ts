import { existsSync } from 'node:fs';
import { chromium, type Browser, type Page } from 'playwright-core';
import { afterAll, beforeAll, onTestFinished } from 'vitest';

const executablePath = process.env.CHROMIUM ?? '/usr/bin/chromium';

/** Without Chromium the tests are skipped, unless `SEQ_REQUIRE_SERVERS` is set. */
export const noChromium = !existsSync(executablePath) && !process.env.SEQ_REQUIRE_SERVERS;

/** Starts one browser for a suite. Gives a function that opens a page, and lists its errors and violations of policy. */
export function useChromium() {
  let browser: Browser | undefined;
  beforeAll(async () => void (browser = await chromium.launch({ executablePath })));
  afterAll(() => browser?.close());

  return async (): Promise<{ page: Page; problems: string[] }> => {
    const page = await browser!.newPage();
    onTestFinished(() => page.close());
    page.setDefaultTimeout(100_000);
    const problems: string[] = [];
    page.on('pageerror', (error) => problems.push(String(error)));
    page.on('console', (message) => problems.push(message.text()));
    // An attempt that the code catches is a violation too.
    await page.addInitScript(
      "addEventListener('securitypolicyviolation', (event) => console.error(event.violatedDirective))",
    );
    return { page, problems };
  };
}
