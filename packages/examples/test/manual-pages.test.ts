import { AsyncSeq, Seq } from '@seq/core';
import { AsyncErrSeq, ErrSeq } from '@seq/err';
import { expect, test } from 'vitest';
import { brokenLinks, missingPaths, PAGES, read } from './manual/pages.js';

test('the page of operators names them all', () => {
  const page = read('docs/reference/operators.md');
  const owners: object[] = [Seq, AsyncSeq, ErrSeq, AsyncErrSeq];
  for (const { prototype } of [Seq, AsyncSeq, ErrSeq, AsyncErrSeq]) {
    for (let at = prototype; at !== Object.prototype; at = Object.getPrototypeOf(at))
      owners.push(at);
  }
  const names = new Set(owners.flatMap((owner) => Object.getOwnPropertyNames(owner)));
  const unlisted = [...names].filter((name) => !page.includes(`\`${name}(`));
  expect(unlisted).toEqual(['length', 'name', 'prototype', 'constructor']);
});

test('every link leads to a file, and every anchor to a heading', () => {
  expect(PAGES.flatMap((page) => brokenLinks(page).map((link) => `${page}: ${link}`))).toEqual([]);
});

test('the index lists every other page', () => {
  const list = read('docs/README.md').split('## All pages')[1]!;
  const pages = PAGES.filter((page) => page.startsWith('docs/')).map((page) => page.slice(5));
  expect(pages.filter((page) => !list.includes(`(${page})`))).toEqual(['README.md']);
});

test('a link to a missing file or heading is found', () => {
  const text = '[a](rules.md#the-rules) [b](rules.md#none) [c](none.md) [d](#none)';
  expect(brokenLinks('docs/README.md', text)).toEqual(['rules.md#none', 'none.md', '#none']);
});

test('every file and folder that the pages for maintainers name exists', () => {
  const pages = PAGES.filter((page) => /^(CONTRIBUTING|docs\/internals)/.test(page));
  const missing = pages.flatMap((page) =>
    missingPaths(read(page)).map((path) => `${page}: ${path}`),
  );
  expect(missing).toEqual([]);
});

test('a missing file or folder is found', () => {
  const text = '`engine/scope.ts`, `engine/none.ts`, `cope.ts`, `formats/`, `none/` and `a.b`';
  expect(missingPaths(text)).toEqual(['engine/none.ts', 'cope.ts', 'none/']);
});
