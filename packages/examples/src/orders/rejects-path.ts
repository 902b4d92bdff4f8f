import { randomBytes } from 'node:crypto';
import { accessSync, constants, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';

function canWriteBeside(file: string): boolean {
  try {
    accessSync(dirname(file), constants.W_OK);
    return statSync(file).isFile() && !file.startsWith('/dev/');
  } catch {
    return false;
  }
}

/** `orders.csv.gz` gives `orders.rejects.csv`: beside it if possible, else in the temporary folder. */
export function rejectsPathFor(file: string, bundled: boolean): string {
  const name = basename(file)
    .replace(/\.gz$/i, '')
    .replace(/(\.[^.]+)?$/, '.rejects$1');
  if (!bundled && canWriteBeside(file)) return join(dirname(file), name);
  return join(tmpdir(), `${randomBytes(4).toString('hex')}-${name}`);
}
