import { messageOf, warn } from '@seq/core/engine';
import { checkChoice } from '../../base/checks.js';
import { detached, quoted } from '../../errors/failure.js';
import type { Reporter } from '../../errors/reporter.js';
import { textOf, type Span } from '../../text/line-scanner.js';
import { bigIntegersIn, mayHaveBigInteger, withBigints, withStrings } from './big-integers.js';

/** What becomes of an integer beyond 2⁵³, which a `number` would round. */
export type BigIntegers = 'bigint' | 'string' | 'error';

/** The option of both JSON readers. */
export interface JsonOptions {
  /** Gives an integer beyond 2⁵³ as a `'bigint'` or a `'string'`, or makes its record an `'error'`. */
  readonly bigIntegers?: BigIntegers | undefined;
}

/**
 * The user's `bigIntegers`, or else the reader's default, which applies only where rounding changes
 * the digits.
 */
export type IntegerPolicy = BigIntegers | 'warn-if-changed' | 'error-if-changed';

const ADVICE = 'pass `bigIntegers` as "bigint" or "string"';

export function checkBigIntegers(caller: string, options: JsonOptions): BigIntegers | undefined {
  return checkChoice(`${caller} bigIntegers`, options.bigIntegers, ['bigint', 'string', 'error']);
}

/**
 * Whether an integer comes out with other digits after a trip through `number`. A large `number`
 * that JavaScript itself wrote does not.
 */
function changes(integer: string): boolean {
  return String(Number(integer)) !== integer;
}

/**
 * Makes the function that parses a record. `invalid` makes the error for a record that is not JSON.
 */
export function jsonParser(
  policy: IntegerPolicy,
  source: string,
  reporter: Reporter,
  invalid: (text: string, message: string) => unknown,
): (record: Span) => unknown {
  let warned = false;

  const exactly = (text: string, value: unknown): unknown => {
    const ranges = bigIntegersIn(text);
    if (!ranges.length) return value;
    if (policy === 'string') return withStrings(text, ranges);
    if (policy === 'bigint') return withBigints(value, withStrings(text, ranges));
    const integers = ranges.map((range) => text.slice(...range));
    const lost = policy === 'error' ? integers[0] : integers.find(changes);
    if (lost === undefined) return value;
    const message = detached(
      `the integer ${quoted(lost)} is too large to be exact as a number: ${ADVICE}`,
    );
    if (policy !== 'warn-if-changed') return reporter.fail('unsafe-integer', message);
    warned = true;
    warn(`${source}: record ${reporter.record} is rounded, and later ones may be: ${message}`);
    return value;
  };

  return (record) => {
    const text = textOf(record);
    let value: unknown;
    try {
      value = JSON.parse(text);
    } catch (error) {
      // The message quotes the text, which may be of several lines.
      const reason = messageOf(error).replace(/[\r\n]\s*/g, ' ');
      return invalid(text, detached(`not valid JSON: ${reason}`));
    }
    const suspect = !warned && mayHaveBigInteger(record.block.text, record.start, record.end);
    return suspect ? exactly(text, value) : value;
  };
}
