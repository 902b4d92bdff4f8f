/** A Standard Schema for the whole row. */
import {
  after,
  attempt,
  create,
  isHalt,
  settle,
  sourceOf,
  type AbsentField,
  type Mark,
  type Source,
} from '@seq/core/engine';
import { AsyncErrSeq, type StandardSchema } from '@seq/err';
import type { BadCell } from '../../errors/types.js';
import type { Row } from '../objects.js';
import type { SchemaResult } from './column-schema.js';
import { fieldsOf, jsonSchemaOf, type JsonSchema } from './json-schema.js';

type Standard = StandardSchema['~standard'];
type Issue = NonNullable<SchemaResult['issues']>[number];

/**
 * A row with bad cells or omitted fields, on its way to the schema. Each bad cell holds its text.
 */
export class PartialRow {
  constructor(
    readonly row: Row,
    readonly bad: readonly BadCell[],
    /**
     * The keys of all the columns in order, including those that `row` omits because their cells
     * are empty.
     */
    readonly keys: readonly string[],
  ) {}
}

function columnOf({ path }: Issue): PropertyKey | undefined {
  const first = path?.[0];
  return typeof first === 'object' ? first.key : first;
}

/**
 * The issues of a row with bad cells: those cells, and the schema's issues with the other fields,
 * in the order of the columns.
 */
function allIssues(
  standard: Standard,
  { row, bad, keys }: PartialRow,
): SchemaResult | PromiseLike<SchemaResult> {
  // A bad cell holds text where the schema's own code may expect a value. So a throw here is no bug
  // in the schema, and is ignored.
  const judged = settle(() => standard.validate(row));
  return after(judged, (outcome) => {
    const others = (isHalt(outcome) ? [] : Array.from(outcome.issues ?? [])).filter((issue) => {
      const column = columnOf(issue);
      return column !== undefined && !bad.some((cell) => cell.column === column);
    });
    const issues: Issue[] = bad.map(({ column, message }) => ({ message, path: [column] }));
    const place = (issue: Issue): number => keys.indexOf(columnOf(issue) as string);
    return { issues: [...issues, ...others].sort((a, b) => place(a) - place(b)) };
  });
}

/**
 * The header that `writeCsv` should give to `value`, the schema's output for a partial row: it
 * includes the omitted fields. It is `undefined` if the schema has reshaped the row.
 */
function keysIn(
  { row, keys }: PartialRow,
  value: unknown,
  given: Set<string>,
): string[] | undefined {
  if (typeof value !== 'object' || !value) return undefined;
  if (!Object.keys(row).every((key) => key in value)) return undefined;
  const all = keys.filter((key) => key in value || given.has(key));
  return [...new Set([...all, ...Object.keys(value)])];
}

/** The JSON Schema of what a schema takes or gives. It is empty if the library cannot make one. */
function described(schema: StandardSchema, side: 'input' | 'output'): JsonSchema {
  const json = attempt(() => jsonSchemaOf(schema, side));
  return json && !isHalt(json) ? json : {};
}

/** A list or a plain object is copied, since a later step may fill it in where it is. */
function snapshotOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.slice();
  return value && Object.getPrototypeOf(value) === Object.prototype ? { ...value } : value;
}

/**
 * What a schema has put in for each absent field. A default may differ from row to row. If a
 * transform has renamed the field, the default in the JSON Schema of its input must do.
 */
function standInsOf(
  row: unknown,
  absent: readonly AbsentField[],
  { properties }: JsonSchema,
): AbsentField[] {
  const output = Object(row) as Row;
  const keys = absent[0]?.matchKeys(output);
  return absent.map((field) => {
    const key = keys?.keyOf(field.key);
    const standIn =
      key === undefined
        ? (properties?.[field.key]?.default ?? field.standIn)
        : snapshotOf(output[key]);
    return { ...field, standIn };
  });
}

/**
 * Validates a reader's rows, whole or partial. A bad row gives a single error with all its issues.
 */
export function validated<T, E, F>(rows: object, schema: StandardSchema): AsyncErrSeq<T, E, F> {
  const standard = schema['~standard'];
  const given = new Set(fieldsOf(described(schema, 'output')).keys());
  let input: JsonSchema | undefined = undefined;

  const source: Source = (scope) => {
    let draft: PartialRow | undefined = undefined;
    let last: unknown = undefined;
    let absent: readonly AbsentField[] | undefined = undefined;
    const validate = (value: unknown): unknown => {
      draft = value instanceof PartialRow ? value : undefined;
      if (!draft) return standard.validate(value);
      return draft.bad.length ? allIssues(standard, draft) : standard.validate(draft.row);
    };
    const judge = { '~standard': { validate } } as StandardSchema;
    const judged = (rows as AsyncErrSeq<unknown, never, never>).validate(judge);
    const { next: pull, mark: origin } = sourceOf(judged)(scope);

    const mark = (): Mark | undefined => {
      const [found, own, row] = [origin?.(), draft, last];
      if (found && absent?.length) Object.assign(found, { absent });
      if (!found || !own) return found;
      const keysOf = (value: unknown): string[] | undefined =>
        value === row ? keysIn(own, value, given) : undefined;
      return Object.assign(found, { keysOf });
    };
    const next = (): unknown => {
      last = pull();
      if (isHalt(last)) return last;
      absent ??= origin?.()?.absent ?? [];
      if (absent.length) absent = standInsOf(last, absent, (input ??= described(schema, 'input')));
      return last;
    };
    return { next, mark };
  };
  return create(AsyncErrSeq, source);
}
