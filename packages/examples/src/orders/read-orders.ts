import type { AsyncErrSeq } from '@seq/err';
import { readCsv, readJsonLines, type CsvOptions } from '@seq/io';
import { COLUMNS } from './order.js';

export type OrderFileOptions = Omit<CsvOptions, 'columns' | 'header' | 'onDetect'>;

export interface Problem {
  readonly kind: string;
  readonly message: string;
}

/** Excel calls its tab-separated files `.txt`. */
export function isCsv(file: string): boolean {
  return /\.(csv|tsv|txt)(\.gz)?$/i.test(file);
}

/** The records of a CSV or JSON Lines file, gzipped or not. They have not been checked yet. */
export function readOrders(file: string, options: OrderFileOptions): AsyncErrSeq<unknown, Problem> {
  return isCsv(file)
    ? readCsv(file, { ...options, columns: COLUMNS })
    : readJsonLines(file, options);
}
