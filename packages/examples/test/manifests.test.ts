import { expect, test } from 'vitest';
import { read } from './manual/pages.js';

const manifestOf = (folder: string) => JSON.parse(read(`${folder}/package.json`));

test.for([
  ['core', []],
  ['err', ['@seq/core']],
  ['io', ['@seq/core', '@seq/err']],
  ['db', ['@seq/core', '@seq/err']],
] as const)(
  '%s has the version of the toolkit, and requires it of its siblings',
  ([name, needs]) => {
    const { version } = manifestOf('.');
    const { version: own, peerDependencies = {} } = manifestOf(`packages/${name}`);
    const siblings = Object.entries(peerDependencies).filter(([peer]) => peer.startsWith('@seq/'));
    expect([own, siblings]).toEqual([version, needs.map((peer) => [peer, version])]);
  },
);
