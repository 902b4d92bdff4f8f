import { quote, type Target } from '../../insert/dialect.js';
import type { PgLink } from './link.js';

const JSON_COLUMNS = `SELECT attname::text FROM pg_catalog.pg_attribute
  JOIN pg_catalog.pg_type ON pg_type.oid = atttypid
  WHERE attrelid = to_regclass($1) AND typoutput::text IN ('json_out', 'jsonb_out')`;

/** The names come as they are, whatever parsers the user has set. */
const AS_TEXT = { getTypeParser: () => String };

/**
 * pg writes an array in PostgreSQL's own syntax, which a JSON column refuses, or takes for `{}` if
 * it is empty. This gives the function that writes the arrays for such columns as JSON. It asks for
 * the columns' types at its first call.
 */
export function arrayWriter(
  link: PgLink,
  { table, columns }: Target,
): (values: unknown[]) => Promise<unknown[]> {
  let isJson: boolean[] | undefined;
  const lookUp = async (): Promise<boolean[]> => {
    const values = [table.map((part) => quote(part)).join('.')];
    const { rows } = await link.work(link.query({ text: JSON_COLUMNS, values, types: AS_TEXT }));
    return columns.map((column) => rows.some((row) => row.attname === column));
  };
  return async (values) => {
    const json = (isJson ??= await lookUp());
    return values.map((value, index) =>
      json[index % columns.length] && Array.isArray(value) ? JSON.stringify(value) : value,
    );
  };
}
