/*
 * A world is one case of the contract: a short input with faults, and a log of all that happens.
 * The same case is played twice, by the real operator and by its model, and the logs must agree.
 */
import { AsyncSeq, Seq } from '@seq/core';
import { AsyncErrSeq, ErrSeq, fatal } from '@seq/err';
import { err, ok } from 'neverthrow';

export const TYPES = { Seq, AsyncSeq, ErrSeq, AsyncErrSeq } as Record<string, any>;
export const INPUTS: Record<string, number[]> = { main: [3, 1, 1, 4], other: [2, 5, 6] };

/** An error in the model. Any other element is a value. */
export class Bad {
  constructor(
    readonly kind: 'error' | 'fatal',
    readonly error: any,
  ) {}
}

export interface Fault {
  /** The name of an input, or `callback`. */
  where: string;
  at: number;
  what: 'error' | 'fatal' | 'throw' | 'wait';
}

export interface Case {
  faults: Fault[];
  /** The consumer leaves after this many elements. */
  leaveAfter?: number;
  /** The consumer goes on past record errors. */
  goesOn?: boolean;
  /** How the main input fails to close. */
  closing?: 'throw' | 'err';
}

export const turn = () => new Promise((resolve) => setImmediate(resolve));

export class World {
  /** Pulls, calls and outputs, in order. */
  readonly log: any[][] = [];
  /** Each opening and closing, in order. */
  readonly resources: string[] = [];
  readonly secondary: unknown[] = [];
  readonly options = { onCloseError: (error: unknown) => this.secondary.push(error) };
  readonly errors: boolean;
  readonly async: boolean;
  readonly Type: any;
  #calls = 0;

  constructor(
    type: string,
    readonly given: Case,
    readonly real: boolean,
  ) {
    this.errors = type.includes('Err');
    this.async = type.includes('Async');
    this.Type = TYPES[type];
  }

  #fault(where: string, at: number) {
    const what = this.given.faults.find((fault) => fault.where === where && fault.at === at)?.what;
    if (what === 'throw') throw `thrown by ${where}`;
    return what;
  }

  #bad(kind: 'error' | 'fatal', error: string) {
    if (!this.real) return new Bad(kind, error);
    return kind === 'fatal' ? fatal(error) : err(error);
  }

  #close(name: string) {
    this.resources.push(`close ${name}`);
    const how = this.real && name === 'main' && this.given.closing;
    if (how === 'throw') throw 'cannot close';
    return how ? err('cannot close') : undefined;
  }

  /** A bare iterator over an input. An error takes the place of a value, or comes last. */
  iterator(name: string, wrap = this.real && this.errors, waits = this.real): any {
    const values = INPUTS[name]!;
    let index = 0;
    const next = () => {
      const at = index++;
      this.log.push(['pull', name, at]);
      const what = this.#fault(name, at);
      if (what === 'error' || what === 'fatal') return { value: this.#bad(what, `${name} ${at}`) };
      const step = { done: at >= values.length, value: wrap ? ok(values[at]) : values[at] };
      return what === 'wait' && waits ? turn().then(() => step) : step;
    };
    return { next };
  }

  /** The input as a generator that holds a resource, for the sources. */
  generator(wrap?: boolean): any {
    const { resources, async } = this;
    const iterator = () => this.iterator('main', wrap);
    const close = () => this.#close('main');
    return async
      ? async function* () {
          resources.push('open main');
          try {
            yield* { [Symbol.asyncIterator]: iterator };
          } finally {
            close();
          }
        }
      : function* () {
          resources.push('open main');
          try {
            yield* { [Symbol.iterator]: iterator };
          } finally {
            close();
          }
        };
  }

  /** An input: a sequence of the type under test, or for the model a plain iterable. */
  input(name: string): any {
    if (!this.real) return { [Symbol.iterator]: () => this.iterator(name) };
    const release = () => this.#close(name);
    return this.Type.using(
      () => this.resources.push(`open ${name}`),
      () => this.iterator(name),
      this.async ? () => Promise.resolve().then(release) : release,
      this.options,
    );
  }

  #callback(fn: (...args: any[]) => any, arity: number, answer: (what: any, value: any) => any) {
    return (...all: any[]) => {
      const args = all.slice(0, arity);
      this.log.push(['call', ...structuredClone(args)]);
      const what = this.#fault('callback', this.#calls++);
      const result = answer(what, fn(...args));
      return what === 'wait' && this.real ? turn().then(() => result) : result;
    };
  }

  /** A callback whose answer is taken as it is. */
  fn(fn: (...args: any[]) => any, arity = 2) {
    return this.#callback(fn, arity, (_, value) => value);
  }

  /** A callback that, on the error types, answers with a `Result`. */
  result(fn: (...args: any[]) => any, arity = 2) {
    return this.#callback(fn, arity, (what, value) => {
      if (what === 'error' || what === 'fatal') return this.#bad(what, 'callback');
      return this.real && this.errors ? ok(value) : value;
    });
  }
}
