/** The part of a JSON document that lies around its array. */
import { attempt, END, halt, isHalt, libraryError, type Halt } from '@seq/core/engine';
import { detached, quoted, sourceFailure } from '../../errors/failure.js';
import type { Enclosure } from '../../base/record-mark.js';
import type { Reporter } from '../../errors/reporter.js';
import { textOf } from '../../text/line-scanner.js';
import { awaited, type Waiting } from '../../base/waiting.js';
import { CLOSE_ARRAY, CLOSE_OBJECT, COLON, COMMA, OPEN_ARRAY, OPEN_OBJECT } from './syntax.js';
import type { ValueScanner } from './value-scanner.js';

/** A key of an object, or an index of an array. */
export type Step = string | number;

const MOST_SHOWN_KEYS = 30;
const TRY_JSON_LINES = 'if each line is a value of its own, use readJsonLines';

function shown(path: readonly Step[]): string {
  return path.length ? quoted(path.join('.')) : 'the document';
}

/** Finds the array that a path leads to, and afterwards checks that the document is whole. */
export class Document {
  /** The opening bracket of each container on the path. */
  readonly #containers: number[] = [];
  readonly #values: ValueScanner;
  readonly #path: readonly Step[];
  readonly #reporter: Reporter;

  constructor(values: ValueScanner, path: readonly Step[], reporter: Reporter) {
    this.#values = values;
    this.#path = path;
    this.#reporter = reporter;
  }

  /** Passes the array's opening bracket. */
  *open(): Waiting<Halt | undefined> {
    const values = this.#values;
    const path = this.#path;
    for (let level = 0; ; level++) {
      const code = yield* awaited(() => values.peek());
      if (code === END && !level) return this.#noArray('the file is empty, so it has no array');
      if (isHalt(code)) return this.stopped(code);
      if (code !== OPEN_ARRAY && code !== OPEN_OBJECT) {
        const advice = level
          ? 'check `path`'
          : `check the file, or \`skipLines\`; ${TRY_JSON_LINES}`;
        return this.#noArray(
          `${shown(path.slice(0, level))} is neither an array nor an object: ${advice}`,
        );
      }
      values.take();
      if (level === path.length && code === OPEN_ARRAY) return undefined;
      this.#containers.push(code);
      const failure = yield* this.#enter(code, level);
      if (failure) return failure;
    }
  }

  /** Reads from after the array's closing bracket to the end. Gives `END` if all is well. */
  *close(): Waiting<Halt> {
    for (const [level, container] of [...this.#containers.entries()].reverse()) {
      for (let key; (key = yield* this.#member(container, 1)) !== undefined;) {
        if (isHalt(key)) return key;
        if (container === OPEN_OBJECT && key === String(this.#path[level])) {
          return this.broken(
            `the key ${quoted(key)} comes twice, and only the first was read: remove one`,
          );
        }
        const failure = yield* this.#skip();
        if (failure) return failure;
      }
    }
    const code = yield* awaited(() => this.#values.peek());
    if (isHalt(code)) return code;
    return this.broken(
      `text follows the end of the document: check its brackets, or ${TRY_JSON_LINES}`,
    );
  }

  /** The text that a rejects file needs around its elements, so that the same `path` finds them. */
  enclosure(): Enclosure {
    const around = this.#containers.map((container, level) => {
      const step = String(this.#path[level]);
      return container === OPEN_OBJECT
        ? [`{${JSON.stringify(step)}:`, '}']
        : [`[${'null,'.repeat(Number(step))}`, ']'];
    });
    const opening = around.map(([text]) => text).join('');
    const closing = around
      .map(([, text]) => text)
      .reverse()
      .join('');
    return { opening: `${opening}[\n`, separator: ',\n', closing: `\n]${closing}\n` };
  }

  /** The fatal error of a document whose structure cannot be followed any further. */
  broken(message: string, line = this.#values.currentLine): Halt {
    const at = { source: this.#values.lines.feed.name, record: this.#reporter.record + 1, line };
    return halt('fatal', libraryError({ kind: 'corrupt-json', message, at }));
  }

  unexpected(code: number, expected: string): Halt {
    const got = quoted(String.fromCharCode(code));
    return this.broken(
      `expected ${expected}, got ${got}: mend the quotes or brackets at or before this line`,
    );
  }

  /**
   * Turns the end of the text into the error of a document that is cut short. Any other halt is
   * passed on.
   */
  stopped(reason: Halt): Halt {
    if (reason !== END) return reason;
    const { unclosed, line } = this.#values;
    return unclosed
      ? this.broken(
          'the file ends within the value that starts on this line: it is cut short, or a quote or a bracket is not closed',
          line,
        )
      : this.broken('the file ends before its last closing bracket: it is cut short');
  }

  #noArray(reason: string): Halt {
    return sourceFailure('not-json-array', this.#values.lines.feed.name, reason);
  }

  /**
   * Moves to the member that the path names at this level. If the path has ended at an object, it
   * looks for an array in it to suggest in the error.
   */
  *#enter(container: number, level: number): Waiting<Halt | undefined> {
    const values = this.#values;
    const path = this.#path;
    const [above, wanted] = [path.slice(0, level), path[level]];
    const keys: string[] = [];
    let index = 0;
    for (let key; (key = yield* this.#member(container, index)) !== undefined; index++) {
      if (isHalt(key)) return key;
      if (key === wanted?.toString()) return undefined;
      if (wanted === undefined && (yield* awaited(() => values.peek())) === OPEN_ARRAY) {
        const full = JSON.stringify(
          key.includes('.') ? [...above, key] : [...above, key].join('.'),
        );
        return this.#noArray(
          `${shown(above)} is an object: for its array pass \`path: ${full}\`, or ${TRY_JSON_LINES}`,
        );
      }
      if (keys.length < MOST_SHOWN_KEYS) keys.push(quoted(key));
      const failure = yield* this.#skip();
      if (failure) return failure;
    }
    const listed = `${keys.join(', ') || 'none'}${index > keys.length ? ' and more' : ''}`;
    const found =
      container === OPEN_OBJECT ? `its keys are ${listed}` : `it is an array of length ${index}`;
    return this.#noArray(
      wanted === undefined
        ? `${shown(above)} is an object (${found}): name the array within it in \`path\`, or ${TRY_JSON_LINES}`
        : `${shown(above)} has no ${quoted(String(wanted))} (${found}): check \`path\``,
    );
  }

  /** Moves to the value of a container's next member and gives its key, or passes the container's end. */
  *#member(container: number, index: number): Waiting<string | undefined | Halt> {
    const values = this.#values;
    const code = yield* awaited(() => values.peek());
    if (isHalt(code)) return this.stopped(code);
    const closes = code === (container === OPEN_OBJECT ? CLOSE_OBJECT : CLOSE_ARRAY);
    if (closes || (index && code === COMMA)) values.take();
    else if (index) return this.unexpected(code, 'a comma or the closing bracket');
    if (closes) return undefined;
    if (container === OPEN_ARRAY) return String(index);

    const after = yield* awaited(() => values.value(true));
    if (isHalt(after)) return this.stopped(after);
    const key = attempt((): unknown => JSON.parse(textOf(values)));
    if (after !== COLON || typeof key !== 'string') {
      return this.broken(
        `expected a key and a colon, got ${detached(quoted(textOf(values)))}`,
        values.line,
      );
    }
    values.take();
    return key;
  }

  *#skip(): Waiting<Halt | undefined> {
    const after = yield* awaited(() => this.#values.value(false));
    return isHalt(after) ? this.stopped(after) : undefined;
  }
}
