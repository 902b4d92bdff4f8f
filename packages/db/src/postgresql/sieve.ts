import type { Target } from '../stores/table/backend.js';
import { conflictClause, overwritten, tableWithColumns } from '../stores/table/sql.js';
import { RELEASE, SAVEPOINT } from '../stores/table/transaction.js';
import { DATA_STATES } from './base-link.js';
import type { Diagnostics, Session } from './session.js';

/** What the server is to do with the rows that it is sent. Rows are counted from 0. */
export interface SieveOptions {
  /** The ends of the ranges to try, the last first. A range that is refused is halved. */
  readonly ends: readonly number[];
  /** How many rows it may refuse. It stops after the last of them, or with 0 before the first. */
  readonly quota: number;
  /** It also stops after a row whose refusal may depend on other tables. */
  readonly mayMend: boolean;
  /** If the first half of a refused range passes, the second is known to fail, and is halved at once. */
  readonly infers: boolean;
  /** A refused range is an error, which undoes all. */
  readonly whole: boolean;
  /** The messages that row security is known to give. It shares its code with a lacking privilege. */
  readonly policies: readonly string[];
}

export interface Sieved {
  /** The first row that it has not dealt with. */
  readonly next: number;
  readonly written: number;
  /** That row is refused, and `INSERT` must tell why. */
  readonly blocked: boolean;
  readonly refused: readonly (readonly [number, Diagnostics])[];
}

/** Row security refuses a row with the code of a lacking privilege. */
export const INSUFFICIENT_PRIVILEGE = '42501';

/** A foreign key, row security, a view's check, or a trigger's `RAISE`. */
const MENDABLE = /^(23503|42501|44|P0001)/;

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

/** A block takes no parameters and gives no result. A cursor brings the one, and a setting takes the other. */
const LOAD = 'DECLARE seq_rows NO SCROLL CURSOR FOR SELECT $1::text[], $2::jsonb';

export function identityClause({ overrideIdentity }: Target): string {
  return overrideIdentity ? ' OVERRIDING SYSTEM VALUE' : '';
}

/**
 * A single row is cast before its statement begins, as parameters are, so that it fails for the
 * same one of its faults. Generic plans keep the planner from copying the rows for each statement.
 * The block ends early well before any time limit, and before an error that would lose its rejects.
 */
