import type { Target } from '../stores/table/backend.js';
import { qualified } from '../stores/table/sql.js';
import type { ColumnKind } from '../stores/table/written-bytes.js';
import type { Session } from './session.js';

const KINDS = `SELECT json_object_agg(attname, typoutput::text)::text FROM pg_catalog.pg_attribute
  JOIN pg_catalog.pg_type ON pg_type.oid = atttypid WHERE attrelid = to_regclass($1)`;

const KIND_OF_OUTPUT: Readonly<Record<string, ColumnKind>> = {
  json_out: 'json',
  jsonb_out: 'json',
  byteaout: 'binary',
};

/** By each type's output function, which a domain shares with its base type. */
export async function columnKinds(session: Session, target: Target): Promise<ColumnKind[]> {
  const { value = '{}' } = await session.query(KINDS, [qualified(target.table)]);
  const outputs = new Map(Object.entries(JSON.parse(value) as Record<string, string>));
  return target.columns.map((column) => KIND_OF_OUTPUT[outputs.get(column) ?? '']);
}

/** `tree` is the table with its partitions. `based` follows each column's domains to their base. */
const DESCRIBE = `WITH RECURSIVE
  target AS (SELECT oid, relkind FROM pg_catalog.pg_class WHERE oid = to_regclass($1)),
  tree AS (SELECT oid FROM target UNION SELECT relid FROM target, pg_partition_tree(target.oid)),
  based AS (
    SELECT attrelid, attnum, atttypid AS type, atttypmod AS modifier FROM pg_catalog.pg_attribute
      WHERE attrelid = (SELECT oid FROM target) AND attnum > 0 AND NOT attisdropped
    UNION ALL SELECT attrelid, attnum, typbasetype, typtypmod FROM based
      JOIN pg_catalog.pg_type t ON t.oid = type AND typtype = 'd')
SELECT json_build_object(
  'local', version() LIKE 'PostgreSQL%' AND NOT EXISTS (SELECT FROM pg_catalog.pg_class
    WHERE oid = ANY (parts) AND relkind NOT IN ('r', 'p', 'v')),
  'procedural', EXISTS (SELECT FROM pg_catalog.pg_language
    WHERE lanname = 'plpgsql' AND has_language_privilege(oid, 'USAGE')),
  'indirect', relkind = 'v' OR row_security_active(target.oid)
    OR EXISTS (SELECT FROM pg_catalog.pg_rewrite WHERE ev_class = target.oid AND ev_type = '3')
    OR EXISTS (SELECT FROM pg_catalog.pg_depend d JOIN pg_catalog.pg_proc p ON p.oid = refobjid
      WHERE refclassid = 'pg_catalog.pg_proc'::regclass AND (classid, objid) IN (
        SELECT tableoid, oid FROM pg_catalog.pg_constraint WHERE conrelid = ANY (parts)
        UNION ALL SELECT tableoid, oid FROM pg_catalog.pg_attrdef WHERE adrelid = ANY (parts))
      AND (provolatile = 's' OR provolatile = 'v' AND classid = 'pg_catalog.pg_constraint'::regclass)),
  'partitioned', relkind = 'p',
  'triggers', ARRAY(SELECT tgtype & 3 = 3 AND provolatile = 'v' FROM pg_catalog.pg_trigger
    JOIN pg_catalog.pg_proc p ON p.oid = tgfoid
    WHERE tgrelid = ANY (parts) AND NOT tgisinternal AND tgtype & 20 > 0),
  'checksLate', EXISTS (SELECT FROM pg_catalog.pg_constraint WHERE conrelid = ANY (parts)
    AND (confrelid = ANY (parts) OR condeferrable AND contype <> 'f')),
  'uniques', (SELECT count(*) FROM pg_catalog.pg_index
    WHERE indrelid = ANY (parts) AND (indisunique OR indisexclusion)
    GROUP BY indrelid ORDER BY 1 DESC LIMIT 1),
  'columns', (SELECT json_agg(json_build_object(
      'name', attname,
      'type', format('%I.%I', nspname, typname),
      'computed', attgenerated <> '',
      'always', attidentity = 'a',
      'defaults', atthasdef OR attidentity <> '' OR atttypid <> type,
      'readsByModifier', modifier >= 0 AND typname IN ('interval', '_interval'),
      'casts', has_schema_privilege(typnamespace, 'USAGE') AND NOT EXISTS (
        SELECT FROM pg_catalog.pg_cast WHERE castsource = 'text'::regtype AND casttarget = type
          AND castmethod = 'f' AND typname NOT IN ('xml', 'name'))))
    FROM based JOIN pg_catalog.pg_attribute USING (attrelid, attnum)
    JOIN pg_catalog.pg_type t ON t.oid = type AND typtype <> 'd'
    JOIN pg_catalog.pg_namespace n ON n.oid = typnamespace)
)::text FROM target, (SELECT ARRAY(SELECT oid FROM tree) AS parts) tree`;

interface Column {
  readonly name: string;
  /** Its base type without a length. A cast to a domain or a length would cut a long text short. */
  readonly type: string;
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

/** Which faster ways have the outcome of `INSERT` for a target. */
export interface FastPaths {
  /** For each column of the target, whether it takes bytes. */
  readonly binary: readonly boolean[];
  readonly copy: boolean;
  /** The type of each column, if a block of PL/pgSQL may insert the rows. */
  readonly types: readonly string[] | undefined;
  /** A row's fate depends only on the rows before it, so the statements may be cut anywhere. */
  readonly regroup: boolean;
  /** It depends only on earlier rows with its key, so rows with other keys may pass it. */
  readonly reorder: boolean;
}

export const NO_FAST_PATHS: FastPaths = {
  binary: [],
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
  // `INSERT` refuses the first three, and has the right words for it.
  const odd = ({ computed, always, readsByModifier }: Column): boolean =>
    computed || (always && !target.overrideIdentity) || readsByModifier;
  if (listed.length < target.columns.length || listed.some(odd) || !table.local)
    return NO_FAST_PATHS;

  const rowWise = table.triggers.every(Boolean);
  const regroup = !table.indirect && !table.checksLate && rowWise;
  // A default, such as a sequence's next number, may tell in which order the rows came.
  const drawsDefaults = all.some((c) => c.defaults && !c.computed && !listed.includes(c));
  const casts = table.procedural && listed.every((column) => column.casts);
  return {
    binary: listed.map(({ type }) => type === 'pg_catalog.bytea'),
    // `COPY` runs the triggers that come after the rows partition by partition.
    copy: !table.indirect && target.onConflict === 'error' && (rowWise || !table.partitioned),
    types: casts ? listed.map(({ type }) => type) : undefined,
    regroup,
    reorder: regroup && !table.triggers.length && table.uniques === 1 && !drawsDefaults,
  };
}
