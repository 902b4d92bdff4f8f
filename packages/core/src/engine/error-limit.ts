import { checkCount, checkNumber } from './checks.js';
import { atOf, libraryError, messageOf } from './errors.js';
import { halt, type Halt } from './halt.js';
import { warnUnknown } from './options.js';

/** How many records may be bad: a number of them, or a share of all. */
export type ErrorLimit =
  | number
  | {
      /** The greatest share, from 0 to 1. It is judged at the end. */
      readonly ratio: number;
      /** Judges the share all along too, from this many records on. */
      readonly after?: number | undefined;
    };

/** One run's count of records. Each function gives `too-many-errors` if the limit is passed. */
export interface Tally {
  readonly good: (count: number) => Halt | undefined;
  readonly bad: (failure: Halt) => Halt | undefined;
  readonly end: () => Halt | undefined;
}

/** Checks a limit, and gives the function that starts a tally. */
export function errorLimit(name: string, given: ErrorLimit): () => Tally {
  const share = typeof given === 'object' && given;
  const { ratio: limit, after = Infinity } = share || { ratio: given, after: 0 };
  warnUnknown(name, share, { ratio: 1, after: 1 });
  if (share) checkNumber(`${name} ratio`, limit, 'a share from 0 to 1', limit >= 0 && limit <= 1);
  else checkCount(name, limit);
  checkCount(`${name} after`, after);

  return () => {
    let records = 0;
    let errors = 0;
    let last: Halt | undefined;
    const judge = (total = records): Halt | undefined => {
      if (!last || errors / (share ? total : 1) <= limit) return undefined;
      const excess = share
        ? `${errors} of ${total} records are bad, a ratio over ${limit}`
        : `more than ${limit} bad records`;
      const message = `${excess}: mend the input or raise ${name}. The last: ${messageOf(last.error)}`;
      const fields = {
        kind: 'too-many-errors',
        message,
        limit,
        cause: last.error,
        ...atOf(last.mark),
      };
      return halt('fatal', libraryError(fields), last.mark);
    };
    return {
      // Good records only lower the share, so it is highest where the judging begins.
      good: (count) =>
        (records += count) >= after && records - count < after ? judge(after) : undefined,
      bad(failure) {
        last = failure;
        errors++;
        return ++records >= after ? judge() : undefined;
      },
      end: judge,
    };
  };
}