function block(target: Target, types: readonly string[]): string {
  const width = types.length;
  const head = `INSERT INTO ${tableWithColumns(target)}${identityClause(target)}`;
  const conflict = conflictClause(target, overwritten(target));
  const each = (part: (i: number, type: string) => string, separator = ','): string =>
    types.map((type, i) => part(i + 1, type)).join(separator);
  return `#variable_conflict use_column
<<seq_import>> DECLARE
  source refcursor := 'seq_rows';
  cells text[]; orders jsonb; policies jsonb; ends int[]; top int; quota int; whole boolean; infers boolean;
  mendable boolean; blocked boolean := false;
  deadline timestamptz := clock_timestamp()
    + least(interval '250 ms', nullif(current_setting('statement_timeout')::interval, '0') / 4);
  planning text := current_setting('plan_cache_mode');
  lo int := 0; hi int; doomed int := 0; changed int; written int := 0;
  refused text[] := '{}';
  ${FIELDS.map((_, i) => `d${i} text;`).join(' ')}
  ${each((i, type) => `c${i} ${type};`, ' ')}
BEGIN
  FETCH source INTO cells, orders;
  CLOSE source;
  ends := ARRAY(SELECT jsonb_array_elements_text(orders->'ends')::int); top := cardinality(ends);
  quota := orders->>'quota'; whole := orders->>'whole'; infers := orders->>'infers'; policies := orders->'policies';
  mendable := orders->>'mayMend';
  PERFORM set_config('plan_cache_mode', 'force_generic_plan', true);
  WHILE top > 0 LOOP
    hi := ends[top];
    IF hi = doomed AND hi - lo > 1 THEN
      top := top + 1; hi := (lo + hi) / 2; ends[top] := hi;
    END IF;
    BEGIN
      IF hi - lo = 1 THEN
        ${each((i, type) => `c${i} := cells[lo * ${width} + ${i}]::${type};`, ' ')}
        ${head} VALUES (${each((i) => `seq_import.c${i}`)})${conflict};
      ELSE
        ${head} SELECT ${each((i, type) => `(seq_import.cells)[i + ${i}]::${type}`)}
          FROM (SELECT generate_series(seq_import.lo * ${width}, (seq_import.hi - 1) * ${width}, ${width}) i) s${conflict};
      END IF;
      GET DIAGNOSTICS changed = ROW_COUNT;
      written := written + changed; lo := hi; top := top - 1;
      EXIT WHEN NOT whole AND clock_timestamp() > deadline;
    EXCEPTION WHEN OTHERS THEN
      IF whole OR SQLSTATE !~ '${DATA_STATES.source}|^${INSUFFICIENT_PRIVILEGE}' THEN
        EXIT WHEN cardinality(refused) > 0;
        RAISE;
      END IF;
      IF hi - lo > 1 THEN
        top := top + 1; ends[top] := (lo + hi) / 2;
        IF infers THEN doomed := hi; END IF;
      ELSE
        blocked := quota = 0 OR SQLSTATE = '${INSUFFICIENT_PRIVILEGE}' AND NOT jsonb_exists(policies, SQLERRM);
        EXIT WHEN blocked;
        GET STACKED DIAGNOSTICS ${Object.values(DIAGNOSTICS)
          .map((item, i) => `d${i} = ${item}`)
          .join()};
        refused := array_append(refused, to_json(ARRAY[lo::text, ${FIELDS.map((_, i) => `d${i}`).join()}])::text);
        lo := hi; top := top - 1; quota := quota - 1; doomed := 0;
        EXIT WHEN quota = 0 OR clock_timestamp() > deadline;
        IF mendable THEN EXIT WHEN SQLSTATE ~ '${MENDABLE.source}'; END IF;
      END IF;
    END;
  END LOOP;
  PERFORM set_config('plan_cache_mode', planning, true),
    set_config('seq.outcome', format('[%s,%s,%s,[%s]]', lo, written, blocked::text, array_to_string(refused, ',')), true);
END`;
}

function dollarQuoted(text: string): string {
  let tag = '$seq$';
  while (text.includes(tag)) tag = `${tag.slice(0, -1)}_$`;
  return tag + text + tag;
}

/**
 * Has the server insert rows and set the refused ones aside, in one statement however many they
 * are. It needs no privilege beyond the insert, and leaves nothing in the session.
 */
export class Sieve {
  readonly #session: Session;
  readonly #script: string;

  constructor(session: Session, target: Target, types: readonly string[]) {
    this.#session = session;
    const run = `DO ${dollarQuoted(block(target, types))}`;
    this.#script = `${run}; SELECT current_setting('seq.outcome'); ${RELEASE}`;
  }

  /** Runs under a savepoint of its own. `proceed` comes between the statements, and may throw. */
  async run(
    rows: string,
    options: SieveOptions,
    proceed: () => void,
    sent: () => void,
  ): Promise<Sieved> {
    const session = this.#session;
    await session.query(SAVEPOINT);
    proceed();
    await session.query(LOAD, [rows, JSON.stringify(options)]);
    proceed();
    const { value } = await session.query(this.#script, undefined, sent);
    const [next, written, blocked, refused] = JSON.parse(value as string) as [
      number,
      number,
      boolean,
      string[][],
    ];
    const named = ([row, ...items]: string[]): [number, Diagnostics] => {
      const fields = FIELDS.map((field, i) => [field, items[i] || undefined]);
      return [Number(row), Object.fromEntries(fields) as Diagnostics];
    };
    return { next, written, blocked, refused: refused.map(named) };
  }
}
