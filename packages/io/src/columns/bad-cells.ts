/** Says why a cell was refused, and which option would read it. */
import { messageOf } from '@seq/core/engine';
import type { BadCell } from '../errors/types.js';
import { quoted } from '../errors/failure.js';
import type { Column } from './column.js';
import { OwnRefusal, SchemaRefusal, type Refusal } from './refusal.js';
import { serialTime } from './types/dates.js';
import { amountOf } from './types/money.js';
import { isNumber } from './types/numbers.js';
import { percentageOf } from './types/percent.js';

/** What R, pandas, spreadsheets and databases write for a missing value. */
const NULL_MARKER =
  /^(?:NA|<NA>|#?N\/A|NULL|null|\(null\)|\\N|NaN|nan|NaT|None|nil|-|0000-00-00.*)$/;
const NUMERIC: readonly unknown[] = ['number', 'integer', 'bigint', 'money', 'percent'];

function adviceFor({ type, serials, nulls }: Column, cell: string, { advice }: Refusal): string {
  if (NULL_MARKER.test(cell) && !nulls?.has(cell))
    return 'if that means no value, pass it in `nulls`';
  if (advice) return advice;
  if (NUMERIC.includes(type) && !isNumber(cell)) {
    if (type !== 'percent' && isNumber(percentageOf(cell) ?? '')) return "use the type 'percent'";
    if (type !== 'money' && isNumber(amountOf(cell)?.number ?? '')) return "use the type 'money'";
  }
  const isSerial = (type === 'date' || type === 'datetime') && serialTime(cell) !== undefined;
  return isSerial && !serials ? "if it is a spreadsheet's day number, pass `serials: true`" : '';
}

/** One entry, or one for each issue of the column's schema. */
export function badCells(column: Column, value: string, refusal: Refusal): BadCell[] {
  const cell = { column: column.key, value };
  if (refusal instanceof SchemaRefusal) {
    return refusal.messages.map((message) => ({ ...cell, message }));
  }
  if (refusal instanceof OwnRefusal) {
    return [{ ...cell, message: messageOf(refusal.cause), cause: refusal.cause }];
  }
  const got = value ? quoted(value) : 'an empty cell';
  const advice = adviceFor(column, value, refusal);
  return [
    { ...cell, message: `expected ${refusal.expected}, got ${got}${advice && `: ${advice}`}` },
  ];
}
