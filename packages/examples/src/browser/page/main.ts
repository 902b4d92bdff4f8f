// Reads a dropped CSV in the browser: progress, what was detected, the rows, and the bad lines.
import { formatError, issuesOf, readCsv, writeCsv } from '@seq/io';
import {
  byId,
  clear,
  offerDownload,
  showDetection,
  showProgress,
  showRow,
  showStatus,
} from './view.js';

const SHOWN_ROWS = 10;

interface BadLine {
  readonly line: number | undefined;
  readonly problem: string;
  readonly text: string;
}

async function reportOf(badLines: readonly BadLine[]): Promise<Blob> {
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  // A failure to write aborts the stream, and so rejects the blob.
  const [blob] = await Promise.all([
    new Response(readable).blob(),
    writeCsv(writable, badLines, { bom: true }),
  ]);
  return blob;
}

/** What is wrong, without the advice on options, which a visitor cannot follow. */
function problemOf(error: unknown): string {
  return issuesOf(error)
    .map(({ reason }) => reason)
    .join('; ');
}

function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

async function check(file: File, signal: AbortSignal): Promise<void> {
  clear();
  showStatus(`Reading ${file.name}…`);
  const badLines: BadLine[] = [];
  let shown = 0;
  const rows = await readCsv(file, {
    signal,
    renameDuplicates: true,
    onProgress: showProgress,
    onDetect: showDetection,
  })
    .skipErrors((error) => {
      const bad = { line: error.at.line, problem: problemOf(error), text: error.at.raw ?? '' };
      if (badLines.push(bad) <= SHOWN_ROWS) showRow('bad-lines', bad);
    })
    .tap((row) => {
      if (shown++ < SHOWN_ROWS) showRow('rows', row);
    })
    .count();

  const report = badLines.length ? await reportOf(badLines) : undefined;
  if (signal.aborted) return;
  if (report) offerDownload(`${file.name.replace(/(\.\w+)?(\.gz)?$/, '')}.bad-lines.csv`, report);
  if (rows.isErr()) {
    const { error } = rows;
    showStatus(formatError(problemOf(error), 'at' in error ? error.at : undefined), true);
  } else {
    showStatus(
      `${file.name}: ${counted(rows.value, 'row')}, ${counted(badLines.length, 'bad line')}`,
    );
  }
}

let current: AbortController | undefined;

/** A new file ends the reading of the last one. */
function start(file: File | undefined): void {
  if (!file) return;
  current?.abort();
  current = new AbortController();
  check(file, current.signal).catch((error: unknown) => showStatus(formatError(error), true));
}

const input = byId('file') as HTMLInputElement;
input.addEventListener('change', () => {
  start(input.files?.[0]);
  // So that the same file can be chosen again once it is mended.
  input.value = '';
});
document.addEventListener('dragover', (event) => {
  event.preventDefault();
  document.body.classList.add('dragging');
});
document.addEventListener('dragleave', () => document.body.classList.remove('dragging'));
document.addEventListener('drop', (event) => {
  event.preventDefault();
  document.body.classList.remove('dragging');
  start(event.dataTransfer?.files[0]);
});
