/*
 * A workload is a file in `workloads/` whose default export is a `Workload` or an array of them.
 * `docs/internals/benchmark.md` says how to run them.
 */

/** The timed part. It returns a small JSON value, on which all contenders must agree. */
export type Job = (() => unknown) & {
  /** Runs before each round, and is not timed. */
  readonly reset?: () => unknown;
  /** Gives the value to agree on in place of the job, after each round, and is not timed. */
  readonly answer?: () => unknown;
};

/** Runs in the contender's own process, and is not timed. Import a peer library here, lazily. */
export type Contender<Input> = (input: Input) => Job | Promise<Job>;

export interface Target {
  /** The contender that is judged. The default is `seq`. */
  readonly of?: string;
  /** Another contender, or `best peer`: the fastest of those named in `peers`. */
  readonly against: string;
  /** The greatest ratio allowed. Without it the ratio is only reported. */
  readonly atMost?: number;
}

export interface Context {
  /** A scratch folder that all workloads of a run share, and that is removed after it. */
  readonly dir: string;
  /** Runs `action` when this workload is over. */
  readonly defer: (action: () => unknown) => void;
}

export interface Workload<Input = unknown> {
  readonly id: string;
  readonly title: string;
  /** Its place in the report: chains from 10, files from 30, databases from 50, the rest from 70. */
  readonly order: number;
  /**
   * `time`, the default: the median of interleaved rounds, divided by `records`. Each contender
   * keeps one process. `memory`: the peak RSS of one run in a fresh process; answers may differ.
   */
  readonly measure?: 'time' | 'memory';
  readonly records?: number;
  /** The contenders do different work, such as a clean and a damaged file. */
  readonly answersDiffer?: boolean;
  /** The most rounds, for a slow workload. */
  readonly rounds?: number;
  /** The major version of Node for the contenders, if not the one that runs the benchmark. */
  readonly node?: number;
  /** Makes files or starts a server, in the main process. The result must be JSON. */
  prepare?(context: Context): Input | Promise<Input>;
  readonly contenders: Readonly<Record<string, Contender<Input>>>;
  readonly peers?: readonly string[];
  readonly targets: readonly Target[];
}

/** Checks a workload's types, and hides its input type. */
export function workload<Input = undefined>(definition: Workload<Input>): Workload {
  return definition as Workload;
}

/** The usual memory workload: ten times the input may raise the peak RSS by a quarter. */
export function flatMemory<Input = undefined>(
  about: Pick<Workload<Input>, 'id' | 'title' | 'order' | 'prepare'>,
  run: (input: Input, scale: 1 | 10) => unknown,
): Workload {
  return workload<Input>({
    ...about,
    measure: 'memory',
    contenders: { '1×': (input) => () => run(input, 1), '10×': (input) => () => run(input, 10) },
    targets: [{ of: '10×', against: '1×', atMost: 1.25 }],
  });
}
