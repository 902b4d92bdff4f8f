import { linkSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { rejectsFile } from '@seq/io';
import { expect, test } from 'vitest';
import { useFolder } from '../write/support.js';

const { path } = useFolder();

test.each<[string, () => string | URL]>([
  ['a relative path', () => relative('.', path('bad.csv'))],
  ['a path with a dot', () => `${path('')}/./bad.csv`],
  ['a URL', () => pathToFileURL(`${relative('.', path('bad.csv'))}`)],
  ['a link to the file to come', () => (symlinkSync('bad.csv', path('link')), path('link'))],
  ['a link to its folder', () => (symlinkSync('.', path('here')), path('here/bad.csv'))],
  [
    'a hard link',
    () => {
      writeFileSync(path('bad.csv'), '');
      linkSync(path('bad.csv'), path('link'));
      return path('link');
    },
  ],
])('the report may not be the rejects under %s', (_, spelling) => {
  const report = spelling();
  expect(() => rejectsFile(path('bad.csv'), { report })).toThrow('it would replace the rejects');
});

test('the report may have the same name in another folder', () => {
  mkdirSync(path('reports'));
  expect(rejectsFile(path('bad.csv'), { report: path('reports/bad.csv') }).counts).toEqual([]);
});
