/*
 * Builds the rows of io and db. V8 makes a property store fast only while that line of source sees
 * a single key, and a call only while it sees a single function. So each table gets a generated
 * literal of its own. Where code may not be generated, a loop does the work.
 */
import { interned } from './keys.js';

/** Makes a function of source text. Gives `undefined` if the runtime forbids that. */
export type Compile = (
  parameters: readonly string[],
  body: string,
) => ((...values: unknown[]) => unknown) | undefined;

type Read<Input> = (input: Input) => unknown;

/** How a row is read from an `Input`. Each column's reader and source must give the same value. */
export interface RowPlan<Input> {
  /** The key of each column, where the last of equal keys wins. Without keys, a row is an array. */
  readonly keys: readonly string[] | undefined;
  /** For the loop: the function that gives each column's value. */
  readonly readers: readonly Read<Input>[];
  /** For generated code: the function that each column's source calls, if any. */
  readonly helpers: readonly unknown[];
  /** A column's value as an expression, given the names of the input and of the column's helper. */
  readonly sourceAt: (input: string, index: number, helper: string) => string;
}

/** V8 turns an object into a hash table if more keys than this are added to it singly. */
const MOST_ADDED_KEYS = 16;
/** No database has wider rows. A file may, and its header must not make source of any length. */
const MOST_GENERATED_COLUMNS = 4096;

/**
 * A key may come from a file or a server, so it enters the source only as a JSON string. In a
 * literal, the plain key `"__proto__"` would set the prototype. A computed key does not.
 */
function keySource(key: string): string {
  return key === '__proto__' ? '["__proto__"]' : JSON.stringify(key);
}

function generated<Input>(plan: RowPlan<Input>, compile: Compile): Read<Input> | undefined {
  const { keys, readers, helpers, sourceAt } = plan;
  const valueSource = (index: number): string => sourceAt('input', index, `helper${index}`);
  const constants = helpers.map((_, index) => `const helper${index} = helpers[${index}];`);
  const literal = keys
    ? `{ ${keys.map((key, index) => `${keySource(key)}: ${valueSource(index)}`).join()} }`
    : `[${readers.map((_, index) => valueSource(index)).join()}]`;
  const body = `${constants.join('')} return (input) => (${literal});`;
  return compile(['helpers'], body)?.(helpers) as Read<Input> | undefined;
}

function looped<Input>({ keys: names, readers }: RowPlan<Input>): Read<Input> {
  if (!names) return (input) => readers.map((read) => read(input));
  const keys = interned(names);
  // `JSON.parse` lays an object out as a literal does, and makes `__proto__` an ordinary key.
  const json = `{${keys.map((key) => `${JSON.stringify(key)}:null`).join()}}`;
  const copied = keys.length > MOST_ADDED_KEYS || keys.some((key) => key in Object.prototype);
  const template = copied ? (JSON.parse(json) as object) : undefined;
  return (input) => {
    const row: Record<string, unknown> = template ? { ...template } : {};
    for (let index = 0; index < keys.length; index++) {
      row[keys[index] as string] = (readers[index] as Read<Input>)(input);
    }
    return row;
  };
}

/** Gives the function that builds one row. Core compiles nothing itself, so the caller brings `compile`. */
export function rowBuilder<Input>(plan: RowPlan<Input>, compile: Compile | undefined): Read<Input> {
  const width = plan.readers.length;
  const built = compile && width <= MOST_GENERATED_COLUMNS ? generated(plan, compile) : undefined;
  return built ?? looped(plan);
}
