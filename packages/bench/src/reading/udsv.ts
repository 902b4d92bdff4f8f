import { createReadStream } from 'node:fs';
import type { Reader } from './contender.js';

type Row = Record<string, unknown>;

export async function udsv(typed: boolean): Promise<Reader<Row>> {
  const { inferSchema, initParser } = await import('udsv');
  return async (path, weigh) => {
    let sum = 0;
    let parser: ReturnType<typeof initParser> | undefined;
    const each = (row: Row): boolean => ((sum += weigh(row)), true);
    for await (const chunk of createReadStream(path, 'utf8') as AsyncIterable<string>) {
      if (!parser) {
        const schema = inferSchema(chunk);
        // The others leave a date as text, so uDSV is spared making a `Date`.
        for (const column of schema.cols) if ((column.type as string) === 'd') column.type = 's';
        parser = initParser(schema);
      }
      parser.chunk<Row>(chunk, typed ? parser.typedObjs : (parser.stringObjs as never), each);
    }
    parser?.end();
    return sum;
  };
}
