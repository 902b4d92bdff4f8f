import type { CloseOptions } from '@seq/core';
import { has, noop, refuse, type Scope } from '@seq/core/engine';
import { sourceFailure } from '../errors/failure.js';
import type { Bytes, OnRead } from '../platform/bytes.js';
import { memoryBytes } from './memory.js';
import { streamBytes } from './stream.js';

/** The `Response` of a `fetch`. */
export type ResponseLike = {
  readonly ok: boolean;
  readonly status: number;
  readonly statusText: string;
  readonly url: string;
  readonly headers: { get(name: string): string | null };
  readonly bodyUsed: boolean;
  readonly body: object | null;
};

export function isResponse(source: unknown): source is ResponseLike {
  return has(source, 'arrayBuffer') && 'status' in source && 'body' in source;
}

/** The URL without its query and credentials, which may be secret and would end up in logs. */
export function nameOfResponse({ url }: ResponseLike): string {
  return (/^(?:https?|file):[^?#]*/.exec(url)?.[0] ?? '<response>').replace(/\/\/[^/]*@/, '//');
}

/**
 * The body's length, or `NaN`. The `content-length` of a compressed body is no use, since `fetch`
 * inflates it.
 */
function lengthOf({ headers }: ResponseLike): number {
  return headers.get('content-encoding') ? NaN : Number(headers.get('content-length') ?? NaN);
}

function refusedBytes(
  scope: Scope,
  { status, statusText, body }: ResponseLike,
  name: string,
): Bytes {
  // An unread body would keep its connection.
  if (has(body, 'cancel')) scope.defer(() => Promise.resolve(body.cancel()).catch(noop));
  const reason = `the server answered ${`${status} ${statusText}`.trim()}: check the request`;
  const failure = sourceFailure('read-failed', name, reason, { status });
  return { info: {}, next: () => failure, seek: () => false };
}

export function responseBytes(
  scope: Scope,
  response: ResponseLike,
  name: string,
  onRead: OnRead,
  options: CloseOptions,
): Bytes {
  const { body } = response;
  if (!response.ok) return refusedBytes(scope, response, name);
  if (response.bodyUsed) {
    refuse(new TypeError(`${name}: the response has been read already: fetch it again`));
  }
  if (!body) return memoryBytes(scope, new Uint8Array(0), onRead);
  const length = lengthOf(response);
  // A browser hides the `content-encoding` of another origin. If more than `length` bytes come, the
  // body was compressed after all, and its total is unknown.
  const report: OnRead = (position) => onRead(position, position <= length ? length : undefined);
  return streamBytes(scope, body as AsyncIterable<unknown>, name, report, options);
}
