import { readdirSync } from 'node:fs';
import type { Workload } from '../workload.js';

const folder = new URL('../workloads/', import.meta.url);

export async function loadFile(file: string): Promise<Workload[]> {
  const module = (await import(new URL(file, folder).href)) as { default?: Workload | Workload[] };
  return [module.default ?? []].flat();
}

/** Every workload with its file, in the order of the report. */
export async function catalogue(): Promise<{ file: string; workload: Workload }[]> {
  const found = [];
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.js'))) {
    for (const workload of await loadFile(file)) found.push({ file, workload });
  }
  return found.sort((a, b) => a.workload.order - b.workload.order);
}
