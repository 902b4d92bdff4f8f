import { readCsv, type CsvDetection, type CsvOptions } from '@seq/io';
import { brief, firstError, utf8 } from '../../read/support.js';

export const rows = (text: string, options?: CsvOptions) => brief(readCsv(utf8(text), options));

export const arrays = (text: string, options?: CsvOptions) =>
  rows(text, { header: false, ...options });

export async function refusal(text: string, options?: CsvOptions): Promise<string> {
  return (await firstError(readCsv(utf8(text), options))).message;
}

/** All that `onDetect` hears. */
export async function detections(
  source: string | AsyncIterable<Uint8Array>,
  options?: CsvOptions,
): Promise<CsvDetection[]> {
  const heard: CsvDetection[] = [];
  const onDetect = (detection: CsvDetection) => void heard.push(detection);
  await brief(
    readCsv(typeof source === 'string' ? utf8(source) : source, { ...options, onDetect }),
  );
  return heard;
}

export const guessed = (value: unknown) => ({ value, origin: 'guessed' });
export const given = (value: unknown) => ({ value, origin: 'given' });
