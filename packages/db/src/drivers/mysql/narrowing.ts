import { messageOf } from '@seq/core/engine';
import { middle, refusedRow, type Attempt, type Progress } from '../../import/progress.js';
import type { MysqlLink } from './link.js';

/**
 * MariaDB 10.7 and later know the row of every error, a repeated key included. The error is the last
 * condition, after notes such as that for a rounded decimal, and is left out if the list is full.
 */
const ASK_ROW = `BEGIN NOT ATOMIC
  DECLARE last, n INT;
  GET DIAGNOSTICS last = NUMBER; GET DIAGNOSTICS CONDITION last n = ROW_NUMBER;
  SELECT IF(last < @@max_error_count, n, 0); END`;

/** With more rows than this between two refusals, a batch goes whole. */
const RARE = 300;

/** How many rows to send at once, so that a refusal wastes little and few sizes need preparing. */
function windowFor(gap: number): number {
  return gap > RARE ? Infinity : gap > 24 ? 64 : gap > 3 ? 16 : 1;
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

  /** Must come straight after the failed statement, since any other clears what the server knows. */
  async note(error: unknown): Promise<void> {
    this.#named = Number(/ at row (\d+)$/.exec(messageOf(error))?.[1] ?? 0);
    if (this.#named || !this.#serverTellsRow) return;
    this.#named = await this.#link.values(ASK_ROW).then(
      // Its result comes before the block's own summary.
      ([result]) => Number(result?.[0]?.[0]),
      () => ((this.#serverTellsRow = false), 0),
    );
  }

  /** Goes on at the row `from`, until some rows have landed or one is refused. */
  async step(from: number, count: number, attempt: Attempt): Promise<Progress> {
    if (!from) this.#suspects = { from, to: from };
    for (;;) {
      const to = Math.min(this.#endAfter(from), count);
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
