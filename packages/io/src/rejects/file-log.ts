import type { Position } from '@seq/core';
import {
  flavorOf,
  halt,
  isHalt,
  settle,
  type Halt,
  type Mark,
  type RejectsLog,
} from '@seq/core/engine';
import { AsyncErrSeq } from '@seq/err';
import { fieldsOf, printable } from '../format-error.js';
import { cellEncoder } from '../formats/csv/cell-encoder.js';
import type { Destination } from '../platform/sink.js';
import { Outlet } from '../write/outlet.js';
import { issuesOf } from './issues.js';
import type { ReasonCounts } from './reason-counts.js';
import { overwritesInput, pathOf, RecordFile } from './record-file.js';

export type Handler = (error: unknown, at: Position | undefined) => unknown;

type Failure = Halt | undefined;

/** A spreadsheet's cell holds no more than 32,767 characters, escapes included. */
const MAX_CELL = 4000;

/** The files of one import: its bad records, and the report on them. */
export class FileLog implements RejectsLog {
  readonly #records: RecordFile;
  readonly #report: Outlet | undefined;
  readonly #paths: readonly [records: string, report: string | undefined];
  readonly #counts: ReasonCounts;
  readonly #onReject: Handler | undefined;
  readonly #cell = cellEncoder({ delimiter: ',', escapeFormulas: true, nullAs: undefined });
  #input: string | undefined;
  /** The report has failed, or the import was refused before it began. */
  #unreported = false;
  #discarded = false;

  constructor(
    records: Destination,
    report: Destination | undefined,
    counts: ReasonCounts,
    onReject: Handler | undefined,
  ) {
    this.#records = new RecordFile(records);
    this.#report = report && new Outlet(report, 'source,line,column,reason\n');
    this.#paths = [records.name, report?.name];
    this.#counts = counts;
    this.#onReject = onReject;
  }

  async begin(first: Mark | undefined): Promise<Failure> {
    this.#input = pathOf(first);
    const [records] = this.#paths;
    const refusal =
      (await overwritesInput('rejectsFile', this.#input, records)) ??
      (await this.#reportOverwrites(this.#input));
    // The old report explains the very rejects that the user is trying to import.
    return this.#ofReport(refusal) ?? this.#room();
  }

  async add(error: unknown, mark: Mark | undefined): Promise<Failure> {
    const failure = await this.#room();
    if (failure || this.#discarded) return failure;
    const at = mark?.position();
    this.#records.add(error, mark);
    this.#counts.add(error);
    for (const { source = '', line = '', column = '', reason } of this.#report
      ? issuesOf(error, at)
      : []) {
      const cells = [source, String(line), column, reason].map(
        (text) => this.#cell(printable(text, MAX_CELL)) as string,
      );
      this.#report?.add(`${cells.join()}\n`);
    }
    const onReject = this.#onReject;
    if (!onReject) return undefined;
    const answer = await settle(() => onReject(error, at));
    const opened = isHalt(answer) ? answer : flavorOf(AsyncErrSeq.prototype).read?.(answer);
    if (!isHalt(opened)) return undefined;
    return opened === answer ? opened : halt('fatal', opened.error);
  }

  async seal(): Promise<Failure> {
    return (await this.#records.seal()) ?? this.#ofReport(await this.#report?.sealed());
  }

  async commit(): Promise<Failure> {
    const [records, report] = [await this.#records.commit(), await this.#report?.commit()];
    const failure = records ?? report;
    const error = failure?.error as Error | undefined;
    if (error) error.message = `the rows were imported, but ${error.message}`;
    return failure;
  }

  async discard(error: unknown): Promise<Failure> {
    this.#discarded = true;
    const records = await this.#records.discard();
    // An input that has failed before its first record is known only by its error.
    const { source } = fieldsOf(error);
    const input = this.#input ?? (typeof source === 'string' ? source : undefined);
    const drops = this.#unreported || (await this.#reportOverwrites(input));
    if (!drops) await this.#report?.sealed();
    const report = await (drops ? this.#report?.discard() : this.#report?.commit());
    return records ?? report;
  }

  async #room(): Promise<Failure> {
    return (await this.#records.outlet.ready()) ?? this.#ofReport(await this.#report?.ready());
  }

  #ofReport(failure: Failure): Failure {
    this.#unreported ||= !!failure;
    return failure;
  }

  #reportOverwrites(input: string | undefined): Promise<Failure> | undefined {
    const [, report] = this.#paths;
    return report === undefined ? report : overwritesInput('rejectsFile report', input, report);
  }
}
