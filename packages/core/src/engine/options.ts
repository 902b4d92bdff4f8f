import { misuse } from './checks.js';

/** Every option of `O` by name, as in `{ concurrency: 1, ordered: 1 }`. A missing one does not compile. */
export type OptionNames<O> = { readonly [Name in keyof O]-?: 1 };

/** The one way in which the library speaks outside its results. */
export function warn(message: string, ...details: unknown[]): void {
  console.warn(`seq: ${message}`, ...details);
}

/**
 * Makes a `warn` that gives each message only once, and at most `limit` messages in all. `advice`
 * is called only if the warning is given, and its text is added to the message.
 */
export function onceWarner(limit = Infinity): (message: string, advice?: () => string) => void {
  const warned = new Set<string>();
  return (message, advice) => {
    if (warned.has(message) || warned.size >= limit) return;
    warned.add(message);
    warn(advice ? `${message}; ${advice()}` : message);
  };
}

/** The Levenshtein distance, whatever the case. */
function distance(a: string, b: string): number {
  let row = [...Array(b.length + 1).keys()];
  for (const letter of a.toLowerCase()) {
    let left = Infinity;
    row = row.map((above, at) => {
      const replacing = letter === b[at - 1]?.toLowerCase() ? 0 : 1;
      left = Math.min(above + 1, left + 1, (row[at - 1] ?? Infinity) + replacing);
      return left;
    });
  }
  return row.pop() as number;
}

/** The options for calling a service, which people expect of every step that takes a callback. */
const CALL_OPTIONS = ['rate', 'retry', 'timeoutMs'];

function adviceOn(unknown: string, known: string[]): string {
  if (!known.length) return 'it takes none here';
  if (CALL_OPTIONS.includes(unknown)) {
    return 'the steps that take it are andThen, andThenBatch, tryMap and paginate, on an AsyncErrSeq';
  }
  const [nearest] = known.sort((a, b) => distance(unknown, a) - distance(unknown, b));
  return `the nearest is "${nearest as string}"`;
}

const warnOnce = onceWarner();

/** Warns once in a process of each option that is set and not `known`. It never throws. */
export function warnUnknown(name: string, options: unknown, known: object = {}): void {
  // A caller such as Array's `map` passes stray arguments: an index and an array.
  if (typeof options !== 'object' || !options || Array.isArray(options)) return;
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined || Object.hasOwn(known, key)) continue;
    const message = `${name}: the unknown option "${key}" is ignored`;
    warnOnce(message, () => adviceOn(key, Object.keys(known)));
  }
}

/** The options as an object. With `known`, it warns of any other. */
export function checkOptions<O extends object>(
  name: string,
  options: O | null | undefined,
  known?: NoInfer<OptionNames<O>>,
): Partial<O> {
  if (options === undefined || options === null) return {};
  if (known) warnUnknown(name, options, known);
  return typeof options === 'object' ? options : misuse(name, 'an options object', options);
}

/** `checkOptions` for options that only the async types take. The sync ones warn of them all. */
export function optionsIf<O extends object>(
  async: boolean,
  name: string,
  options: O | undefined,
  known: NoInfer<OptionNames<O>>,
): Partial<O> {
  if (async) return checkOptions(name, options, known);
  warnUnknown(name, options);
  return {};
}
