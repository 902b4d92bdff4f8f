import { isResult, misuse } from '@seq/core/engine';
import { isFatal } from '@seq/err';
import type { Result } from 'neverthrow';
import { detached } from '../errors/failure.js';
import type { Column } from './column.js';
import { votesOf, type Settled } from './conventions.js';
import { OwnRefusal, Refusal, type Parser } from './refusal.js';
import type { CellFunction } from './spec.js';
import { parseBoolean } from './types/booleans.js';
import { dateParser, datetimeParser } from './types/dates.js';
import { isoTextParser } from './types/iso-text.js';
import { moneyParser } from './types/money.js';
import { bigintParser, integerParser, numberParser } from './types/numbers.js';
import { percentParser } from './types/percent.js';

const NO_VALUE = new Refusal('a value');

function ownParser(key: string, read: CellFunction): Parser {
  return (cell) => {
    if (!cell) return NO_VALUE;
    const answer: unknown = read(detached(cell));
    if (!isResult(answer)) return misuse(`readCsv column ${key}`, 'a Result', answer);
    const result = answer as Result<unknown, unknown>;
    if (result.isOk()) return result.value;
    const ends = isFatal(result);
    // After `mapErr(fatal)`, the error is wrapped in a second `Err`.
    const { error } = ends && isResult(result.error) ? result.error : result;
    return new OwnRefusal(error, ends);
  };
}

function parserUnder(column: Column, settled: Settled): Parser {
  const { decimal, dateOrder, currency, offsets, doubtful = false } = settled;
  const { exact, serials, timeZone } = column;
  const dates = { order: dateOrder, given: !!column.dateOrder, serials, timeZone, offsets };
  switch (column.type) {
    case 'string':
      return (cell) => cell;
    case 'number':
      return numberParser({ expected: 'a number', decimal, exact });
    case 'integer':
      return integerParser({ expected: 'an integer', decimal, exact });
    case 'bigint':
      return bigintParser({ expected: 'an integer', decimal, exact });
    case 'money': {
      const given = !!column.currency;
      return moneyParser({
        expected: 'an amount of money',
        decimal,
        exact,
        currency,
        given,
        doubtful,
      });
    }
    case 'percent':
      return percentParser({ expected: 'a percentage', decimal, exact });
    case 'boolean':
      return parseBoolean;
    case 'date':
      return dateParser(dates);
    case 'datetime':
      return column.isoPattern ? isoTextParser(dates, column.isoPattern) : datetimeParser(dates);
    default:
      return ownParser(column.key, column.type);
  }
}

/** The parser of a column. Only the parser of `string` accepts an empty cell. */
export function parserOf(column: Column, settled: Settled): Parser {
  const parse = parserUnder(column, settled);
  if (!settled.doubtful) return parse;
  const unsettled = parserUnder(column, { ...settled, decimal: undefined, dateOrder: undefined });
  const { decimal, dateOrder } = votesOf(column);
  const vote = decimal ?? dateOrder;
  return (cell) => {
    const evidence = vote?.(cell);
    return (evidence === 'ambiguous' || evidence === 'grouped' ? unsettled : parse)(cell);
  };
}
