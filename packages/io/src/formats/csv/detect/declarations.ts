/** The opening lines by which a file names its own dialect. */
import { awaited, type Waiting } from '../../../base/waiting.js';
import { detached } from '../../../errors/failure.js';
import type { Quoting } from '../../../resume/stored.js';
import { textOf, type LineScanner } from '../../../text/line-scanner.js';
import type { Proof } from './evidence.js';
import { parseReading, type Reading } from './reading.js';

/** Excel's way to name the delimiter. Excel pads it to the table's width when it saves again. */
const SEP_LINE = /^("?)sep=([^"])\1(?:\2*| *)$/i;
/**
 * Rejects files of earlier releases name their quoting by this line. It is read, but never written.
 */
const QUOTING_LINE = /^("?)quoting=(?=['\\])('?)(\\?)( spaced)?\1[,;\t|"]*$/;

export interface Declarations {
  /** The `sep=` line with its line end, or `''` if the file has none. */
  readonly sepLine: string;
  readonly delimiter: string | undefined;
  readonly quoting: Quoting | undefined;
  readonly proofs: readonly Proof[] | undefined;
  readonly reading: Reading | undefined;
}

/** Parses the next line. The scanner moves past that line only if `parse` gives a result. */
function* passLine<T>(
  lines: LineScanner,
  parse: (line: string) => T | null | undefined,
): Waiting<T | undefined> {
  const probe = lines.fork();
  const parsed = (yield* awaited(() => probe.scan())) ? undefined : parse(textOf(probe));
  if (parsed) lines.scan();
  return parsed ?? undefined;
}

function parseQuoting(line: string): Pick<Reading, 'quoting' | 'proofs'> | undefined {
  const [match, , quote, escape, spaced] = QUOTING_LINE.exec(line) ?? [];
  if (!match) return undefined;
  return {
    quoting: { quote: quote || '"', escape: escape || false, spaceAroundQuotes: !!spaced },
    proofs: ['quotes', 'singles', 'backslashes', 'controls'],
  };
}

export function* readDeclarations(lines: LineScanner): Waiting<Declarations> {
  const sep = yield* passLine(lines, (line) => SEP_LINE.exec(line));
  const reading = yield* passLine(lines, parseReading);
  const { quoting, proofs } = reading ?? (yield* passLine(lines, parseQuoting)) ?? {};
  return {
    sepLine: sep ? detached(`${sep[0]}\n`) : '',
    delimiter: sep?.[2] ?? reading?.delimiter,
    quoting,
    proofs,
    reading,
  };
}
