// Runs in a page, and posts the outcome to the server that served it.
import * as core from '@seq/core';
import * as err from '@seq/err';
import * as neverthrow from 'neverthrow';
import { chains } from './checks.mjs';

async function check() {
  try {
    new Function('');
  } catch {
    await chains(core, err, neverthrow);
    return 'works';
  }
  return 'the policy does not forbid eval';
}

await fetch('/', { method: 'POST', body: await check().catch(String) });
