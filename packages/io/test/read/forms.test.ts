import { readdirSync, readFileSync } from 'node:fs';
import { readCsv, readJsonLines, readLines } from '@seq/io';
import { expect, test } from 'vitest';
import { brief, chunked, fixture } from './support.js';

const columns = {
  id: 'integer',
  product: 'string',
  orderDay: 'date',
  total: 'number?',
  paid: 'boolean',
} as const;

const ORDERS = [
  { id: 1, product: 'Thé “XL” Müsli', orderDay: '2024-01-31', total: 1234.5, paid: true },
  { id: 2, product: 'Tea, green', orderDay: '2024-03-04', total: null, paid: false },
  { id: 3, product: '€ Shop', orderDay: '2024-02-29', total: 1000, paid: true },
];

test.each(readdirSync(fixture('orders')))('%s gives the same typed rows', async (name) => {
  const path = fixture(`orders/${name}`);
  expect(await brief(readCsv(path, { columns }))).toStrictEqual(ORDERS);
  expect(await brief(readCsv(chunked(readFileSync(path)), { columns }))).toStrictEqual(ORDERS);
});

test.each(readdirSync(fixture('lines')))('%s gives the same lines and values', async (name) => {
  const path = fixture(`lines/${name}`);
  const values = [{ name: 'Thé' }, { name: '“5 €”' }, { name: 'Tea' }];
  expect(await brief(readLines(path))).toEqual(values.map((value) => JSON.stringify(value)));
  expect(await brief(readJsonLines(chunked(readFileSync(path))))).toEqual(values);
});
