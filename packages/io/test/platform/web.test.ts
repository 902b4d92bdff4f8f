// Inflating is tested in Chromium, with the examples: Node's DecompressionStream is not a browser's.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { platform as node } from '../../src/platform/node/index.js';
import { platform as web } from '../../src/platform/web/index.js';
import { messyFile, SEED } from '../read/arbitraries.js';

const runs = { seed: SEED, numRuns: 300 };

test.each(['isAscii', 'isUtf8', 'decodeLatin1', 'decodeUtf8', 'sha256'] as const)(
  '%s of bytes is the same as in Node',
  (name) => {
    const bytes = fc.oneof(messyFile, fc.uint8Array({ maxLength: 200, size: 'max' }));
    fc.assert(
      fc.property(bytes, (data) => web[name](data) === node[name](data)),
      runs,
    );
  },
);

test('text is encoded, measured and hashed as in Node', () => {
  const text = fc.string({
    unit: fc.constantFrom('a', 'é', '中', '😀', '\ud800', '\ufeff'),
    maxLength: 80,
    size: 'max',
  });
  const property = fc.property(text, (data) => {
    expect([...web.encodeUtf8(data)]).toEqual([...node.encodeUtf8(data)]);
    expect([web.utf8Length(data), web.sha256(data)]).toEqual([
      node.utf8Length(data),
      node.sha256(data),
    ]);
  });
  fc.assert(property, runs);
});
