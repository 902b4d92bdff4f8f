// Run as a process of its own, under a limited heap. Prints what the job named by its argument found.
import { readCsv, readJsonLines, readLines } from '@seq/io';

const MEGABYTE = Buffer.alloc(1 << 20, 'x');

async function* hugeLine() {
  yield '"first"\n';
  for (let count = 0; count < 600; count++) yield MEGABYTE;
  yield '\n"last"\n';
}

/** 400 MB, with one bad line in each 50 kB. */
async function* sparselyBad(good: string, bad: string) {
  const chunk = Buffer.from(`${bad}\n${`${good}\n`.repeat(10)}`);
  for (let count = 0; count < 8000; count++) yield chunk;
}

const jobs: Record<string, () => Promise<unknown>> = {
  async 'huge-line'() {
    const found = [];
    for (const records of [
      readLines(hugeLine()).results(),
      readJsonLines(hugeLine()).results(),
      readCsv(hugeLine(), { header: false }).results(),
    ]) {
      const results = await records.collect();
      found.push(results.map((result) => (result.isOk() ? result.value : result.error.kind)));
    }
    return { found, peakMegabytes: process.memoryUsage.rss() / 2 ** 20 };
  },

  async 'kept-errors'() {
    const long = 'x'.repeat(5000);
    const kept: unknown[] = [];
    const keep = (error: unknown) => void kept.push(error);
    await readJsonLines(sparselyBad(`"${long}"`, 'a line that is not JSON'))
      .skipErrors(keep)
      .count();
    const options = { header: ['n', 'text'], columns: { n: 'integer' } } as const;
    await readCsv(sparselyBad(`1,${long}`, 'a cell that is no number,x'), options)
      .skipErrors(keep)
      .count();
    return kept.length;
  },
};

console.log(JSON.stringify(await jobs[process.argv[2]!]!()));
