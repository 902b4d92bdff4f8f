import type { InsertPlan } from './plan.js';

interface Failed {
  readonly code?: string;
  readonly message: string;
}

/** SQLite has the same code for a missing table and a missing index, so its message is checked. */
function isMissingTable({ code, message }: Failed): boolean {
  return code === '42P01' || code === 'ER_NO_SUCH_TABLE' || message.includes('no such table');
}

function isMissingIndex({ code, message }: Failed): boolean {
  return code === '42P10' || message.includes('ON CONFLICT clause does not match');
}

/** Advice to add to the message of a failure that the arguments of `insertRows` may have caused. */
export function adviceFor(failed: Failed, { table }: InsertPlan): string | undefined {
  const [name = '', ...more] = table;
  if (isMissingTable(failed) && !more.length && name.includes('.')) {
    const parts = name.split('.').map((part) => `'${part}'`);
    return `a table's name is taken literally, so write a qualified one as [${parts.join(', ')}]`;
  }
  return isMissingIndex(failed)
    ? "for a partial unique index, give the index's condition as onConflict: { key, where }"
    : undefined;
}
