import { readCsv, readLines, type Detection } from '@seq/io';
import { expect, test } from 'vitest';
import { brief, chunked, firstError, fixture, raw, utf8 } from '../read/support.js';

const FILLER = 'plain text\n'.repeat(10_000);

test.each([
  ['windows-1251', 'Чёрный хлеб'],
  ['gbk', '绿茶叶'],
  ['shift_jis', '抹茶ソース表'],
  ['euc-kr', '비빔밥'],
  ['windows-1250', 'Mąka i masło'],
  ['windows-1254', 'Beş fındık'],
])('%s is fatal at its first line, and is read once it is named', async (encoding, name) => {
  const path = fixture(`odd/${encoding}.csv`);
  const names = (options = {}) =>
    readCsv(path, options as { name?: string }).map((row) => row.name);
  expect(await brief(names())).toEqual(['Tea', 'fatal unknown-encoding@3']);
  expect((await firstError(names())).message).toContain('`encoding`');
  expect(await brief(names({ encoding }))).toEqual(['Tea', name, 'Jam']);
});

test.each([
  ['\xa9', '©'],
  ['il va \xe0 l\x92\xe9cole', 'il va à l’école'],
  ['Gr\xf6\xdfe 5 m\xb2, 20\xb0C', 'Größe 5 m², 20°C'],
  ['informa\xe7\xe3o \x96 \xbfQu\xe9?', 'informação – ¿Qué?'],
  ['\xab\xa0c\x9cur\xa0\xbb 12\xa0\x80', '«\u00a0cœur\u00a0» 12\u00a0€'],
  ['brau\xf0s\xfapa', 'brauðsúpa'],
  ['CAF\xc9\xae', 'CAFÉ®'],
  ['CAF\xc9\x92s', 'CAFÉ’s'],
  ['Fu\xdf\x96Ball', 'Fuß–Ball'],
])('%j looks Western', async (bytes, text) => {
  expect(await brief(readLines(raw(bytes)))).toEqual([text]);
});

test.each(['Və', 'məktəb', '5 μm', 'ABș'])('%j is UTF-8 on its own', async (text) => {
  expect(await brief(readLines(utf8(text)))).toEqual([text]);
});

test('a stray byte in UTF-8 spoils its record only, even if it is the first high byte', async () => {
  const names = readCsv(fixture('odd/stray-byte.csv')).map((row) => row.name);
  expect(await brief(names)).toEqual(['invalid-bytes@2', 'Thé', 'invalid-bytes@4', 'Jam']);
});

test('Windows-1252 whose first accent happens to be valid UTF-8 is judged by the sample', async () => {
  const lines = readLines(raw('CAF\xc9\x85\nRos\xe9\nTh\xe9\n'));
  expect(await brief(lines)).toEqual(['CAFÉ…', 'Rosé', 'Thé']);
});

test.each([
  ['UTF-8', 'Th\xc3\xa9'],
  ['Cyrillic', '\xcf\xf0\xe8\xe2\xe5\xf2'],
])('later %s disproves Windows-1252, which is fatal', async (_, line) => {
  const all = await brief(readLines(raw(`Ros\xe9\n${FILLER}${line}\nmore\n`)));
  expect([all[0], ...all.slice(-2)]).toEqual([
    'Rosé',
    'plain text',
    'fatal unknown-encoding@10002',
  ]);
});

test('a U+FFFD that the file holds is text, and so is a later byte-order mark', async () => {
  expect(await brief(readLines(utf8('\ufeff\ufffd\n\ufeffa')))).toEqual(['\ufffd', '\ufeffa']);
});

test('encoding "utf-8" turns the guess off, and a byte-order mark overrides any', async () => {
  expect(await brief(readLines(raw('Ros\xe9'), { encoding: 'utf8' }))).toEqual(['invalid-bytes@1']);
  expect(await brief(readLines(utf8('\ufeffé'), { encoding: 'latin1' }))).toEqual(['é']);
});

test('in UTF-16 a byte of 10 or 13 ends no line, and half a character is a record error', async () => {
  const text = Buffer.from('\ufeff\u0a0d\u0d0a\u0100\u0a00\n\ud800\nb\n', 'utf16le');
  const expected = ['\u0a0d\u0d0a\u0100\u0a00', 'invalid-bytes@2', 'b', 'invalid-bytes@4'];
  for (const bytes of [text, Buffer.from(text).swap16()]) {
    expect(await brief(readLines(chunked(Buffer.concat([bytes, raw('x')]))))).toEqual(expected);
  }
});

test('UTF-32 is refused by name', async () => {
  expect((await firstError(readLines(raw('\xff\xfe\0\0a\0\0\0')))).message).toContain('UTF-32');
});

test('onDetect says what was given and what was guessed, and corrects itself', async () => {
  const detections = async (bytes: Buffer, encoding?: string) => {
    const heard: Detection['encoding'][] = [];
    await readLines(bytes, { encoding, onDetect: (found) => heard.push(found.encoding) }).count();
    return heard.map(({ value, origin }) => `${value} ${origin}`);
  };
  expect(await detections(utf8(`${FILLER}é`))).toEqual(['utf-8 guessed']);
  expect(await detections(raw('a\nRos\xe9\n'))).toEqual(['windows-1252 guessed']);
  expect(await detections(raw('a'), 'cp1251')).toEqual(['windows-1251 given']);
  expect(await detections(raw(`${FILLER}Ros\xe9`))).toEqual([
    'utf-8 guessed',
    'windows-1252 guessed',
  ]);
});
