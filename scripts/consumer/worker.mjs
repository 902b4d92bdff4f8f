// A Cloudflare Worker. Its requests share one rate limit.
import * as core from '@seq/core';
import * as err from '@seq/err';
import * as io from '@seq/io';
import * as neverthrow from 'neverthrow';
import { z } from 'zod';
import { chains, schemaRows, webFiles } from './checks.mjs';

const rate = core.rateLimit({ limit: 1, perMs: 200 });
const ratedCalls = () =>
  err.AsyncErrSeq.of(1, 2, 3).andThen(neverthrow.ok, { rate, concurrency: 3 }).count();

const ROUTES = {
  async '/checks'() {
    await chains(core, err, neverthrow);
    await webFiles(io);
    await schemaRows(io, z);
  },
  /** Answers while two calls wait for their turn. workerd then drops their timers. */
  async '/abandon'() {
    void ratedCalls();
    await new Promise((resolve) => setTimeout(resolve, 20));
  },
  async '/rated'() {
    if ((await ratedCalls()).value !== 3) throw new Error('the rated calls were not all made');
  },
};

export default {
  async fetch({ url }) {
    const outcome = await ROUTES[new URL(url).pathname]().then(() => 'works', String);
    return new Response(outcome);
  },
};
