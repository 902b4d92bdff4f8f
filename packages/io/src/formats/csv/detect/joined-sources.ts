/** Whether the rejects of two sources can stand in one table of a rejects file. */
import type { Settled } from '../../../columns/conventions.js';
import { normalized } from '../../../columns/headers.js';
import type { CsvPlan } from '../plan.js';
import type { Layout } from '../table/layout.js';
import { repeated } from '../table/names.js';
import { changesCells, twoReadingsIn, type Reading } from './reading.js';

/** How a source is read: by the user's options, and by what was guessed. */
export interface ReadSource {
  readonly plan: CsvPlan;
  readonly layout: Layout;
  readonly delimiter: string;
  readonly reading: Reading;
}

/** Whether two sources have the same columns in the same order. */
export function sameColumns(a: ReadSource, b: ReadSource): boolean {
  const shown = ({ plan, layout }: ReadSource): string => {
    const forms = layout.names.map(normalized);
    // `columns` ignores a name's case, unless nothing else tells two names apart.
    const ignoresCase = !!plan.columns && !repeated(forms.filter(Boolean)).length;
    return JSON.stringify([ignoresCase ? forms : layout.names, layout.fullWidth]);
  };
  return shown(a) === shown(b);
}

/** How a source's rows are split, and the conventions that the user gave, for comparing. */
function settingsOf({ plan, delimiter, reading }: ReadSource): string {
  const { quoting, trailingDelimiter, width, proofs } = reading;
  // Under the standard quoting, the proofs only decide which odd rows are refused.
  const decisive = changesCells(reading) && proofs;
  const conventions = plan.columns?.map(({ decimal, dateOrder, timeZone }) => [
    decimal,
    dateOrder,
    timeZone,
  ]);
  const guessed = [quoting, trailingDelimiter, width, decisive];
  return JSON.stringify([delimiter, guessed, { ...plan.given, delimiter }, conventions]);
}

/**
 * Whether a `record` of the source `own` is split and typed in the same way under the source
 * `above`. Whatever its own source has settled must be settled alike there. What only `above` has
 * settled matters if it would decide a value of the record.
 */
export function readsUnder(own: ReadSource, above: ReadSource, record: string): boolean {
  const undecided = twoReadingsIn(record);
  const agrees = ([key, settled]: [string, Settled]): boolean => {
    const other = above.reading.settled[key] ?? {};
    const questions = [...(Object.keys(settled) as (keyof Settled)[]), ...undecided];
    // Dates that start with the year are read under any order.
    const fitsAnyOrder = settled.dateOrder === 'ymd' && !undecided.includes('dateOrder');
    return questions.every(
      (name) => settled[name] === other[name] || (name === 'dateOrder' && fitsAnyOrder),
    );
  };
  return settingsOf(own) === settingsOf(above) && Object.entries(own.reading.settled).every(agrees);
}

/** Whether a reading has any guess but the delimiter. */
export function guessesMuch(reading: Reading): boolean {
  const { quoting, trailingDelimiter, settled } = reading;
  const departs = changesCells(reading) || quoting.spaceAroundQuotes;
  const conventions = Object.values(settled).flatMap((own) => Object.keys(own));
  return departs || trailingDelimiter || conventions.length > 0;
}
