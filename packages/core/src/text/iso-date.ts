const DAY = 86_400_000;
/** The start of the year 1000. */
const FIRST = -30_610_224_000_000;
/** The start of the year 10000. */
const END = 253_402_300_800_000;
const ZERO = 48;
const DASH = 45;
const POINT = 46;
const COLON = 58;
const T = 84;
const Z = 90;

/** The character code of one digit of `n`. `place` is 1, 10, 100 or 1000. */
function digit(n: number, place: number): number {
  return ZERO + (((n / place) | 0) % 10);
}

/** What `toISOString` gives for a valid time value, several times faster. */
export function isoText(time: number): string {
  if (time < FIRST || time >= END) return new Date(time).toISOString();
  const days = Math.floor(time / DAY);
  const clock = (time - days * DAY) | 0;
  // Counted from March, the leap day is the last of its year, of its century and of its era.
  const sinceZero = (days + 719_468) | 0;
  const century = ((4 * sinceZero + 3) / 146_097) | 0;
  const ofCentury = sinceZero - ((146_097 * century) >> 2);
  const years = ((4 * ofCentury + 3) / 1461) | 0;
  const ofYear = ofCentury - ((1461 * years) >> 2);
  const months = ((5 * ofYear + 2) / 153) | 0;
  const day = ofYear - (((153 * months + 2) / 5) | 0) + 1;
  const year = century * 100 + years + (months < 10 ? 0 : 1);
  const month = months < 10 ? months + 3 : months - 9;

  const hour = (clock / 3_600_000) | 0;
  const minute = ((clock / 60_000) | 0) % 60;
  const second = ((clock / 1000) | 0) % 60;
  // A string that is joined from parts has to be flattened before its characters can be read.
  // prettier-ignore
  return String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1), DASH,
    digit(month, 10), digit(month, 1), DASH,
    digit(day, 10), digit(day, 1), T,
    digit(hour, 10), digit(hour, 1), COLON,
    digit(minute, 10), digit(minute, 1), COLON,
    digit(second, 10), digit(second, 1), POINT,
    digit(clock, 100), digit(clock, 10), digit(clock, 1), Z,
  );
}

/** The JSON of a valid `Date` that has no `toJSON` or `toISOString` of its own. */
export function plainDateText(value: object): string | undefined {
  const { prototype } = Date;
  if (!(value instanceof Date) || value.toJSON !== prototype.toJSON) return undefined;
  const time = value.getTime();
  return value.toISOString !== prototype.toISOString || Number.isNaN(time)
    ? undefined
    : isoText(time);
}
