import { DAY } from './days.js';

/**
 * The instant at which a zone's clocks show `wall`, a time value as if in UTC. If the clocks show
 * that time twice, it is the first instant. If they skip it, there is none; but a `bareDate` whose
 * midnight is skipped starts when the clocks have jumped.
 */
export type Zone = (wall: number, bareDate: boolean) => number | undefined;

const OFFSET = /GMT(?:([-+−])(\d\d?)(?::(\d\d))?(?::(\d\d))?)?$/;
/** The size of the cache of offsets: about ninety years. */
const MOST_KEPT_DAYS = 32_768;

/** Throws a `RangeError` for a name that the runtime does not know. */
export function zoneOf(timeZone: string): Zone {
  const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  const offsetAt = (instant: number): number => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] = OFFSET.exec(format.format(instant)) ?? [];
    const size = ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
    return sign === '+' ? size : -size;
  };

  // Asking `Intl` costs more than a whole row does, so it is asked once for each day.
  const offsets = new Map<number, number>();
  const offsetOn = (day: number): number => {
    let offset = offsets.get(day);
    if (offset === undefined) {
      if (offsets.size === MOST_KEPT_DAYS) offsets.clear();
      offsets.set(day, (offset = offsetAt(day * DAY)));
    }
    return offset;
  };

  return (wall, bareDate) => {
    const day = Math.floor(wall / DAY);
    const before = offsetOn(day - 1);
    const after = offsetOn(day + 2);
    if (before === after || offsetAt(wall - before) === before) return wall - before;
    if (offsetAt(wall - after) === after) return wall - after;
    return bareDate && after - before < DAY ? wall - before : undefined;
  };
}
