const DAY_MS = 86_400_000;
const DAYS_KEPT = 4096;

const digits = (count: number, length: number): string[] =>
  Array.from({ length }, (_, n) => String(n).padStart(count, '0'));

/**
 * Gives the text that `textOf` gives for a date, several times faster. It asks once for each day
 * and offset, and from then on fills in only the time. Where that would not fit, it always asks.
 */
export function dateWriter(textOf: (date: Date) => unknown): (date: Date) => unknown {
  const [two, three] = [digits(2, 60), digits(3, 1000)];
  /** What stands before and after the time. */
  const days = new Map<number, string[]>();
  let inUtc = false;

  const clock = (ms: number): string => {
    const time = (ms - Math.floor(ms / DAY_MS) * DAY_MS) | 0;
    const [hour, minute, second] = [
      (time / 3_600_000) | 0,
      ((time / 60_000) | 0) % 60,
      ((time / 1000) | 0) % 60,
    ];
    return `T${two[hour] as string}:${two[minute] as string}:${two[second] as string}.${three[time % 1000] as string}`;
  };

  return (date) => {
    const ms = date.getTime();
    // Before 1973 an offset may have seconds, which `getTimezoneOffset` leaves out.
    if (ms < 1e11) return textOf(date);
    const offset = inUtc ? 0 : date.getTimezoneOffset();
    const local = ms - offset * 60_000;
    const key = Math.floor(local / DAY_MS) * 2048 + offset;
    const around = days.get(key);
    if (around) return `${around[0] as string}${clock(local)}${around[1] as string}`;

    const text = textOf(date);
    const parts = String(text).split(clock(local));
    if (days.size >= DAYS_KEPT) days.clear();
    if (parts.length === 2) days.set(key, parts);
    else inUtc = String(text).includes(clock(ms));
    return text;
  };
}
