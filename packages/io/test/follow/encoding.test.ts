import { expect, test } from 'vitest';
import { raw } from '../read/support.js';
import { append, follow, stoppedAfter, warnings, useLogFolder } from './support.js';

useLogFolder();

test.each(['caf\xc3...', '20 \xe2\x82', 'ok \xf0\x9f\x98...', '\xc2'])(
  'the cut character in %j spoils its own line only',
  async (cut) => {
    append('plain\n');
    const lines = follow();
    await lines.take(1);
    append(raw(`${cut}\nmore\n`));
    expect(await lines.take(2)).toEqual(['invalid-bytes', 'more']);
    append('señal\n');
    expect(await follow({ resumeFrom: lines.checkpoint }).take(1)).toEqual(['señal']);
    expect(await lines.take(1)).toEqual(['señal']);
  },
);

test.each(['SÃO PAULO', 'Âme', 'café'])('%j is still Windows-1252', async (line) => {
  append(raw(`${line}\n`));
  expect(await follow().take(1)).toEqual([line]);
});

test('a log that was taken for Windows-1252 goes on in UTF-8, also after a restart', async () => {
  const heard = warnings();
  append(raw('Ros\xe9\n'));
  const atAccent = await stoppedAfter(1);
  append('plain\nseñal\nañejo\n');
  expect(await follow(atAccent).take(3)).toEqual(['plain', 'señal', 'añejo']);
  expect(heard).toEqual([expect.stringMatching(/goes on in UTF-8/)]);
  expect(await follow(await stoppedAfter(2, atAccent)).take(1)).toEqual(['añejo']);
});
