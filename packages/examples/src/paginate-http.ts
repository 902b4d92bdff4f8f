// Reads every page of an HTTP API that fails now and then. It starts that API itself.
import { AsyncErrSeq, type Page } from '@seq/err';
import { err, ok, type Result } from 'neverthrow';
import { fail, usage } from './fail.js';
import { startFlakyApi } from './http/flaky-api.js';

type Items = Page<{ id: number }, number>;

interface HttpError {
  readonly message: string;
  /** Whether the same request may succeed later. */
  readonly passing: boolean;
}

const [attempts = 5, start = 0] = process.argv.slice(2).map(Number);
if (!Number.isInteger(attempts) || attempts < 1 || !Number.isInteger(start)) {
  usage('usage: paginate-http [ATTEMPTS] [AFTER_ID]');
}
const api = await startFlakyApi();

async function fetchPage(after: number, signal: AbortSignal): Promise<Result<Items, HttpError>> {
  const failure = (what: string, passing: boolean): Result<never, HttpError> =>
    err({ message: `the page after ${after}: ${what}`, passing });
  try {
    const response = await fetch(`${api.url}?after=${after}`, { signal });
    const { status } = response;
    if (response.ok) return ok((await response.json()) as Items);
    await response.body?.cancel();
    return failure(`status ${status}`, status === 429 || status >= 500);
  } catch {
    return failure('the connection was lost', true);
  }
}

function worthRetrying(error: HttpError, attempt: number): boolean {
  console.warn(`attempt ${attempt}: ${error.message}`);
  return error.passing;
}

// A page that keeps failing is a fatal error, so a part of the list never passes for all of it.
await AsyncErrSeq.paginate(start, fetchPage, {
  retry: { attempts, delayMs: 20, when: worthRetrying },
})
  .timeout(30_000)
  .map((item) => item.id)
  .collect()
  .match((ids) => console.log(`${ids.length} items: ${ids.join(' ')}`), fail);
api.stop();
