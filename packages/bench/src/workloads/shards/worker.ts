// Parses and validates one shard of a file, or all of it, and prints what it found.
import { readJsonLines, type Shard } from '@seq/io';
import { z } from 'zod';

export interface Tally {
  readonly bad: number;
  readonly cents: number;
}

const Order = z.object({
  id: z.int().positive(),
  day: z.iso.date(),
  product: z.string().min(1),
  cents: z.int().nonnegative(),
});

const [path, shard] = JSON.parse(process.argv[2] ?? '') as [string, Shard | null];
let bad = 0;
const cents = await readJsonLines(path, { shard })
  .validate(Order)
  .skipErrors(() => bad++)
  .map((order) => order.cents)
  .sum();
console.log(JSON.stringify({ bad, cents: cents._unsafeUnwrap() } satisfies Tally));
