import type { Position } from '@seq/core';
import {
  failureOf,
  flavorOf,
  type Halt,
  type Mark,
  type RejectsLog,
  type Scope,
} from '@seq/core/engine';
import { AsyncErrSeq } from '@seq/err';
import { printable } from '../errors/format-error.js';
import { cellEncoder } from '../formats/csv/write/cell-encoder.js';
import type { Destination } from '../platform/sink.js';
import { Outlet } from '../write/outlet.js';
import { InputGuard } from './input-guard.js';
import { issuesOf } from './issues.js';
import type { ReasonCounts } from './reason-counts.js';
import { BadRecords } from './bad-records.js';

export type Handler = (error: unknown, at: Position | undefined) => unknown;

type Failure = Halt | undefined;

/** A spreadsheet's cell holds no more than 32,767 characters, escapes included. */
const MAX_CELL = 4000;

/** The files of one import: its bad records, and the report on them. */
export class FileLog implements RejectsLog {
  readonly #records: BadRecords;
  readonly #report: Outlet | undefined;
  readonly #paths: readonly [records: string, report: string | undefined];
  readonly #counts: ReasonCounts;
  readonly #onReject: Handler | undefined;
  readonly #cell = cellEncoder({ delimiter: ',', escapeFormulas: true, nullAs: undefined });
  #guards: InputGuard[] = [];
  /** Writing the report has failed, and the import has been given that error already. */
  #unreported = false;
  #discarded = false;

  constructor(
    records: Destination,
    report: Destination | undefined,
    counts: ReasonCounts,
    onReject: Handler | undefined,
  ) {
    this.#records = new BadRecords(records);
    this.#report = report && new Outlet(report, 'source,line,column,reason\n');
    this.#paths = [records.name, report?.name];
    this.#counts = counts;
    this.#onReject = onReject;
  }

  open(scope: Scope): void {
    const paths = this.#paths.filter((path) => path !== undefined);
    this.#guards = paths.map((path) => new InputGuard('rejectsFile', path, scope));
  }

  async begin(first: Mark | undefined): Promise<Failure> {
    await Promise.all(this.#guards.map((guard) => guard.after(first)));
    return (await this.#refusal()) ?? this.#room();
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
      this.#report?.addCopy(`${cells.join()}\n`);
    }
    const onReject = this.#onReject;
    return onReject && failureOf(flavorOf(AsyncErrSeq.prototype), () => onReject(error, at));
  }

  async seal(): Promise<Failure> {
    return (
      (await this.#refusal()) ??
      (await this.#records.seal()) ??
      this.#ofReport(await this.#report?.sealed())
    );
  }

  claim(claimed: Set<string>): Failure {
    return this.#records.claim(claimed);
  }

  async commit(): Promise<Failure> {
    const [records, report] = [await this.#records.commit(), await this.#report?.commit()];
    const failure = records ?? report;
    const error = failure?.error as Error | undefined;
    if (error) error.message = `the rows were imported, but ${error.message}`;
    return failure;
  }

  async discard(): Promise<Failure> {
    this.#discarded = true;
    const records = await this.#records.discard();
    // If an output was refused for being an input, the old report is kept: it may explain the very
    // rejects that were to be imported.
    const drops = this.#unreported || (await this.#refusal());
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

  /** The error if one of the files is an input. */
  async #refusal(): Promise<Failure> {
    return (await Promise.all(this.#guards.map((guard) => guard.verdict))).find(Boolean);
  }
}
