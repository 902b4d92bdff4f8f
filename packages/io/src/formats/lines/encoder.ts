import { typeOf } from '@seq/core/engine';
import { BOM, Unwritable, wellFormed, type Encoder } from '../../write/encoder.js';

export function linesEncoder(lineEnd: string): Encoder {
  let first = true;
  const encode = (line: unknown): string | Unwritable => {
    if (typeof line !== 'string') {
      return new Unwritable(`expected a string, got ${typeOf(line)}; map it to text first`);
    }
    if (line.includes('\n') || line.includes('\r')) {
      return new Unwritable('it has a line break; split it, or use writeJsonLines or writeCsv');
    }
    // A reader drops a byte-order mark at the start of a file. If the first line starts with that
    // character, another is written for the reader to drop.
    const shield = first && line.startsWith(BOM) ? BOM : '';
    first = false;
    const checked = wellFormed(line);
    return checked === line ? shield + line + lineEnd : checked;
  };
  return { encode };
}
