import type { StandardSchema } from '@seq/err';
import type { CellFunction, Conventions, TypeName } from './spec.js';

/** The value of a field that a row leaves out. */
export const OMITTED = Symbol('omitted');

/** What stands for a cell that has no value of its own. */
export interface Fallback {
  readonly value: unknown;
}

/** A column, checked and with every default filled in. */
export interface Column extends Conventions {
  readonly key: string;
  /** The headers that the column may have. The first that the file has is read. */
  readonly from: readonly string[];
  readonly mayBeAbsent: boolean;
  readonly type: TypeName | CellFunction;
  readonly exact: boolean;
  readonly serials: boolean;
  readonly currency: string | undefined;
  readonly nulls: ReadonlySet<string> | undefined;
  readonly ifEmpty: Fallback | undefined;
  readonly ifNull: Fallback | undefined;
  readonly ifAbsent: Fallback | undefined;
  /** The user gave `ifAbsent`, and so knows that a file may lack the column. */
  readonly hasIfAbsent: boolean;
  /** The row's schema takes keys that it does not list. */
  readonly inLooseSchema: boolean;
  /** A schema wants the `datetime` as ISO text. A cell that matches this is given to it as it is. */
  readonly isoPattern: RegExp | undefined;
  /**
   * The schema that was given as the column's type. It validates the value that `type` has read.
   */
  readonly schema: StandardSchema | undefined;
  /**
   * A schema will judge the whole row, so a row with a bad cell goes on to it as a `PartialRow`.
   */
  readonly drafts: boolean;
}
