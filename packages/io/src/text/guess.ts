/**
 * Tells UTF-8 from Windows-1252 from anything else, by the runs of bytes above 127. The patterns
 * match bytes read as Latin-1.
 */
import { platform } from '../platform/index.js';

export type Guess = 'utf-8' | 'windows-1252';

const RUNS = /[\x80-\xff]+/g;
/**
 * Runs that can speak against Windows-1252: two or more high bytes, or a byte that it does not
 * assign.
 */
const TELLING_RUNS = /[\x80-\xff]{2,}|[\x81\x8d\x8f\x90\x9d]/g;
/** Valid UTF-8 that other encodings hardly ever form by chance. */
const SURELY_UTF8 = /[\xc2\xc3\xe2\xf0]|[\xc4\xc5][\x80-\xbf][a-z]|[a-z][\xc4\xc5]|[\x80-\xff]{6}/;
/** Three-byte characters, which show that a run is UTF-8 although it holds a bad byte too. */
const MOSTLY_UTF8 = /(?:[\xe0-\xef][\x80-\xbf]{2}){2}/;
/** Valid UTF-8 by chance: É after capitals or ß after a letter, and then a sign, as in `CAFÉ®`. */
const ACCENT_AND_SIGN = /(?:[A-Z]{2}\xc9|[a-zA-Z]\xdf)[\x80-\xbf]$/;
/** The start of a common UTF-8 character, which is all that a logger leaves when it cuts a line short. */
const CUT_UTF8 = /^(?:[\xc2\xc3]|\xe2[\x80-\xbf]|\xf0[\x90-\xbf][\x80-\xbf]?)$/;
/** Â and Ã where Western words have them, as in `SÃO`, `IRMÃ` and `Âme`. */
const CAPITAL_IN_WORD = /[A-Z]{2}[\xc2\xc3]|[A-Z][\xc2\xc3][A-Z]|(?:^|[^a-zA-Z])\xc2[a-zA-Z]/;

const UNASSIGNED = /[\x81\x8d\x8f\x90\x9d]/;
/** What other code pages make of their letters, in places where Western text never has it. */
const MISPLACED = new RegExp(
  [
    /[\x83\x88\x98]/, // ƒ ˆ ˜, which start Shift_JIS characters
    /[\xa4\xa6\xa8\xac\xaf\xb8][a-zA-Z]/, // ¤ ¦ ¨ ¬ ¯ ¸ before a letter: Big5
    /[a-zA-Z\xe0-\xff][\xa3-\xa5\xb1-\xb3\xb6\xb9\xbc-\xbf][a-z\xe0-\xff]/, // a sign within a word: Polish
    /\x9c[kmprtw]|[a-z]\x9f/, // œ and Ÿ for Polish ś and ź
    /[\xec\xf9][a-z\x9a\x9e]|\xf8[\xe1\xed]/, // ì ù ø for Czech ě ů ř
  ]
    .map((pattern) => pattern.source)
    .join('|'),
);
/** ð, ý and þ are Turkish ğ, ı and ş, unless the vowels of Icelandic come with them. */
const TURKISH = /[\xd0\xdd\xde\xf0\xfd\xfe]/;
const ICELANDIC = /[\xc1\xcd\xd3\xe1\xe6\xe9\xed\xf3\xfa]/;
const LETTERS = /[\x8a\x8c\x8e\x9a\x9c\x9e\x9f\xc0-\xd6\xd8-\xf6\xf8-\xff]/g;
/** Quotes, dashes and spaces, which may stand anywhere. */
const PUNCTUATION = /[\x84\x85\x91-\x97\xa0\xab\xad\xb4\xb7\xbb]/g;
const ASCII_LETTER = /[a-z]/i;

function isValidUtf8(run: string): boolean {
  const bytes = new Uint8Array(run.length);
  for (let index = 0; index < run.length; index++) bytes[index] = run.charCodeAt(index);
  return platform.isUtf8(bytes);
}

/** Western words are mostly ASCII: a few accents among plain letters, and signs on their own. */
function looksWestern(text: string, run: string, index: number): boolean {
  const setting = text.slice(Math.max(index - 1, 0), index + run.length + 1);
  if (UNASSIGNED.test(run) || MISPLACED.test(setting)) return false;
  const core = run.replace(PUNCTUATION, '');
  const signs = core.replace(LETTERS, '');
  const letters = core.length - signs.length;
  if (!letters) return new Set(signs).size <= 1;
  return ASCII_LETTER.test(setting) ? letters <= 3 && signs.length <= 1 : core.length === 1;
}

/** Whether one line is enough to settle on UTF-8, so that a live stream need not wait for a sample. */
export function provesUtf8(line: Uint8Array): boolean {
  return platform.isUtf8(line) && SURELY_UTF8.test(platform.decodeLatin1(line));
}

/** Whether every run of high bytes in a sample is a UTF-8 character that was cut short. */
export function isCutUtf8(sample: string): boolean {
  const runs = sample.match(RUNS) ?? [];
  return runs.every((run) => CUT_UTF8.test(run)) && !CAPITAL_IN_WORD.test(sample);
}

/** The encoding of a sample, or `undefined` if it is neither UTF-8 nor Windows-1252. */
export function guessEncoding(sample: string): Guess | undefined {
  let [utf8, sure, western, foreign] = [0, 0, 0, 0];
  const icelandic = ICELANDIC.test(sample);
  for (const { 0: run, index } of sample.matchAll(RUNS)) {
    const ending = sample.slice(Math.max(index - 2, 0), index + run.length);
    if (ACCENT_AND_SIGN.test(ending) && !UNASSIGNED.test(run)) western++;
    else if (isValidUtf8(run) || MOSTLY_UTF8.test(run)) {
      utf8++;
      if (SURELY_UTF8.test(run)) sure++;
    } else if (looksWestern(sample, run, index) && (icelandic || !TURKISH.test(run))) western++;
    else foreign++;
  }
  if (utf8 >= western + foreign || (sure && utf8 >= foreign)) return 'utf-8';
  return foreign * 10 <= western ? 'windows-1252' : undefined;
}

/** Where text that was taken for Windows-1252 first shows that it is not, or -1. */
export function firstContradiction(text: string): number {
  for (const { 0: run, index } of text.matchAll(TELLING_RUNS)) {
    if (UNASSIGNED.test(run) || (SURELY_UTF8.test(run) && isValidUtf8(run))) return index;
    if (new Set(run.replace(PUNCTUATION, '')).size >= 4) return index;
  }
  return -1;
}
