import { halt, noop, type Halt, type Mark, type Scope } from '@seq/core/engine';
import { watchInputs } from '../base/inputs.js';
import { writeFailed } from '../write/errors.js';
import { statIfAny } from '../write/target.js';

/** Keeps an output from replacing a file that its run reads. */
export class InputGuard {
  /** The fatal error, if any input so far is the output. */
  verdict: Promise<Halt | undefined> = Promise.resolve(undefined);

  readonly #caller: string;
  readonly #path: string;

  constructor(caller: string, path: string, scope: Scope) {
    this.#caller = caller;
    this.#path = path;
    watchInputs(scope, (input) => this.#compare(input));
  }

  /**
   * The `verdict`, after also checking the source of the first record. That source may be a file
   * that was opened without `announceInput`.
   */
  after(first: Mark | undefined): Promise<Halt | undefined> {
    const source = first?.position()?.source;
    if (source !== undefined) this.#compare(source);
    return this.verdict;
  }

  #compare(input: string): void {
    this.verdict = this.verdict.then(async (earlier) => {
      if (earlier) return earlier;
      const [a, b] = await Promise.all(
        [input, this.#path].map((name) => statIfAny(name).catch(noop)),
      );
      if (!a?.isFile() || a.ino !== b?.ino || a.dev !== b.dev) return undefined;
      return halt(
        'fatal',
        writeFailed(this.#path, `it is the input; give ${this.#caller} another path`),
      );
    });
  }
}
