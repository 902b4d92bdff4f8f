import { messageOf } from '@seq/core/engine';
import type { Batch } from '../../import/batch.js';
import { middle, refusedRow, type Attempt, type Advance } from '../../import/advance.js';
import type { MysqlLink } from './link.js';

/**
 * Asks which row has failed. MariaDB 10.7 and later know that for every error, a repeated key
 * included. The error is the last of the statement's conditions, after notes such as one for a
 * rounded decimal. If the list of conditions is full, the error is missing from it, and this gives
 * 0.
 */
const ASK_ROW = `BEGIN NOT ATOMIC
  DECLARE last, n INT;
  GET DIAGNOSTICS last = NUMBER; GET DIAGNOSTICS CONDITION last n = ROW_NUMBER;
  SELECT IF(last < @@max_error_count, n, 0); END`;

/** With more rows than this between two refusals, the rest of a batch is tried at once. */
const RARE = 300;

/** How many rows to send at once, so that a refusal wastes little and few sizes need preparing. */
function windowFor(gap: number): number {
  return gap > RARE ? Infinity : gap > 24 ? 64 : gap > 3 ? 16 : 1;
}

/** Up to this many rows, a statement may have any number of them. */
const SHORT = 64;

/**
 * Rounds a number of rows above `SHORT` down to a power of two, so that few sizes of statement are
 * prepared. Preparing is slow: the driver makes an object for every parameter, which costs more
 * than sending a value.
 */
function reusable(rows: number): number {
  return rows <= SHORT ? rows : 2 ** Math.floor(Math.log2(rows));
}

/**
 * Finds the refused rows of a batch in few round trips. MySQL judges each row by those before it,
 * so any grouping has the same outcome. The row that the server names is only a guess at where to
 * cut: a row is refused only when it fails alone.
 */
export class Narrowing {
  readonly #link: MysqlLink;
  readonly #gap: () => number;
  #serverTellsRow = true;
  /** The row that the server named in the last failure, counted from 1. */
  #named = 0;
  /** The range that is thought to hold a bad row. */
  #suspects = { from: 0, to: 0 };

  constructor(link: MysqlLink, gap: () => number) {
    this.#link = link;
    this.#gap = gap;
  }

  /**
   * Finds out which row the server blames. Call it straight after the failed statement, since the
   * next statement clears the diagnostics.
   */
  async note(error: unknown): Promise<void> {
    this.#named = Number(/ at row (\d+)$/.exec(messageOf(error))?.[1] ?? 0);
    if (this.#named || !this.#serverTellsRow) return;
    this.#named = await this.#link.values(ASK_ROW).then(
      // The block gives the result of its SELECT, and then a summary.
      ([result]) => Number(result?.[0]?.[0]),
      () => {
        this.#serverTellsRow = false;
        return 0;
      },
    );
  }

  /** Goes on at the row `from`, until some rows have landed or one is refused. */
  async step(batch: Batch, from: number, attempt: Attempt): Promise<Advance> {
    if (!from) this.#suspects = { from, to: from };
    for (;;) {
      const rows = Math.min(this.#endAfter(from), batch.sound) - from;
      // A whole batch is not rounded down, since full batches have the same size and share a
      // statement.
      const to = from + (rows === batch.count ? rows : reusable(rows));
      this.#named = 0;
      const outcome = await attempt(from, to);
      if ('next' in outcome) return outcome;
      if (to - from === 1) {
        this.#suspects = { from, to };
        return refusedRow(from, outcome.error);
      }
      const end = from + this.#named;
      this.#suspects = end > from && end <= to ? { from: end - 1, to: end } : { from, to };
    }
  }

  #endAfter(from: number): number {
    const suspects = this.#suspects;
    if (from >= suspects.to) return from + windowFor(this.#gap());
    return from < suspects.from ? suspects.from : Math.max(middle(from, suspects.to), from + 1);
  }
}
