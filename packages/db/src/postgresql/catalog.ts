/*
 * Asks PostgreSQL's catalog about a table: the kinds of its columns, and which fast paths are safe.
 */
import type { Target } from '../stores/table/backend.js';
import { qualified } from '../stores/table/sql.js';
import type { ColumnKind } from '../stores/table/written-bytes.js';
import type { Session } from './session.js';

/** A domain has the output function and the category of its base type. */
const KINDS = `SELECT pg_catalog.json_object_agg(attname, CASE
    WHEN proname IN ('json_out', 'jsonb_out') THEN 'json'
    WHEN proname = 'byteaout' THEN 'binary'
    WHEN typcategory = 'S' THEN 'text' END)::pg_catalog.text
  FROM pg_catalog.pg_attribute JOIN pg_catalog.pg_type t ON t.oid = atttypid
  JOIN pg_catalog.pg_proc p ON p.oid = typoutput WHERE attrelid = pg_catalog.to_regclass($1)`;

export async function columnKinds(session: Session, target: Target): Promise<ColumnKind[]> {
  const { value = '{}' } = await session.query(KINDS, [qualified(target.table)]);
  const kinds = new Map(Object.entries(JSON.parse(value) as Record<string, ColumnKind | null>));
  return target.columns.map((column) => kinds.get(column) ?? undefined);
}

/** `tree` is the table with its partitions. `based` follows each column's domains to their base. */
const DESCRIBE = `WITH RECURSIVE
  target AS (SELECT oid, relkind FROM pg_catalog.pg_class WHERE oid = pg_catalog.to_regclass($1)),
  tree AS (SELECT oid FROM target UNION SELECT relid FROM target, pg_catalog.pg_partition_tree(target.oid)),
  based AS (
    SELECT attrelid, attnum, atttypid AS type, atttypmod AS modifier, false AS constrained
      FROM pg_catalog.pg_attribute
      WHERE attrelid = (SELECT oid FROM target) AND attnum > 0 AND NOT attisdropped
    UNION ALL SELECT attrelid, attnum, typbasetype, typtypmod,
      constrained OR typnotnull OR EXISTS (SELECT FROM pg_catalog.pg_constraint WHERE contypid = type)
      FROM based JOIN pg_catalog.pg_type t ON t.oid = type AND typtype = 'd')
SELECT pg_catalog.json_build_object(
  'local', pg_catalog.version() LIKE 'PostgreSQL%' AND NOT EXISTS (SELECT FROM pg_catalog.pg_class
    WHERE oid = ANY (parts) AND relkind NOT IN ('r', 'p', 'v')),
  'utf8', pg_catalog.current_setting('client_encoding') IN ('UTF8', 'UNICODE'),
  'procedural', EXISTS (SELECT FROM pg_catalog.pg_language
    WHERE lanname = 'plpgsql' AND pg_catalog.has_language_privilege(oid, 'USAGE')),
  'indirect', relkind = 'v' OR pg_catalog.row_security_active(target.oid)
    OR EXISTS (SELECT FROM pg_catalog.pg_rewrite WHERE ev_class = target.oid AND ev_type = '3')
    OR EXISTS (SELECT FROM pg_catalog.pg_depend d JOIN pg_catalog.pg_proc p ON p.oid = refobjid
      WHERE refclassid = 'pg_catalog.pg_proc'::pg_catalog.regclass AND (classid, objid) IN (
        SELECT tableoid, oid FROM pg_catalog.pg_constraint WHERE conrelid = ANY (parts)
        UNION ALL SELECT tableoid, oid FROM pg_catalog.pg_attrdef WHERE adrelid = ANY (parts))
      AND (provolatile = 's' OR provolatile = 'v' AND classid = 'pg_catalog.pg_constraint'::pg_catalog.regclass)),
  'partitioned', relkind = 'p',
  'triggers', ARRAY(SELECT tgtype & 3 = 3 AND provolatile = 'v' FROM pg_catalog.pg_trigger
    JOIN pg_catalog.pg_proc p ON p.oid = tgfoid
    WHERE tgrelid = ANY (parts) AND NOT tgisinternal AND tgtype & 20 > 0),
  'checksLate', EXISTS (SELECT FROM pg_catalog.pg_constraint WHERE conrelid = ANY (parts)
    AND (confrelid = ANY (parts) OR condeferrable AND contype <> 'f')),
  'uniques', (SELECT pg_catalog.count(*) FROM pg_catalog.pg_index
    WHERE indrelid = ANY (parts) AND (indisunique OR indisexclusion)
    GROUP BY indrelid ORDER BY 1 DESC LIMIT 1),
  'columns', (SELECT pg_catalog.json_agg(pg_catalog.json_build_object(
      'name', attname,
      'base', pg_catalog.format('%I.%I', n.nspname, t.typname),
      'declared', pg_catalog.format('%I.%I', own_n.nspname, own.typname),
      'mayRefuseNull', constrained AND NOT atthasdef,
      'computed', attgenerated <> '',
      'always', attidentity = 'a',
      'defaults', atthasdef OR attidentity <> '' OR atttypid <> type,
      'readsByModifier', modifier >= 0 AND t.typname IN ('interval', '_interval'),
      'casts', pg_catalog.has_schema_privilege(n.oid, 'USAGE') AND pg_catalog.has_schema_privilege(own_n.oid, 'USAGE')
        AND NOT EXISTS (
        SELECT FROM pg_catalog.pg_cast WHERE castsource = 'pg_catalog.text'::pg_catalog.regtype AND casttarget = type
          AND castmethod = 'f' AND t.typname NOT IN ('xml', 'name'))))
    FROM based JOIN pg_catalog.pg_attribute USING (attrelid, attnum)
    JOIN pg_catalog.pg_type t ON t.oid = type AND t.typtype <> 'd'
    JOIN pg_catalog.pg_namespace n ON n.oid = t.typnamespace
    JOIN pg_catalog.pg_type own ON own.oid = atttypid
    JOIN pg_catalog.pg_namespace own_n ON own_n.oid = own.typnamespace)
)::pg_catalog.text FROM target, (SELECT ARRAY(SELECT oid FROM tree) AS parts) tree`;

