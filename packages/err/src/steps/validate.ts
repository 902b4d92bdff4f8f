import {
  atOf,
  callback,
  staged,
  halt,
  has,
  misuse,
  warnUnknown,
  type Flavor,
  type Mark,
  type Source,
} from '@seq/core/engine';
import type { Issue, ValidationError } from '../errors.js';

export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export type StandardResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly StandardIssue[] };

/** The part of a Standard Schema that `validate` uses. zod, valibot and arktype all have it. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (
      value: unknown,
    ) => StandardResult<unknown> | Promise<StandardResult<unknown>>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

/** A copy with nothing of the schema library in it, so that it is small and fit for JSON. */
function plain({ message, path = [] }: StandardIssue): Issue {
  return {
    message,
    path: Array.from(path, (segment) => {
      const key = typeof segment === 'object' ? segment.key : segment;
      return typeof key === 'number' ? key : String(key);
    }),
  };
}

function validationError(found: readonly StandardIssue[], mark: Mark | undefined): unknown {
  const issues = Array.from(found, plain);
  const message = issues
    .map(({ message, path }) => (path.length ? `${path.join('.')}: ${message}` : message))
    .join('; ');
  const error: ValidationError = { kind: 'validation', message, issues, ...atOf(mark) };
  return halt('error', error, mark);
}

export function validate(
  source: Source,
  flavor: Flavor,
  schema: StandardSchema,
  options?: unknown,
): Source {
  warnUnknown('validate', options);
  const standard = (schema as Partial<StandardSchema> | undefined)?.['~standard'];
  if (!has(standard, 'validate')) return misuse('validate', 'a Standard Schema', schema);
  const call = callback('validate', (value: unknown) => standard.validate(value), flavor);

  return (scope) => {
    const decide = (answer: unknown): unknown => {
      // By `issues`, since a valibot failure has a `value` too.
      const result = answer as StandardResult<unknown>;
      return result.issues ? validationError(result.issues, cursor.mark?.()) : result.value;
    };
    const cursor = staged(source, { ...call, decide })(scope);
    return cursor;
  };
}
