import { readCsv, type CsvDetection } from '@seq/io';
import { ok } from 'neverthrow';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { utf8 } from '../read/support.js';

async function read(text: string, schema: z.ZodType, options?: object) {
  const warn = vi.spyOn(console, 'warn').mockReturnValue().mockClear();
  onTestFinished(() => warn.mockRestore());
  const heard: CsvDetection[] = [];
  const onDetect = (detection: CsvDetection) => heard.push(detection);
  const result = await readCsv(utf8(text), { schema, onDetect, ...options }).collect();
  return { result, warnings: warn.mock.calls.map(String), detection: heard[0] };
}

const id = z.int();
const text = z.string().nullable();

describe('a header with punctuation', () => {
  test('matches a field without it', async () => {
    const schema = z.object({
      id,
      email: text,
      qty: z.int().default(1),
      isActive: z.boolean().default(true),
    });
    const { result, warnings } = await read('ID,E-mail,Qty.,is-active\n1,a@b,5,no\n', schema);
    expect(result).toEqual(ok([{ id: 1, email: 'a@b', qty: 5, isActive: false }]));
    expect(warnings).toEqual([]);
  });

  test('does not hide that the file has single quotes', async () => {
    const { result } = await read("'name'\n'Ann'\n", z.object({ name: text }));
    expect(result).toEqual(ok([{ name: 'Ann' }]));
  });

  test.each([
    'Name:,Stock list\nName,Qty\nAnn,1\n',
    '# name\nname\nAnn\n',
    '--- name ---\nname\nAnn\n',
  ])('does not make a header of the title in %j', async (csv) => {
    expect((await read(csv, z.object({ name: z.string() }))).result).toEqual(ok([{ name: 'Ann' }]));
  });

  test.each<[string, string, object, object]>([
    ['beside a plain match', 'id,E-mail,Email\n1,a,b\n', { email: text }, { email: 'b' }],
    ['beside another such', 'id,E-mail,E.mail\n1,a,b\n', { email: text }, { email: null }],
    [
      "that is another field's",
      'id,a-b\n1,x\n',
      { ab: text, 'a-b': text },
      { ab: null, 'a-b': 'x' },
    ],
    ['that two fields want', 'id,a-b\n1,x\n', { ab: text, 'a.b': text }, { ab: null, 'a.b': null }],
    ['and nothing else', 'id,#\n1,x\n', { '%': text }, { '%': null }],
  ])('is not taken %s', async (_, csv, fields, row) => {
    expect((await read(csv, z.object({ id, ...fields }))).result).toEqual(ok([{ id: 1, ...row }]));
  });
});

describe('a field without a column', () => {
  const csv = 'id,Debit (EUR)\n1,5\n2,6\n';
  const schema = z.object({ id, debit: z.number().nullable() });

  test('gets one warning if it is nullable, and is reported', async () => {
    const { warnings, detection } = await read(csv, schema);
    expect(warnings).toEqual([expect.stringMatching(/"debit".*"Debit \(EUR\)".*`from`/)]);
    expect(detection).toMatchObject({ absent: ['debit'], unused: ['Debit (EUR)'] });
    expect((await read('id\n1\n', schema)).warnings).toHaveLength(1);
  });

  test.each([
    ['debit', 'Debit (EUR)', 1],
    ['quantity', 'Qty', 1],
    ['email', 'Emial', 1],
    ['no', 'Order No', 1],
    ['no', 'Note', 0],
    ['email', 'Phone', 0],
    ['name', 'Date', 0],
  ])('that is optional: %s beside %j gives %i warnings', async (key, header, count) => {
    const optional = z.object({ id, [key]: z.string().optional() });
    expect((await read(`id,${header}\n1,x\n`, optional)).warnings).toHaveLength(count);
  });

  test.each([z.number().nullable(), z.number().optional(), z.number().default(0)])(
    'is fatal with requireColumns',
    async (debit) => {
      const { result } = await read(csv, z.object({ id, debit }), { requireColumns: true });
      expect(result._unsafeUnwrapErr()).toMatchObject({
        kind: 'missing-columns',
        missing: ['debit'],
      });
    },
  );

  test.each([false, true])(
    'is expected with ifAbsent (requireColumns: %s)',
    async (requireColumns) => {
      const options = { requireColumns, columns: { debit: { ifAbsent: null } } };
      const { result, warnings } = await read('id\n1\n', schema, options);
      expect([result, warnings]).toEqual([ok([{ id: 1, debit: null }]), []]);
    },
  );
});

test.each([z.looseObject({ id }), z.object({ id }).catchall(z.string())])(
  'a schema that takes any key warns of the columns that are dropped',
  async (schema) => {
    const { result, warnings } = await read('id,note\n1,x\n', schema);
    expect([result, warnings]).toEqual([ok([{ id: 1 }]), [expect.stringContaining('"note"')]]);
    expect((await read('id\n1\n', schema)).warnings).toEqual([]);
    expect((await read('id,note\n1,x\n', z.object({ id }))).warnings).toEqual([]);
  },
);
