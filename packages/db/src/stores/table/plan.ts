import type { CloseOptions } from '@seq/core';
import { checkOptions, CLOSE_OPTIONS, misuse, warnUnknown } from '@seq/core/engine';
import type { ErrorLimit } from '@seq/err';
import { checkFlag, checkImport, type ImportPlan } from '../../import/options.js';
import type { InsertOptions, TableName, Upsert } from './options.js';

interface AnyInsertOptions extends InsertOptions<never, never> {
  readonly rejects?: unknown;
  readonly maxRejected?: ErrorLimit | undefined;
}

/** The arguments of `insertRows`, checked. */
export interface InsertPlan extends ImportPlan, CloseOptions {
  /**
   * Whether batches may grow or shrink, since neither `batchSize` nor `saveCheckpoint` says where they must
   * end.
   */
  readonly flexible: boolean;
  readonly table: readonly string[];
  readonly columns: readonly string[] | undefined;
  /** A key that a row lacks stands for the column's default. */
  readonly defaults: boolean;
  readonly overrideIdentity: boolean;
  readonly dryRun: boolean;
  readonly onConflict: 'error' | 'ignore' | Upsert;
}

function checkNames(option: string, names: unknown): readonly string[] {
  const valid =
    Array.isArray(names) && names.length && names.every((name) => name && typeof name === 'string');
  return valid ? (names as string[]) : misuse(`insertRows ${option}`, 'one name or more', names);
}

function checkConflict(rule: unknown = 'error'): InsertPlan['onConflict'] {
  if (rule === 'error' || rule === 'ignore') return rule;
  if (typeof rule !== 'object' || !rule) {
    misuse('insertRows onConflict', "'error', 'ignore' or { key, where?, update? }", rule);
  }
  warnUnknown('insertRows onConflict', rule, { key: 1, where: 1, update: 1 });
  const { key, where, update } = rule as Upsert;
  checkNames('onConflict key', key);
  if (update !== undefined) checkNames('onConflict update', update);
  if (where !== undefined && (typeof where !== 'string' || !where.trim())) {
    misuse('insertRows onConflict where', 'a condition as SQL text', where);
  }
  return { key, where, update };
}

/** `inDryRun` says that the import is a part of a transaction that will roll back. */
export function checkInsert(
  table: TableName,
  options: AnyInsertOptions | undefined,
  inDryRun: boolean,
): InsertPlan {
  const given = checkOptions('insertRows', options, {
    ...CLOSE_OPTIONS,
    batchSize: 1,
    columns: 1,
    missing: 1,
    overrideIdentity: 1,
    onConflict: 1,
    onRejected: 1,
    rejects: 1,
    maxRejected: 1,
    saveCheckpoint: 1,
    signal: 1,
    dryRun: 1,
    onProgress: 1,
  });
  const { columns, missing = 'null', onCloseError } = given;
  if (!['null', 'default'].includes(missing)) {
    misuse('insertRows missing', "'null' or 'default'", missing);
  }
  const plan = checkImport('insertRows', given);
  const dryRun = checkFlag('insertRows dryRun', given.dryRun);
  return {
    ...plan,
    dryRun,
    // A checkpoint that outlived the rollback would have the real import skip these rows.
    saveCheckpoint: dryRun || inDryRun ? undefined : plan.saveCheckpoint,
    table: checkNames('table', typeof table === 'string' && table ? [table] : table),
    columns: columns === undefined ? columns : checkNames('columns', columns),
    flexible: given.batchSize === undefined && !given.saveCheckpoint,
    defaults: missing === 'default',
    overrideIdentity: checkFlag('insertRows overrideIdentity', given.overrideIdentity),
    onConflict: checkConflict(given.onConflict),
    readsMarks: typeof given.onConflict === 'object',
    onCloseError,
  };
}
