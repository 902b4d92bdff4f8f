/** Works out from a schema's Standard JSON Schema what its fields take. */
import { has } from '@seq/core/engine';
import type { StandardSchema } from '@seq/err';
import type { TypeName } from '../spec.js';
import { takesLocalTime } from '../types/iso-text.js';

/** The keywords that matter here. */
export interface JsonSchema {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly format?: string;
  readonly pattern?: string;
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly default?: unknown;
  readonly anyOf?: readonly JsonSchema[];
  readonly oneOf?: readonly JsonSchema[];
  readonly allOf?: readonly JsonSchema[];
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: JsonSchema | boolean;
}

/** What one field takes. */
export interface Shape {
  /** Absent if no column type can give the field's values. */
  readonly type: TypeName | undefined;
  readonly isoPattern: RegExp | undefined;
  readonly nullable: boolean;
  /** It is optional or has a default. */
  readonly omissible: boolean;
}

/**
 * Options that make each library skip what JSON cannot hold. Without them it throws at the first
 * such field, and does not say which.
 */
const LENIENT: Readonly<Record<string, object>> = {
  zod: { unrepresentable: 'any' },
  valibot: { errorMode: 'ignore' },
  arktype: { fallback: ({ base }: { base: unknown }) => base },
};

const ISO_DATETIME = /^\d{4}-\d\d-\d\dT/;
/** Only circular references nest deeper than this. */
const MOST_DEPTH = 32;

export function isSchema(value: unknown): value is StandardSchema {
  return has((value as Partial<StandardSchema> | null | undefined)?.['~standard'], 'validate');
}

/** The JSON Schema of what a schema takes or gives, if it offers one. It throws what the library throws. */
export function jsonSchemaOf(
  schema: StandardSchema,
  side: 'input' | 'output',
): JsonSchema | undefined {
  const { vendor = '', jsonSchema } = schema['~standard'] as {
    vendor?: string;
    jsonSchema?: unknown;
  };
  if (!has(jsonSchema, side)) return undefined;
  const options = { target: 'draft-2020-12', libraryOptions: LENIENT[vendor] };
  return jsonSchema[side](options) as JsonSchema;
}

function resolved(root: JsonSchema, reference: string): JsonSchema {
  let node: unknown = root;
  for (const step of reference.split('/').slice(1)) {
    const key = step.replaceAll('~1', '/').replaceAll('~0', '~');
    node = (node as Record<string, unknown> | undefined)?.[key];
  }
  return node ?? {};
}

/** The schema of the values that satisfy both schemas. */
function merged(one: JsonSchema, other: JsonSchema): JsonSchema {
  const both = { ...one, ...other, required: [...(one.required ?? []), ...(other.required ?? [])] };
  if (!one.properties || !other.properties) return both;
  const properties = { ...one.properties, ...other.properties };
  for (const [key, property] of Object.entries(one.properties)) {
    properties[key] = { allOf: [property, properties[key] as JsonSchema] };
  }
  return { ...both, properties };
}

function typeOfValue(value: unknown): string {
  return value === null ? 'null' : typeof value;
}

/**
 * Flattens references, unions and intersections into a list of plain schemas, each of one type at
 * most. A valid value satisfies one of them.
 */
function alternatives(root: JsonSchema, node: JsonSchema, depth = 0): JsonSchema[] {
  if (depth > MOST_DEPTH) return [{}];
  const { $ref, anyOf, oneOf, allOf = [], ...own } = node;
  const expand = (part: JsonSchema): JsonSchema[] => alternatives(root, part, depth + 1);
  const values = 'const' in own ? [own.const] : own.enum;
  const types = own.type ?? values?.map(typeOfValue);
  const choices = [
    ...($ref === undefined ? [] : [[resolved(root, $ref)]]),
    ...[anyOf, oneOf].filter((list) => !!list),
    ...allOf.map((part) => [part]),
  ];
  return choices.reduce<JsonSchema[]>(
    (found, choice) =>
      found.flatMap((one) => choice.flatMap(expand).map((other) => merged(one, other))),
    types ? [...new Set([types].flat())].map((type) => ({ ...own, type })) : [own],
  );
}

function columnTypeOf({ type, format, pattern }: JsonSchema): TypeName | undefined {
  if (type === 'number' || type === 'integer' || type === 'boolean') return type;
  if (type !== 'string') return undefined;
  // A time without an offset is no `date-time` to JSON Schema, so only its pattern shows it.
  if (!format && pattern && takesLocalTime(isoPatternOf(pattern))) return 'datetime';
  return format === 'date' ? 'date' : format === 'date-time' ? 'datetime' : 'string';
}

/** The column type that can read the values of all these schemas, if there is one. */
function commonType(leaves: readonly JsonSchema[]): TypeName | undefined {
  const [first, ...others] = new Set(leaves.map(columnTypeOf));
  if (!others.length) return first;
  if (leaves.every(({ type }) => type === 'string')) return 'string';
  return leaves.every(({ type }) => type === 'number' || type === 'integer') ? 'number' : undefined;
}

function isoPatternOf(pattern: string | undefined): RegExp {
  try {
    return pattern ? new RegExp(pattern) : ISO_DATETIME;
  } catch {
    return ISO_DATETIME;
  }
}

function shapeOfAll(leaves: readonly JsonSchema[], optional: boolean): Shape {
  const values = leaves.filter((leaf) => leaf.type !== 'null');
  const type = commonType(values);
  return {
    type,
    isoPattern: type === 'datetime' ? isoPatternOf(values[0]?.pattern) : undefined,
    nullable: values.length < leaves.length,
    omissible: optional,
  };
}

/** What a schema for one value takes. JSON Schema cannot say whether that may be `undefined`. */
export function shapeOf(root: JsonSchema): Shape {
  const leaves = alternatives(root, root);
  const hasDefault = leaves.some((leaf) => 'default' in leaf);
  return shapeOfAll(leaves, hasDefault);
}

/** Whether an object says that it takes keys beside its fields. */
export function isLoose(root: JsonSchema): boolean {
  return alternatives(root, root).some((leaf) => !!leaf.additionalProperties);
}

/** The fields of an object, or of all the objects in a union. */
export function fieldsOf(root: JsonSchema): Map<string, Shape> {
  const objects = alternatives(root, root).filter((leaf) => leaf.type !== 'null');
  const keys = new Set(objects.flatMap(({ properties = {} }) => Object.keys(properties)));
  const shapes = [...keys].map((key): [string, Shape] => {
    const leaves = objects.flatMap(({ properties = {} }) =>
      Object.hasOwn(properties, key) ? alternatives(root, properties[key] as JsonSchema) : [],
    );
    return [key, shapeOfAll(leaves, !objects.every(({ required }) => required?.includes(key)))];
  });
  return new Map(shapes);
}
