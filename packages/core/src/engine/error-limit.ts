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

/** A checked `ErrorLimit`. */
interface Rule {
  /** The step or the option, for the message. */
  readonly name: string;
  readonly limit: number;
  /** The limit is a share of all records, and not a number of them. */
  readonly isRatio: boolean;
  /** From this many records on, the limit is judged before the end too. */
  readonly after: number;
}

/** One run's count of good and bad records. Each method gives `too-many-errors` if the limit is passed. */
export class ErrorCounter {
  readonly #rule: Rule;
  #records = 0;
  #errors = 0;
  #last: Halt | undefined;

  constructor(rule: Rule) {
    this.#rule = rule;
  }

  good(count: number): Halt | undefined {
    const { after } = this.#rule;
    const before = this.#records;
    this.#records += count;
    // Good records only lower the share, so it is highest where the judging begins.
    return before < after && this.#records >= after ? this.#judge(after) : undefined;
  }

  bad(failure: Halt): Halt | undefined {
    this.#last = failure;
    this.#errors++;
    this.#records++;
    return this.#records >= this.#rule.after ? this.#judge(this.#records) : undefined;
  }

  end(): Halt | undefined {
    return this.#judge(this.#records);
  }

  #judge(total: number): Halt | undefined {
    const { name, limit, isRatio } = this.#rule;
    const measure = isRatio ? this.#errors / total : this.#errors;
    if (!this.#last || measure <= limit) return undefined;
    const { error: cause, mark } = this.#last;
    const excess = isRatio
      ? `${this.#errors} of ${total} records are bad, a ratio over ${limit}`
      : `more than ${limit} bad records`;
    const message = `${excess}: mend the input or raise ${name}. The last: ${messageOf(cause)}`;
    const fields = { kind: 'too-many-errors', message, limit, cause, ...atOf(mark) };
    return halt('fatal', libraryError(fields), mark);
  }
}

function ruleOf(name: string, given: ErrorLimit | null): Rule {
  if (typeof given !== 'object' || given === null) {
    return { name, limit: checkCount(name, given as number), isRatio: false, after: 0 };
  }
  const { ratio, after = Infinity } = given;
  warnUnknown(name, given, { ratio: 1, after: 1 });
  checkNumber(`${name} ratio`, ratio, 'a share from 0 to 1', ratio >= 0 && ratio <= 1);
  checkCount(`${name} after`, after);
  return { name, limit: ratio, isRatio: true, after };
}

/** Checks a limit, and gives the function that starts a run's counter. */
export function errorLimit(name: string, given: ErrorLimit): () => ErrorCounter {
  const rule = ruleOf(name, given);
  return () => new ErrorCounter(rule);
}
