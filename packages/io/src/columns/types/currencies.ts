/**
 * A currency sign, with any letters of its country, such as `$`, `R$` or `CN¥`. The cent sign is
 * left out, since it is no currency's main unit.
 */
const SIGN = /^[A-Z]{0,3}(?![¢￠])\p{Sc}$/u;

/** Currencies that are written in letters, other than by their codes. */
const WORDS = new Set(
  'kr zł Kč Ft Fr SFr lei лв руб грн kn R RM Rp Rs S/ TL 円 元 원'.toLowerCase().split(' '),
);

let codes: ReadonlySet<string> | undefined = undefined;

function isCode(text: string): boolean {
  return (codes ??= new Set(Intl.supportedValuesOf('currency'))).has(text);
}

/**
 * The form in which a currency is compared and reported, or `undefined` if the text is no currency.
 */
export function currencyOf(text: string): string | undefined {
  if (SIGN.test(text)) return text.normalize('NFKC');
  const word = text.replace(/\.$/, '');
  return WORDS.has(word.toLowerCase()) || isCode(word) ? word : undefined;
}

/** Letters that may multiply an amount: thousands, millions and billions, and India's lakhs and crores. */
const MAGNITUDE = /^(?:[KMBGT][A-Z]*|L|CR)(?=\p{Sc}$)/u;
/** Country prefixes that `MAGNITUDE` would match by mistake, as in `MX$`. */
const COUNTRIES = new Set('BB BDS BM BR BS BZ GB GH GY KR KY MX TT TW'.split(' '));

/** Whether a sign may count in thousands or millions, as `K€` and `M$` do. */
export function mayBeScaled(currency: string): boolean {
  const letters = MAGNITUDE.exec(currency)?.[0];
  return !!letters && !COUNTRIES.has(letters) && !isCode(letters);
}

/** Signs that several countries each use for their own currency. */
const SHARED = new Set(['$', '£', '¥', 'kr', 'rs']);

const signs = new Map<string, readonly string[]>();

/** The signs of an ISO 4217 code, in lower case. The first is the one used at home: `$` for `CAD`. */
function signsOf(code: string): readonly string[] {
  if (!isCode(code)) return [];
  let known = signs.get(code);
  if (!known) {
    const [home = '', abroad = ''] = (['narrowSymbol', 'symbol'] as const).map((display) => {
      const options = { style: 'currency', currency: code, currencyDisplay: display } as const;
      const parts = new Intl.NumberFormat('en', options).formatToParts(1);
      return parts.find((part) => part.type === 'currency')?.value;
    });
    known = [home, abroad, code.slice(0, 2) + home].map((sign) => sign.toLowerCase());
    signs.set(code, known);
  }
  return known;
}

/** Whether a sign is one that this code's currency uses, if only at home. */
export function hasSign(code: string, sign: string): boolean {
  return signsOf(code).includes(sign.toLowerCase());
}

/** Whether two spellings plainly mean one currency: `€` and `EUR`, `$` and `USD`, but not `$` and `CAD`. */
export function isSameCurrency(one: string, other: string): boolean {
  if (one === other || one.toLowerCase() === other.toLowerCase()) return true;
  const [code, sign] = isCode(one) ? [one, other.toLowerCase()] : [other, one.toLowerCase()];
  return signsOf(code).includes(sign, SHARED.has(sign) ? 1 : 0);
}

/**
 * The currency that two spellings in a cell both name, as in `$5 CAD`, or `undefined` if they
 * disagree.
 */
export function jointCurrency(one: string, other: string): string | undefined {
  if (one === other || hasSign(one, other)) return one;
  return hasSign(other, one) ? other : undefined;
}
