import { AsyncSeq, Seq } from '@seq/core';
import { AsyncErrSeq, ErrSeq } from '@seq/err';
import { expect, test } from 'vitest';
import { brokenLinks, PAGES, read } from './manual/pages.js';

test('the page of operators names them all', () => {
  const page = read('docs/operators.md');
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

test("the README's table lists every page", () => {
  const table = read('README.md').split('## Manual')[1]!;
  const unlisted = PAGES.filter((page) => page.startsWith('docs') && !table.includes(`(${page})`));
  expect(unlisted).toEqual([]);
});

test('a link to a missing file or heading is found', () => {
  const text = '[a](rules.md#the-rules) [b](rules.md#none) [c](none.md) [d](#none)';
  expect(brokenLinks('docs/errors.md', text)).toEqual(['rules.md#none', 'none.md', '#none']);
});
