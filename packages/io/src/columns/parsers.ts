import { has, misuse } from '@seq/core/engine';
import { isFatal } from '@seq/err';
import { detached } from '../failure.js';
import type { Settled } from './conventions.js';
import { dateParser, datetimeParser } from './dates.js';
import { orderEvidence } from './days.js';
import { bigintParser, decimalEvidence, integerParser, numberParser } from './numbers.js';
import { Refusal, type Parser } from './refusal.js';
import type { CellReader, Column, Conventions } from './spec.js';

/** The `Err` of a column's own function. */
export class OwnRefusal extends Refusal {
  constructor(
    readonly cause: unknown,
    readonly fatal: boolean,
  ) {
    super('a value');
  }
}

const BOOLEANS = new Map<string, boolean>([
  ...['true', 'yes', 't', 'y', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'f', 'n', '0'].map((word) => [word, false] as const),
]);

const NO_BOOLEAN = new Refusal('true or false');
const NO_VALUE = new Refusal('a value');

function ownParser(key: string, read: CellReader): Parser {
  return (cell) => {
    if (!cell) return NO_VALUE;
    const result = read(detached(cell));
    if (!has(result, 'isOk')) return misuse(`readCsv column ${key}`, 'a Result', result);
    return result.isOk() ? result.value : new OwnRefusal(result.error, isFatal(result));
  };
}

function parserUnder(column: Column, { decimal, dateOrder }: Conventions): Parser {
  const style = { order: dateOrder, given: !!column.dateOrder };
  switch (column.type) {
    case 'string':
      return (cell) => cell;
    case 'number':
      return numberParser(decimal);
    case 'integer':
      return integerParser(decimal);
    case 'bigint':
      return bigintParser(decimal);
    case 'boolean':
      return (cell) => BOOLEANS.get(cell) ?? BOOLEANS.get(cell.toLowerCase()) ?? NO_BOOLEAN;
    case 'date':
      return dateParser(style);
    case 'datetime':
      return datetimeParser(style);
    default:
      return ownParser(column.key, column.type);
  }
}

/** The parser of a column. Only that of `string` accepts an empty cell. */
export function parserOf(column: Column, settled: Settled): Parser {
  const parse = parserUnder(column, settled);
  if (!settled.doubtful) return parse;
  const unsettled = parserUnder(column, {});
  const evidenceOf = settled.decimal ? decimalEvidence : orderEvidence;
  return (cell) => (evidenceOf(cell) === 'ambiguous' ? unsettled : parse)(cell);
}
