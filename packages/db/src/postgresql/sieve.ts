/*
 * The sieve: a block of PL/pgSQL that bisects a batch on the server, to find its refused rows
 * there.
 */
import type { Target } from '../stores/table/backend.js';
import { conflictClause, overwritten, tableWithColumns } from '../stores/table/sql.js';
import { RELEASE, SAVEPOINT } from '../stores/table/import-transaction.js';
import { DATA_STATES } from './base-link.js';
import type { ColumnType } from './catalog.js';
import type { Diagnostics, Session } from './session.js';

/** The rows for one statement. If the statement is refused, the server halves it. */
export interface Group {
  readonly count: number;
  /** The values of the rows, one after another in a JSON array. It has no line break. */
  readonly json: string;
}

/** What the server is to do about refused rows. */
export interface Rules {
  /** The rows are not in the order of the input, so a refused group is an error that undoes all. */
  readonly reordered: boolean;
  /**
   * How many rows the block may refuse. It stops once it has refused that many. With 0 it stops
   * just before the first refused row.
   */
  readonly quota: number;
  /** The messages that row security is known to give. Any other lack of a privilege is left to `INSERT`. */
  readonly policies: readonly string[];
  /** If the first half of a refused range passes, the second is known to fail, and is halved untried. */
  readonly infers: boolean;
}

export interface Sieved {
  /**
   * The first row that the block has not dealt with. If that is 0, `INSERT` must find out why the
   * row is refused.
   */
  readonly next: number;
  readonly written: number;
  readonly refused: readonly (readonly [number, Diagnostics])[];
}

/** Row security refuses a row with the code of a lacking privilege. */
export const INSUFFICIENT_PRIVILEGE = '42501';

const DIAGNOSTICS: Readonly<Record<keyof Diagnostics, string>> = {
  code: 'RETURNED_SQLSTATE',
  message: 'MESSAGE_TEXT',
  detail: 'PG_EXCEPTION_DETAIL',
  hint: 'PG_EXCEPTION_HINT',
  schema: 'SCHEMA_NAME',
  table: 'TABLE_NAME',
  column: 'COLUMN_NAME',
  dataType: 'PG_DATATYPE_NAME',
  constraint: 'CONSTRAINT_NAME',
};
const FIELDS = Object.keys(DIAGNOSTICS);

/**
 * A `DO` block has no parameters and no result. So the rows come in through a cursor, and the
 * outcome goes out through a setting. Each group is a line of text, which the block turns into
 * `jsonb` when it gets there. One `jsonb` for a whole batch would take longer to parse, and
 * the planner would copy it for each plan.
 */
const LOAD = `DECLARE seq_rows NO SCROLL CURSOR FOR SELECT
  pg_catalog.string_to_array($1::pg_catalog.text, pg_catalog.chr(10)),
  $2::int[], $3::boolean, $4::int, $5::pg_catalog.jsonb, $6::boolean`;

export function identityClause({ overrideIdentity }: Target): string {
  return overrideIdentity ? ' OVERRIDING SYSTEM VALUE' : '';
}

/** The statements that insert the row `lo`, and the rows from `lo` to `hi`. */
function inserts(target: Target, types: readonly ColumnType[]): { one: string; many: string } {
  const head = `INSERT INTO ${tableWithColumns(target)}${identityClause(target)}`;
  const conflict = conflictClause(target, overwritten(target));
  const cell = (start: string, i: number, type: ColumnType): string =>
    `pg_catalog.jsonb_array_element_text(cells, ${start} + ${i})::${type.base}`;
  const startOf = (row: string): string => `(${row} - seq_import.base) * ${types.length}`;

  // `INSERT` converts all its parameters, in order, before it checks anything else. The variables
  // do the same, so that a row with several faults gets the error that `INSERT` would give.
  const variables = types.map((type, i) => `c${i} ${type.declared} := ${cell('start', i, type)};`);
  const one = `<<seq_row>> DECLARE start int := ${startOf('lo')}; ${variables.join(' ')} BEGIN
    ${head} VALUES (${types.map((_, i) => `seq_row.c${i}`).join()})${conflict}; END`;

  // The bounds are subqueries, which the planner cannot see into. It then finds a plan for given
  // bounds no better than a generic one, and stops planning anew for each range. `OFFSET 0` keeps it
  // from copying the values into the plan once for each column.
  const many = `${head} SELECT ${types.map((type, i) => cell('start', i, type)).join()}
    FROM (SELECT seq_import.cells, ${startOf('n')} AS start
      FROM pg_catalog.generate_series((SELECT seq_import.lo), (SELECT seq_import.hi - 1)) n
      OFFSET 0) s${conflict}`;
  return { one, many };
}

/**
 * The text of the block. `cells` holds the values of the group in progress, which begins at the row
 * `base`. `ends` is a stack of the ranges that are left of that group, and `doomed` is the end of a
 * range that is known to hold a refused row. The block returns early well before
 * `statement_timeout`. It also returns in place of raising an error if it has refused rows to
 * report, since the error would lose them. The user's triggers run inside it, so it must not change
 * the planner's settings.
 */
