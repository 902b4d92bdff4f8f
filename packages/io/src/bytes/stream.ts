import { AsyncSeq, type CloseOptions } from '@seq/core';
import {
  END,
  isEnd,
  isHalt,
  isMisuse,
  misuse,
  sourceOf,
  type Halt,
  type Scope,
} from '@seq/core/engine';
import { readFailure, sourceFailure } from '../errors/failure.js';
import {
  asBytes,
  CHUNK_BYTES,
  concat,
  type Bytes,
  type SourceInfo,
  type OnRead,
} from '../platform/bytes.js';
import { platform } from '../platform/index.js';

const LONE_SURROGATE = /\p{Surrogate}/u;
const NOT_UTF8 = Uint8Array.of(0xff);

/** A lone surrogate becomes a bad byte, and so a record error, where Node would write U+FFFD. */
function encode(text: string): Uint8Array {
  if (!LONE_SURROGATE.test(text)) return platform.encodeUtf8(text);
  const parts = text.split(LONE_SURROGATE).flatMap((part) => [NOT_UTF8, platform.encodeUtf8(part)]);
  return concat(parts.slice(1));
}

/** Node's file streams know their path. */
export function pathOfStream(stream: object): string | undefined {
  return 'path' in stream && typeof stream.path === 'string' ? stream.path : undefined;
}

/**
 * Whether an upload was cut off. busboy, the form parser of most servers, ends a file at its size
 * limit with no error, and only sets `truncated`.
 */
function isTruncated(stream: object): boolean {
  return 'truncated' in stream && stream.truncated === true;
}

function truncationOf(name: string): Halt {
  const reason =
    'the upload was cut off at the size limit: send a smaller file, or raise the limit';
  return sourceFailure('read-failed', name, reason);
}

export function streamBytes(
  scope: Scope,
  stream: AsyncIterable<unknown>,
  name: string,
  onRead: OnRead,
  options: CloseOptions,
): Bytes {
  const translate = ({ error }: Halt): Halt => readFailure(name, error);
  /**
   * The stream that is being read. It differs from `stream` if that is a sequence which opens
   * streams of its own.
   */
  let current: object = stream;
  let followsTruncated = false;
  const onStream = (next: object): void => {
    followsTruncated ||= next !== current && isTruncated(current);
    current = next;
  };
  const { next: pull } = sourceOf(AsyncSeq.from(stream, { onCloseError: options.onCloseError }))(
    scope.fork({ translate, onStream }),
  );
  const info: SourceInfo = {};
  let rest: Uint8Array = new Uint8Array(0);
  /** The first half of a surrogate pair that ended the last string. */
  let half = '';
  let ended = false;
  let position = 0;

  const fromText = (chunk: string): Uint8Array => {
    const text = half + chunk;
    half = !ended && (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800 ? text.slice(-1) : '';
    info.decoded = true;
    return encode(half ? text.slice(0, -1) : text);
  };

  const receive = (): Uint8Array | Halt => {
    if (ended) return END;
    let chunk;
    try {
      chunk = pull();
    } catch (cause) {
      if (isMisuse(cause)) throw cause;
      return readFailure(name, cause);
    }
    if (followsTruncated || (isEnd(chunk) && isTruncated(current))) return truncationOf(name);
    if (isHalt(chunk)) {
      ended = chunk.reason === 'end';
      return ended && half ? fromText('') : chunk;
    }
    if (typeof chunk === 'string') return fromText(chunk);
    return ArrayBuffer.isView(chunk) ? asBytes(chunk) : misuse(name, 'bytes or strings', chunk);
  };

  return {
    info,
    next() {
      while (!rest.length) {
        const received = receive();
        if (isHalt(received)) return received;
        rest = received;
      }
      const chunk = rest.subarray(0, CHUNK_BYTES);
      rest = rest.subarray(chunk.length);
      onRead((position += chunk.length), undefined);
      return chunk;
    },
    seek: () => false,
  };
}
