import { expect, test, vi } from 'vitest';

test.each([1, 2, 5, 10, 11, 17, 200])(
  'the first table of a process and a later one give the same objects of %i keys',
  async (width) => {
    vi.resetModules();
    const { objectMaker } = await import('../../src/columns/objects.js');
    for (const first of ['__proto__', 'other', 'constructor', '__proto__']) {
      const keys = Array.from({ length: width }, (_, index) => (index ? `key "${index}"` : first));
      const make = objectMaker(keys, (index) => ({ index }));
      expect(Object.entries(make())).toEqual(keys.map((key, index) => [key, { index }]));
      expect(Object.getPrototypeOf(make())).toBe(Object.prototype);
      expect(make()).not.toBe(make());
    }
  },
);
