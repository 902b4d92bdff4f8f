const DAY = 86_400_000;
const PAIRS = Array.from({ length: 100 }, (_, n) => String(n).padStart(2, '0'));
/** The start of the years 1000 and 10000. */
const [FIRST, END] = [-30_610_224_000_000, 253_402_300_800_000];

function pair(n: number): string {
  return PAIRS[n] as string;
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

  const seconds = (clock / 1000) | 0;
  const minutes = (seconds / 60) | 0;
  const milliseconds = clock % 1000;
  const fraction = pair((milliseconds / 10) | 0) + String(milliseconds % 10);
  return `${year}-${pair(month)}-${pair(day)}T${pair((minutes / 60) | 0)}:${pair(minutes % 60)}:${pair(seconds % 60)}.${fraction}Z`;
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
