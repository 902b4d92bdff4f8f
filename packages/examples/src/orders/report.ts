import type { Position } from '@seq/core';
import type { Imported } from '@seq/db';
import { formatError, type Progress } from '@seq/io';

const REDRAW_MS = 100;
const CLEAR_LINE = '\r\u001b[K';

/** What the importer prints. Bad lines and progress go to standard error. */
export interface Report {
  readonly progress: (progress: Progress) => void;
  readonly clearProgress: () => void;
  readonly badLine: (error: unknown, at: Position | undefined) => void;
  readonly imported: (counts: Imported) => void;
  readonly total: (row: { product: string; count: number; total: number }) => void;
}

function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(1)} MB`;
}

function tableRow(product: string, orders: string, total: string): string {
  return `${product.padEnd(12)} ${orders.padStart(9)} ${total.padStart(15)}`;
}

export function createReport(rejectsPath: string): Report {
  let drawnAt = -Infinity;
  let drawn = false;
  let headed = false;

  const clearProgress = (): void => {
    if (drawn) process.stderr.write(CLEAR_LINE);
    drawn = false;
  };

  return {
    clearProgress,
    progress({ bytes, total }) {
      if (!process.stderr.isTTY || performance.now() - drawnAt < REDRAW_MS) return;
      const share = total ? ` of ${megabytes(total)} (${Math.floor((100 * bytes) / total)}%)` : '';
      process.stderr.write(`${CLEAR_LINE}read ${megabytes(bytes)}${share}`);
      drawnAt = performance.now();
      drawn = true;
    },
    badLine(error, at) {
      clearProgress();
      console.warn(formatError(error, at));
    },
    imported({ inserted, rejected }) {
      clearProgress();
      console.log(`orders imported: ${inserted}, rejected: ${rejected}`);
      if (rejected) console.log(`rejected lines saved in ${rejectsPath}`);
    },
    total({ product, count, total }) {
      // The name comes from the file, and must not steer the terminal.
      const name = product.replace(/\p{Cc}/gu, ' ');
      if (!headed) console.log(`\n${tableRow('product', 'orders', 'total')}`);
      headed = true;
      console.log(tableRow(name, String(count), total.toFixed(2)));
    },
  };
}