function block(target: Target, types: readonly ColumnType[]): string {
  const { one, many } = inserts(target, types);
  return `#variable_conflict use_column
<<seq_import>> DECLARE
  source pg_catalog.refcursor := 'seq_rows';
  lines pg_catalog.text[]; counts int[]; reordered boolean; quota int; policies pg_catalog.jsonb;
  line int := 0; cells pg_catalog.jsonb; base int; ends int[]; top int := 0;
  deadline timestamp with time zone := pg_catalog.clock_timestamp() + least(interval '250 ms',
    nullif(pg_catalog.current_setting('statement_timeout')::interval, '0') / 4);
  lo int := 0; hi int; changed int; written int := 0; infers boolean; doomed int := 0;
  refused pg_catalog.json[] := '{}';
  ${FIELDS.map((_, i) => `d${i} pg_catalog.text;`).join(' ')}
BEGIN
  FETCH source INTO lines, counts, reordered, quota, policies, infers;
  CLOSE source;
  LOOP
    IF top = 0 THEN
      line := line + 1;
      EXIT WHEN line > pg_catalog.cardinality(counts);
      cells := lines[line]::pg_catalog.jsonb; base := lo; top := 1; ends[top] := lo + counts[line];
    END IF;
    hi := ends[top];
    IF hi = doomed AND hi - lo > 1 THEN
      top := top + 1; hi := (lo + hi) / 2; ends[top] := hi;
    END IF;
    BEGIN
      IF hi - lo = 1 THEN ${one}; ELSE ${many}; END IF;
      GET DIAGNOSTICS changed = ROW_COUNT;
      written := written + changed; lo := hi; top := top - 1;
      EXIT WHEN NOT reordered AND pg_catalog.clock_timestamp() > deadline;
    EXCEPTION WHEN OTHERS THEN
      IF reordered OR SQLSTATE !~ '${DATA_STATES.source}|^${INSUFFICIENT_PRIVILEGE}' THEN
        EXIT WHEN pg_catalog.cardinality(refused) > 0;
        RAISE;
      END IF;
      IF hi - lo > 1 THEN
        top := top + 1; ends[top] := (lo + hi) / 2;
        IF infers THEN doomed := hi; END IF;
      ELSE
        EXIT WHEN quota = 0
          OR SQLSTATE = '${INSUFFICIENT_PRIVILEGE}' AND NOT pg_catalog.jsonb_exists(policies, SQLERRM);
        GET STACKED DIAGNOSTICS ${Object.values(DIAGNOSTICS)
          .map((item, i) => `d${i} = ${item}`)
          .join()};
        refused := pg_catalog.array_append(refused,
          pg_catalog.json_build_array(lo, ${FIELDS.map((_, i) => `d${i}`).join()}));
        lo := hi; top := top - 1; quota := quota - 1; doomed := 0;
        EXIT WHEN quota = 0 OR pg_catalog.clock_timestamp() > deadline;
      END IF;
    END;
  END LOOP;
  PERFORM pg_catalog.set_config('seq.outcome',
    pg_catalog.json_build_array(lo, written, refused)::pg_catalog.text, true);
END`;
}

function dollarQuoted(text: string): string {
  let tag = '$seq$';
  while (text.includes(tag)) tag = `${tag.slice(0, -1)}_$`;
  return tag + text + tag;
}

/** What the block leaves in its setting: `next`, `written`, and each refused row with its diagnostics. */
type Outcome = [number, number, [number, ...string[]][]];

function diagnosticsOf(items: readonly string[]): Diagnostics {
  const fields = FIELDS.map((field, i) => [field, items[i] || undefined]);
  return Object.fromEntries(fields) as Diagnostics;
}

/**
 * Has the server insert rows and set the refused ones aside, in one statement however many they
 * are. It needs no privilege beyond the insert, and leaves nothing in the session.
 */
export class Sieve {
  readonly #session: Session;
  readonly #script: string;

  constructor(session: Session, target: Target, types: readonly ColumnType[]) {
    this.#session = session;
    const run = `DO ${dollarQuoted(block(target, types))}`;
    this.#script = `${run}; SELECT pg_catalog.current_setting('seq.outcome'); ${RELEASE}`;
  }

  /**
   * Inserts the groups under a savepoint of its own. Their rows are counted from 0. `proceed` comes
   * between the statements, and may throw.
   */
  async run(
    groups: readonly Group[],
    { reordered, quota, policies, infers }: Rules,
    proceed: () => void,
    sent: () => void,
  ): Promise<Sieved> {
    const session = this.#session;
    await session.query(SAVEPOINT);
    proceed();
    const lines = groups.map(({ json }) => json).join('\n');
    const counts = `{${groups.map(({ count }) => count).join()}}`;
    await session.query(LOAD, [lines, counts, reordered, quota, JSON.stringify(policies), infers]);
    proceed();
    const { value } = await session.query(this.#script, undefined, sent);
    const [next, written, refused] = JSON.parse(value as string) as Outcome;
    return {
      next,
      written,
      refused: refused.map(([row, ...items]) => [row, diagnosticsOf(items)]),
    };
  }
}
