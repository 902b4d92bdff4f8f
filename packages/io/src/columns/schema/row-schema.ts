/** Checks the `schema` option when the reader is called, and finds its fields. */
import { attempt, isHalt, messageOf, misuse, refuse } from '@seq/core/engine';
import { fieldsOf, isLoose, isSchema, jsonSchemaOf, type Shape } from './json-schema.js';

/** What a row's schema takes. */
interface RowShape {
  /** Empty if the schema does not list its fields. */
  readonly fields: ReadonlyMap<string, Shape>;
  /** It takes other keys too. */
  readonly isLoose: boolean;
}

export function checkSchema(caller: string, schema: unknown, hasColumns: boolean): RowShape {
  const name = `${caller} schema`;
  if (!isSchema(schema)) return misuse(name, 'a Standard Schema', schema);
  const json = attempt(() => jsonSchemaOf(schema, 'input'));
  const root = json && !isHalt(json) ? json : {};
  const fields = fieldsOf(root);
  if (fields.size || hasColumns) return { fields, isLoose: isLoose(root) };
  const reason = isHalt(json)
    ? `its JSON Schema cannot be made (${messageOf(json.error)}), so pass`
    : json
      ? 'it is not that of an object with fields, so pass such a schema, or'
      : 'it has no Standard JSON Schema (~standard.jsonSchema). For valibot, wrap it in toStandardJsonSchema from @valibot/to-json-schema; for zod, use version 4.2 or later; or else pass';
  return refuse(
    new TypeError(`${name}: no columns can be derived: ${reason} every field in \`columns\``),
  );
}

/** Throws for fields whose column type must be given in `columns`. */
export function underivable(caller: string, keys: readonly string[]): never {
  const example = `columns: { ${keys[0] ?? ''}: 'datetime' }`;
  const fields = `the ${keys.length > 1 ? 'fields' : 'field'} ${keys.join(', ')}`;
  const reason = `JSON Schema cannot say what a Date or a bigint is, and a cell is not a list, an object or a mix of types`;
  return refuse(
    new TypeError(
      `${caller} schema: no column type can be derived for ${fields}: ${reason}. Give a type or a function beside the schema, as in ${example}`,
    ),
  );
}
