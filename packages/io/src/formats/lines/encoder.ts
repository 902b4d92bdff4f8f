import { BOM, Refusal, typeOf, wellFormed, type Format } from '../../write/encoder.js';

export function linesFormat(lineEnd: string): Format {
  let first = true;
  const encode = (line: unknown): string | Refusal => {
    if (typeof line !== 'string') {
      return new Refusal(`expected a string, got ${typeOf(line)}; map it to text first`);
    }
    if (line.includes('\n') || line.includes('\r')) {
      return new Refusal('it has a line break; split it, or use writeJsonLines or writeCsv');
    }
    // A reader drops one byte-order mark, which must not be the line's own.
    const shield = first && line.startsWith(BOM) ? BOM : '';
    first = false;
    const checked = wellFormed(line);
    return checked === line ? shield + line + lineEnd : checked;
  };
  return { encode };
}
