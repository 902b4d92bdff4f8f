import {
  halt,
  isHalt,
  isResult,
  misuse,
  raise,
  type Flavor,
  type Unwrap,
  type ResultLike,
} from '@seq/core/engine';
import { Err, Ok, ResultAsync, type Result } from 'neverthrow';
import { fatal, hasFatalFlag } from './fatal.js';

function open(result: ResultLike): unknown {
  return result.isOk()
    ? result.value
    : errorFrom(hasFatalFlag(result) ? result : result.error, 'error');
}

function read(answer: unknown): unknown {
  return isResult(answer) ? open(answer) : answer;
}

function verdict(answer: unknown): unknown {
  if (!isResult(answer)) return answer;
  const opened = open(answer);
  if (typeof opened === 'boolean' || isHalt(opened)) return opened;
  return misuse('a predicate', 'a Result that holds a boolean', opened);
}

/** Reads the answer of a callback that must give a `Result`. */
export function requireResult(name: string, expected = 'a Result'): Unwrap {
  return (answer) => (isResult(answer) ? open(answer) : misuse(name, expected, answer));
}

export function fastRead(answer: unknown): unknown {
  const result = answer as Ok<unknown, unknown> | undefined;
  return result?.constructor === Ok ? result.value : undefined;
}

/** The halt for an error from an `Err`, `toError` or `mapErr`. An error flagged with `fatal` is fatal whatever `reason` says. */
export function errorFrom(made: unknown, reason: 'error' | 'fatal'): unknown {
  return hasFatalFlag(made) ? errorFrom(made.error, 'fatal') : halt(reason, made);
}

/** Nothing follows the error that ends a loop, so it is flagged as fatal whatever its kind. */
function element(pulled: unknown): unknown {
  return isHalt(pulled) ? fatal(pulled.error) : new Ok(pulled);
}

function toResult(outcome: unknown): Result<unknown, unknown> {
  return isHalt(outcome) ? new Err(raise(outcome).error) : new Ok(outcome);
}

export const SYNC_ERR: Flavor = { async: false, read, verdict, element, outcome: toResult };

export const ASYNC_ERR: Flavor = {
  ...SYNC_ERR,
  async: true,
  outcome: (outcome) => new ResultAsync((outcome as Promise<unknown>).then(toResult)),
};
