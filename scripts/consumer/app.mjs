// An app for a bundler to build for production. It uses every export, so that none is shaken out.
import * as core from '@seq/core';
import * as err from '@seq/err';
import * as io from '@seq/io';
import * as neverthrow from 'neverthrow';
import { z } from 'zod';
import { chains, schemaRows, webFiles } from './checks.mjs';

globalThis.toolkit = { core, err, io };

async function check() {
  await chains(core, err, neverthrow);
  await webFiles(io);
  await schemaRows(io, z);
  return 'works';
}

// Node would not wait for the timer of `AbortSignal.timeout`.
const alive = setInterval(() => {}, 1000);
check()
  .then(console.log, console.log)
  .finally(() => clearInterval(alive));
