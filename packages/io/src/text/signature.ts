/** What the first bytes of a file say about it. All of it is matched on Latin-1 text. */

const SAVE_AS_CSV = 'save the sheet as CSV';
const UNPACK = 'unpack it first';

const BINARY_FORMATS: readonly (readonly [magic: string, description: string])[] = [
  ['PK\x03\x04', `a zip archive or an xlsx workbook: unpack it, or ${SAVE_AS_CSV}`],
  ['PK\x05\x06', 'an empty zip archive: export the data again'],
  ['\xd0\xcf\x11\xe0', `an xls workbook or another Office file: ${SAVE_AS_CSV}`],
  ['\x1f\x8b\x08', 'gzip inside gzip: unpack it once first'],
  ['\xfd7zXZ', `xz data: ${UNPACK}`],
  ['\x28\xb5\x2f\xfd', `Zstandard data: ${UNPACK}`],
  ['7z\xbc\xaf', `a 7-Zip archive: ${UNPACK}`],
  ['PAR1\x15', 'a Parquet file: export it as CSV or JSON Lines'],
  ['SQLite format 3\0', 'an SQLite database: query it instead'],
  ['%PDF-', 'a PDF document: export the data as text'],
  ['\xff\xfe\0\0', 'UTF-32, which is not supported: save it as UTF-8'],
  ['\0\0\xfe\xff', 'UTF-32, which is not supported: save it as UTF-8'],
];

const BYTE_ORDER_MARKS = [
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
] as const;

/** What the file is and what to do about it, if it is not text. */
export function binaryFormat(opening: string): string | undefined {
  if (opening.startsWith('ustar', 257) && opening.includes('\0')) return `a tar archive: ${UNPACK}`;
  if (/^BZh[1-9]1AY&SY/.test(opening)) return `bzip2 data: ${UNPACK}`;
  return BINARY_FORMATS.find(([magic]) => opening.startsWith(magic))?.[1];
}

export function byteOrderMark(opening: string): readonly [string, string] | undefined {
  return BYTE_ORDER_MARKS.find(([mark]) => opening.startsWith(mark));
}

/**
 * Detects UTF-16 that has no byte-order mark. In alphabetic text, every other byte is then below 7.
 */
export function unmarkedUtf16(opening: string): string | undefined {
  const units = opening.length >> 1;
  let [little, big] = [0, 0];
  for (let index = 0; index < units * 2; index += 2) {
    const [first, second] = [opening.charCodeAt(index), opening.charCodeAt(index + 1)];
    if (second < 7 && first >= 7) little++;
    if (first < 7 && second >= 7) big++;
  }
  if (little * 3 > units * 2) return 'utf-16le';
  return big * 3 > units * 2 ? 'utf-16be' : undefined;
}
