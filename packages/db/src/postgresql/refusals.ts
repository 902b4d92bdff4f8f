import type { Diagnostics, Session } from './session.js';
import { INSUFFICIENT_PRIVILEGE } from './sieve.js';

interface ServerError extends Error {
  readonly code?: string;
  readonly routine?: string;
  readonly severity?: string;
}

/** The server or a proxy cannot do this, or the role may not. `INSERT` may yet work. */
export function isUnsupported(error: unknown): boolean {
  return /^(0A|42|XX)/.test(String((Object(error) as ServerError).code));
}

/**
 * Whether row security has refused a row. It checks which function of the server raised the error,
 * since the message may be in any language.
 */
export function violatesPolicy(error: unknown): boolean {
  const { code, routine } = Object(error) as ServerError;
  return code === INSUFFICIENT_PRIVILEGE && routine === 'ExecWithCheckOptions';
}

/**
 * Remembers the errors that `INSERT` has given for refused rows. They are the model from which the
 * sieve's refusals are made into errors of the driver's class.
 */
export class Refusals {
  /** The messages that row security has given. */
  readonly policies = new Set<string>();
  readonly #session: Session;
  #sample: ServerError | undefined;

  constructor(session: Session) {
    this.#session = session;
  }

  /** Whether the driver has made an error for a refused row, which `errorOf` needs as its model. */
  get hasSample(): boolean {
    return !!this.#sample;
  }

  note(error: unknown): void {
    const refusal = Object(error) as ServerError;
    if (refusal.severity) this.#sample = refusal;
    if (violatesPolicy(refusal)) this.policies.add(refusal.message);
  }

  /** An error of the driver's class for a row that the sieve has refused. */
  errorOf(diagnostics: Diagnostics): unknown {
    const sample = this.#sample as ServerError;
    const error = Object.create(Object.getPrototypeOf(sample) as object) as object;
    const { name, severity } = sample;
    const fields = { name, severity, ...this.#session.errorFields(diagnostics) };
    // As on any error, the message is not among its keys.
    return Object.defineProperty(Object.assign(error, fields), 'message', {
      value: diagnostics.message,
      enumerable: false,
      writable: true,
    });
  }
}
