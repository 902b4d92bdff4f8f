/* Follows a log into a journal, where one write stores each batch with its checkpoint. */
import { appendFileSync } from 'node:fs';
import { readLines } from '@seq/io';

const [log = '', journal = '', checkpoint = 'null'] = process.argv.slice(2);

const outcome = await readLines(log, { follow: true, resumeFrom: JSON.parse(checkpoint) })
  .chunk(50, { maxWaitMs: 10 })
  .withCheckpoint()
  .forEach((batch) => appendFileSync(journal, `\n${JSON.stringify(batch)}\n`));
if (outcome.isErr()) throw new Error(outcome.error.message);
