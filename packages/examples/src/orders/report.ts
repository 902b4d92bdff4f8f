import type { Progress } from '@seq/io';

const REDRAW_MS = 100;
const CLEAR_LINE = '\r\u001b[K';

/** What the importer prints. Bad lines and progress go to standard error. */
export interface Report {
  readonly progress: (progress: Progress) => void;
  readonly clearProgress: () => void;
  readonly badLine: (text: string) => void;
  readonly imported: (count: number) => void;
  readonly total: (row: { product: string; count: number; total: number }) => void;
}

function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(1)} MB`;
}

export function createReport(rejectsPath: string): Report {
  let rejected = 0;
  let drawnAt = -Infinity;
  let drawn = false;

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
    badLine(text) {
      clearProgress();
      console.warn(text);
      rejected++;
    },
    imported(count) {
      console.log(`orders imported: ${count}, rejected: ${rejected}`);
      if (rejected) console.log(`rejected lines saved in ${rejectsPath}`);
    },
    total({ product, count, total }) {
      // The name comes from the file, and must not steer the terminal.
      const name = product.replace(/\p{Cc}/gu, ' ');
      console.log(
        `${name.padEnd(12)} ${String(count).padStart(9)} ${total.toFixed(2).padStart(15)}`,
      );
    },
  };
}
