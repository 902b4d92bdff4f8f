// Runs in a page, and posts the outcome to the server that served it.
import * as core from '@seq/core';
import * as err from '@seq/err';
import * as io from '@seq/io';
import * as neverthrow from 'neverthrow';
import { chains, webFiles } from './checks.mjs';

async function check() {
  try {
    new Function('');
  } catch {
    await chains(core, err, neverthrow);
    await webFiles(io);
    return 'works';
  }
  return 'the policy does not forbid eval';
}

await fetch('/', { method: 'POST', body: await check().catch(String) });
