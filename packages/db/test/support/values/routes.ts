import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readCsv, readJsonLines, writeCsv, writeJsonLines } from '@seq/io';
import { onTestFinished, vi } from 'vitest';

/** West and east of Greenwich. Santiago's clocks change at midnight, so one of its days has none. */
export const ZONES = ['UTC', 'Europe/Berlin', 'America/Santiago'];

export function inZone(zone: string) {
  vi.stubEnv('TZ', zone);
  onTestFinished(() => void vi.unstubAllEnvs());
}

export function scratchFile(name: string) {
  const folder = mkdtempSync(join(tmpdir(), 'seq-values-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, name);
}

/** The ways from the rows of a query to the input of an import. */
export const ROUTES: Record<string, (rows: any) => Promise<unknown>> = {
  'a direct copy': async (rows) => rows,
  async 'JSON Lines'(rows) {
    const path = scratchFile('rows.jsonl');
    (await writeJsonLines(path, rows)).mapErr((error) => {
      throw error;
    });
    return readJsonLines(path);
  },
  async CSV(rows) {
    const path = scratchFile('rows.csv');
    (await writeCsv(path, rows, { nullAs: '\\N', escapeFormulas: false })).mapErr((error) => {
      throw error;
    });
    return readCsv(path, { nulls: ['\\N'] });
  },
};
