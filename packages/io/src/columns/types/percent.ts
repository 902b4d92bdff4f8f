import { Refusal, type CellEvidence, type Parser } from '../refusal.js';
import { decimalVote, isNumber, numberParser, type Decimal, type NumberStyle } from './numbers.js';

/** `7.1%`, `7,1 %`, the Turkish `%7,1`, and a loss as accountants write it. */
const PERCENT =
  /^(?:([^%％()]*[^%％()\s])\s?[%％]|([-−]?)%\s?(\d.*)|\((\d[^%()]*?)\s?(?:%\)|\)%))$/;

/** The number in a percentage, as the cell spells it. */
export function percentageOf(cell: string): string | undefined {
  const match = PERCENT.exec(cell);
  if (!match) return undefined;
  const [, usual, sign = '', after, loss = ''] = match;
  return usual ?? (after ? sign + after : `-${loss}`);
}

export function percentEvidence(cell: string): CellEvidence<Decimal> {
  return decimalVote(percentageOf(cell) ?? '', false);
}

export function percentParser(style: NumberStyle): Parser {
  const parse = numberParser({ ...style, shift: 2 });
  const refusal = new Refusal(style.expected);
  const unsigned = new Refusal(
    style.expected,
    "without a % it could be a fraction or a percentage, so use the type 'number'",
  );
  return (cell) => {
    const number = percentageOf(cell);
    if (number) return parse(number);
    // Zero needs no %, since it is the same as a fraction and as a percentage.
    if (/^0(?:[.,]0+)?$/.test(cell)) return parse('0');
    return isNumber(cell) ? unsigned : refusal;
  };
}
