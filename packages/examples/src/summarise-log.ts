// Counts the requests of a web server log by status, and its bad lines by reason, in flat memory.
import { Seq } from '@seq/core';
import { readLines } from '@seq/io';
import { fail } from './fail.js';
import { parseRequest } from './log/parse-request.js';

const file = process.argv[2] ?? new URL('../data/access.log', import.meta.url);

const statuses = new Map<number, { count: number; bytes: number }>();
const flaws = new Map<string, { count: number; firstLine: number | undefined }>();

const result = await readLines(file)
  .filter((line) => line.trim() !== '')
  .andThen(parseRequest)
  // The error is the parser's own or the reader's. Both come with the line that they belong to.
  .skipErrors((error, at) => {
    const reason = typeof error === 'string' ? error : error.kind;
    const { count = 0, firstLine = at?.line } = flaws.get(reason) ?? {};
    flaws.set(reason, { count: count + 1, firstLine });
  })
  .forEach((request) => {
    const { count = 0, bytes = 0 } = statuses.get(request.status) ?? {};
    statuses.set(request.status, { count: count + 1, bytes: bytes + request.bytes });
  });

result.match(() => {
  for (const [status, { count, bytes }] of Seq.entries(statuses).sorted(([a], [b]) => a - b)) {
    console.log(`${count} × status ${status}, ${bytes} bytes`);
  }
  for (const [reason, { count, firstLine = '?' }] of flaws) {
    console.log(`${count} × ${reason}, first on line ${firstLine}`);
  }
}, fail);
