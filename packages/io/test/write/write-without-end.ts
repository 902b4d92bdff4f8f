// Writes to the path in the first argument until that fails, and prints the error.
import { Seq } from '@seq/core';
import { randomUUID } from 'node:crypto';
import { writeLines } from '../../src/index.js';

const lines = Seq.repeat(0).map(() => randomUUID());
const result = await writeLines(process.argv[2]!, lines);
console.log(JSON.stringify(result._unsafeUnwrapErr()));
