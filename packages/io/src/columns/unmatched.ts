/** The fields that a file has no column for, and the columns that no field reads. */
import { warn, type AbsentField } from '@seq/core/engine';
import { listed } from '../errors/failure.js';
import { absentFields } from './absent-fields.js';
import { OMITTED, type Column } from './column.js';
import type { Field } from './fields.js';
import { resembles } from './headers.js';

/** Each list is left out where it would be empty. */
export interface Unmatched {
  readonly absent?: readonly AbsentField[];
  readonly unused?: readonly string[];
}

/**
 * Whether to warn of an absent column. A nullable field allows empty cells, but its column is still
 * expected. An optional field may be absent, unless an unused header looks meant for it.
 */
function isMissed({ from, ifAbsent, hasIfAbsent }: Column, unused: readonly string[]): boolean {
  if (hasIfAbsent) return false;
  if (ifAbsent?.value !== OMITTED) return true;
  return unused.some((header) => from.some((name) => resembles(header, name)));
}

function warnOfMissed(source: string, missed: readonly Column[], unused: readonly string[]): void {
  const keys = listed(missed.map(({ key }) => key));
  const others = unused.length ? `the unused headers are ${listed(unused)}` : 'no header is unused';
  warn(
    `readCsv: ${source} has no column for ${keys}, and ${others}: name the header with \`from\`, or pass \`ifAbsent\` if the file may lack it`,
  );
}

/** Compares the fields with the header's `names`, and warns where values may be lost unnoticed. */
export function checkUnmatched(
  source: string,
  names: readonly string[],
  fields: readonly Field[],
): Unmatched {
  const used = new Set(fields.map(({ index }) => index));
  const unused = names.filter((name, index) => !used.has(index) && name.trim());
  const absent = fields.filter(({ index }) => index < 0).map(({ column }) => column);
  const missed = absent.filter((column) => isMissed(column, unused));
  if (missed.length) warnOfMissed(source, missed, unused);
  if (unused.length && fields.some(({ column }) => column.inLooseSchema)) {
    warn(
      `readCsv: the schema takes any key, but only its fields are read, so ${source} loses ${listed(unused)}: declare the columns that you need as fields`,
    );
  }
  const columns = fields.map(({ column }) => column);
  return {
    ...(absent.length > 0 && { absent: absentFields(absent, columns) }),
    ...(unused.length > 0 && { unused }),
  };
}
