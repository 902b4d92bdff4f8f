/** A Standard Schema as the type of one column. */
import { attempt, isHalt, isThenable, misuse, noop } from '@seq/core/engine';
import type { StandardSchema } from '@seq/err';
import { SchemaRefusal } from '../refusal.js';
import type { TypeName } from '../spec.js';
import { jsonSchemaOf, shapeOf, type Shape } from './json-schema.js';

/** What a schema's `validate` answers: a value, or issues. */
export type SchemaResult = Awaited<ReturnType<StandardSchema['~standard']['validate']>>;

/** What zod and valibot call the types, for a schema whose JSON Schema is absent or cannot say. */
const OWN_NAMES: Readonly<Record<string, TypeName>> = {
  number: 'number',
  boolean: 'boolean',
  bigint: 'bigint',
  date: 'datetime',
};
const OMISSIBLE = ['optional', 'nullish', 'default', 'prefault'];
const NULLABLE = ['nullable', 'nullish'];

interface Wrapper {
  readonly type?: unknown;
  readonly wrapped?: Wrapper;
  readonly def?: { readonly innerType?: Wrapper; readonly in?: Wrapper };
}

/**
 * The names of a schema's wrappers, such as `optional`, from the outside in, and then the name of
 * its own type.
 */
function namesOf(schema: Wrapper): string[] {
  const inner = schema.wrapped ?? schema.def?.innerType ?? schema.def?.in;
  return [typeof schema.type === 'string' ? schema.type : '', ...(inner ? namesOf(inner) : [])];
}

/**
 * Whether a schema accepts a value and leaves it unchanged. To accept is not enough, since a schema
 * that coerces makes 0 of `null`.
 */
function passes(schema: StandardSchema, value: null | undefined): boolean {
  const outcome = attempt(() => schema['~standard'].validate(value));
  if (isThenable(outcome)) outcome.then(noop, noop);
  return !isHalt(outcome) && !isThenable(outcome) && !outcome.issues && outcome.value === value;
}

/** What a schema takes. If nothing shows its type, it gets the cell's text. */
export function columnShape(schema: StandardSchema): Shape {
  const json = attempt(() => jsonSchemaOf(schema, 'input'));
  const shape = shapeOf(json && !isHalt(json) ? json : {});
  const names = namesOf(schema as Wrapper);
  const among = (wanted: string[]): boolean => names.some((name) => wanted.includes(name));
  return {
    type: shape.type ?? OWN_NAMES[names.at(-1) ?? ''] ?? 'string',
    isoPattern: shape.isoPattern,
    nullable: shape.nullable || among(NULLABLE) || passes(schema, null),
    omissible: shape.omissible || among(OMISSIBLE) || passes(schema, undefined),
  };
}

/** Makes the function that gives the schema's output for a value, or a `Refusal`. */
export function schemaCheck(key: string, schema: StandardSchema): (value: unknown) => unknown {
  const standard = schema['~standard'];
  return (value) => {
    const answer = standard.validate(value);
    if (isThenable(answer)) {
      misuse(`readCsv column ${key}`, 'a sync schema (an async one goes in `schema`)', answer);
    }
    const outcome = answer as SchemaResult;
    if (!outcome.issues) return outcome.value;
    return new SchemaRefusal(Array.from(outcome.issues, (issue) => issue.message));
  };
}