/**
 * The names of a column's type, for SQL. They have no length such as `(5)`, since a cast to
 * `varchar(5)` would cut a long text short.
 */
export interface ColumnType {
  /** The type that text is cast to. For a domain, that is the type underneath. */
  readonly base: string;
  /** The column's own type, which may be a domain. */
  readonly declared: string;
}

interface Column extends ColumnType {
  readonly name: string;
  /** It has a domain with a constraint, and no default. `COPY` skips that check if the column is left out. */
  readonly mayRefuseNull: boolean;
  readonly computed: boolean;
  readonly always: boolean;
  readonly defaults: boolean;
  /** `interval year` reads `1` as a year in `COPY`, and as a second in a parameter. */
  readonly readsByModifier: boolean;
  /** The role may cast text to its type, and that reads the text as a parameter would be read. */
  readonly casts: boolean;
}

interface Description {
  /** The server is PostgreSQL itself, and holds every partition. */
  readonly local: boolean;
  /** In another client encoding, the server could take a quote for a part of the character before it. */
  readonly utf8: boolean;
  readonly procedural: boolean;
  /** A view, a rule, row security, or a check or a default whose query could see which rows share a statement. */
  readonly indirect: boolean;
  readonly partitioned: boolean;
  /** For each trigger on insert or update, whether it runs before each row and sees all earlier ones. */
  readonly triggers: readonly boolean[];
  /** A constraint that is checked at the end of the statement could be met by a later row. */
  readonly checksLate: boolean;
  readonly uniques: number | null;
  readonly columns: readonly Column[] | null;
}

/** Which faster methods give the same outcome as plain `INSERT` statements, for one target. */
export interface FastPaths {
  readonly copy: boolean;
  /** The type of each column, if a block of PL/pgSQL may insert the rows. */
  readonly types: readonly ColumnType[] | undefined;
  /**
   * Whether a row is accepted depends only on the rows before it, so statements may be cut
   * anywhere.
   */
  readonly regroup: boolean;
  /**
   * Whether a row is accepted depends only on earlier rows with its key, so rows with different
   * keys may change places.
   */
  readonly reorder: boolean;
}

export const NO_FAST_PATHS: FastPaths = {
  copy: false,
  types: undefined,
  regroup: false,
  reorder: false,
};

/** Asks the catalog. On a server that lacks any part of it, the query fails. */
export async function fastPathsOf(session: Session, target: Target): Promise<FastPaths> {
  const { value } = await session.query(DESCRIBE, [qualified(target.table)]);
  if (!value) return NO_FAST_PATHS;
  const table = JSON.parse(value) as Description;
  const all = table.columns ?? [];
  const listed = target.columns.flatMap((name) => all.filter((column) => column.name === name));
  // `INSERT` has the right error for a column that is unknown, computed or always generated.
  const odd = ({ computed, always, readsByModifier }: Column): boolean =>
    computed || (always && !target.overrideIdentity) || readsByModifier;
  if (listed.length < target.columns.length || listed.some(odd)) return NO_FAST_PATHS;
  if (!table.local || !table.utf8) return NO_FAST_PATHS;

  const leftOut = all.filter((column) => !listed.includes(column) && !column.computed);
  const rowWise = table.triggers.every(Boolean);
  const regroup = !table.indirect && !table.checksLate && rowWise;
  // `COPY` runs the triggers that come after the rows partition by partition.
  const copyDiffers =
    table.indirect || (table.partitioned && !rowWise) || leftOut.some((c) => c.mayRefuseNull);
  // A default, such as a sequence's next number, could show that the rows were reordered.
  const drawsDefaults = leftOut.some((column) => column.defaults);
  return {
    copy: target.onConflict === 'error' && !copyDiffers,
    types: table.procedural && listed.every((column) => column.casts) ? listed : undefined,
    regroup,
    reorder: regroup && !table.triggers.length && table.uniques === 1 && !drawsDefaults,
  };
}
