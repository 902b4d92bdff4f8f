/** The opening lines by which a file names its own dialect. */
import { detached } from '../../failure.js';
import type { Quoting } from '../../resume/stored.js';
import { textOf, type LineScanner } from '../../text/line-scanner.js';
import { awaited, type Waiting } from '../../waiting.js';
import type { DialectOptions } from './dialect.js';

/** Excel's way to name the delimiter. Excel pads it to the table's width when it saves again. */
const SEP_LINE = /^("?)sep=([^"])\1(?:\2*| *)$/i;
/** A rejects file's way to name a guessed quoting, which its own few rows may not prove. */
const QUOTING_LINE = /^quoting=(?=['\\])('?)(\\?)( spaced)?[,;\t|]*$/;

export interface Declarations {
  /** The `sep=` line, with its line end, or nothing. */
  readonly sepLine: string;
  readonly delimiter: string | undefined;
  readonly quoting: Quoting | undefined;
}

/** Passes the next line if it matches. */
function* passLine(lines: LineScanner, pattern: RegExp): Waiting<RegExpExecArray | null> {
  const probe = lines.fork();
  const match = (yield* awaited(() => probe.scan())) ? null : pattern.exec(textOf(probe));
  if (match) lines.scan();
  return match;
}

export function* readDeclarations(lines: LineScanner): Waiting<Declarations> {
  const sep = yield* passLine(lines, SEP_LINE);
  const [line, quote, escape, spaced] = (yield* passLine(lines, QUOTING_LINE)) ?? [];
  return {
    sepLine: sep ? detached(`${sep[0]}\n`) : '',
    delimiter: sep?.[2],
    quoting: line
      ? { quote: quote || '"', escape: escape || false, spaceAroundQuotes: !!spaced }
      : undefined,
  };
}

/** The line that declares guessed single quotes or backslashes, with its line end, or nothing. */
export function quotingLine(quoting: Quoting, given: DialectOptions): string {
  const quote = given.quote === undefined && quoting.quote === "'" ? "'" : '';
  const escape = given.escape === undefined && quoting.escape ? '\\' : '';
  const spaced = quoting.spaceAroundQuotes ? ' spaced' : '';
  return quote || escape ? `quoting=${quote}${escape}${spaced}\n` : '';
}
