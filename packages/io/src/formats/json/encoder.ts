import { JsonWriter } from '@seq/core/engine';
import { Unwritable, type Encoder } from '../../write/encoder.js';

/** What a bigint is written as. */
export type BigIntegerOutput = 'number' | 'string' | 'error';

const REFUSE_BIGINT = { advice: 'pass `bigIntegers` as "number" or "string"' };

export function jsonLinesEncoder(lineEnd: string, bigIntegers: BigIntegerOutput): Encoder {
  const json = new JsonWriter(bigIntegers === 'error' ? REFUSE_BIGINT : bigIntegers);
  const encode = (value: unknown): string | Unwritable => {
    const text = json.write(value);
    return typeof text === 'string' ? text + lineEnd : new Unwritable(text.reason);
  };
  return { encode };
}
