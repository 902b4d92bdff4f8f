/* Random async chains with faults. There is no model of their values: only the rules are checked. */
import { getEventListeners } from 'node:events';
import { Readable } from 'node:stream';
import { AsyncErrSeq, fatal } from '@seq/err';
import fc from 'fast-check';
import { err, ok } from 'neverthrow';
import { expect, test, vi } from 'vitest';
import { turn } from '../support.js';

const FAULTS = ['error', 'fatal', 'throw', 'abort', 'close'] as const;
type Fault = { kind: (typeof FAULTS)[number]; at: number };

/** What one run opens, calls and suffers. A fault strikes at the `at`th chance that it gets. */
class World {
  readonly controller = new AbortController();
  readonly resources: { closed: number }[] = [];
  readonly streams: Readable[] = [];
  readonly struck = new Set<string>();
  readonly reported: unknown[] = [];
  running = 0;
  calls = 0;
  #ticks = 0;
  #closings = 0;

  constructor(
    readonly faults: Fault[],
    readonly delays: number[],
  ) {}

  /** Takes no time, a microtask or a turn, and rejects as `fetch` does if the signal aborts. */
  async pause(signal?: AbortSignal) {
    const delay = this.delays[this.#ticks++ % this.delays.length]!;
    for (let left = delay; left > 0; left--) await (delay > 1 ? turn() : undefined);
    signal?.throwIfAborted();
  }

  /** The body of a callback, which gives `Ok` of the value unless a fault strikes. */
  async call(value: unknown, signal?: AbortSignal) {
    const at = this.calls++;
    const kind = this.faults.find((fault) => fault.at === at && fault.kind !== 'close')?.kind;
    this.running++;
    try {
      await this.pause(signal);
      if (kind) this.struck.add(kind);
      if (kind === 'throw') throw 'throw';
      if (kind === 'abort') this.controller.abort();
      return kind === 'error' ? err(kind) : kind === 'fatal' ? fatal(kind) : ok(value);
    } finally {
      this.running--;
    }
  }

  source(count: number): any {
    const acquire = async (signal: AbortSignal) => {
      await this.pause(signal);
      return this.resources[this.resources.push({ closed: 0 }) - 1]!;
    };
    const release = async (resource: { closed: number }) => {
      const at = this.#closings++;
      await this.pause();
      resource.closed++;
      if (!this.faults.some((fault) => fault.kind === 'close' && fault.at % 4 === at)) return ok();
      this.struck.add('close');
      return err('close');
    };
    const values = AsyncErrSeq.of(...Array(count).keys()).andThen((n, _, signal) =>
      this.call(n, signal),
    );
    const onCloseError = (error: unknown) => void this.reported.push(error);
    return AsyncErrSeq.using(acquire, () => values, release, { onCloseError });
  }

  async stream(signal: AbortSignal) {
    await this.pause();
    return this.streams[this.streams.push(Readable.from([1, 2], { signal })) - 1];
  }
}

type Step = (sequence: any, world: World, options: object) => any;

const working = (world: World) => (value: unknown, _: number, signal: AbortSignal) =>
  world.call(value, signal);

const STEPS: Record<string, Step> = {
  andThen: (s, w, o) => s.andThen(working(w), o),
  filter: (s, w, o) =>
    s.filter((_: unknown, n: number, signal: AbortSignal) => w.call(n % 3 < 2, signal), o),
  tap: (s, w) => s.tap(() => w.call(0)),
  flatMap: (s, w, o) =>
    s.flatMap((_: unknown, _n: number, signal: AbortSignal) => w.source(2).withSignal(signal), o),
  streams: (s, w, o) =>
    s.flatMap((_: unknown, _n: number, signal: AbortSignal) => w.stream(signal), o),
  concat: (s, w) => s.concat(w.source(2)),
  merge: (s, w) => AsyncErrSeq.merge(s, w.source(3)),
  zip: (s, w) => s.zip(w.source(5)),
  take: (s) => s.take(3),
  drop: (s) => s.drop(1),
  chunk: (s) => s.chunk(2),
  reversed: (s) => s.reversed(),
  prefetch: (s) => s.prefetch(2),
  timeout: (s) => s.timeout(3_600_000),
  withSignal: (s, w) => s.withSignal(w.controller.signal),
  mapErr: (s, w) => s.mapErr((error: unknown) => w.pause().then(() => error)),
  skipErrors: (s) => s.skipErrors(),
  catchFatal: (s, w) => s.catchFatal(() => w.source(1)),
};

const TERMINALS: Record<string, Step> = {
  count: (s) => s.count(),
  first: (s) => s.first(),
  forEach: (s, w, o) => s.forEach(working(w), o),
  async loop(s) {
    for await (const result of s) if (result.isErr()) return result;
    return ok();
  },
  async break(s) {
    for await (const result of s) return result;
    return ok();
  },
};

const oneOf = (table: object) =>
  fc.record({
    name: fc.constantFrom(...Object.keys(table)),
    options: fc.record({ concurrency: fc.constantFrom(1, 3), ordered: fc.boolean() }),
  });

const cases = fc.record({
  steps: fc.array(oneOf(STEPS), { minLength: 3, maxLength: 6 }),
  terminal: oneOf(TERMINALS),
  faults: fc.array(fc.record({ kind: fc.constantFrom(...FAULTS), at: fc.nat(12) }), {
    maxLength: 2,
  }),
  delays: fc.array(fc.nat(3), { minLength: 1, maxLength: 7 }),
});

/** After these, a fault may rightly never reach the terminal. */
const LEAVES_EARLY = ['take', 'zip', 'first', 'break'];

test('random chains of async steps keep the rules', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const property = fc.asyncProperty(cases, async ({ steps, terminal, faults, delays }) => {
    warn.mockClear();
    const world = new World(faults, delays);
    const names = [...steps, terminal].map(({ name }) => name);
    const uses = (...some: string[]) => some.some((name) => names.includes(name));
    const chain = steps.reduce(
      (s, { name, options }) => STEPS[name]!(s, world, options),
      world.source(4),
    );
    expect([world.calls, world.resources], 'nothing happens before the run').toEqual([0, []]);

    const failure = await Promise.resolve(
      TERMINALS[terminal.name]!(chain, world, terminal.options),
    ).then(
      (result) => (result.isErr() ? result.error : undefined),
      (thrown) => thrown,
    );
    const { struck, resources, streams } = world;
    const abandoned = struck.has('abort') && uses('withSignal');

    const cause = failure?.kind === 'aborted' && abandoned ? 'abort' : failure;
    if (failure !== undefined) expect([...struck], 'a failure has a cause').toContain(cause);
    else if (!uses(...LEAVES_EARLY, 'catchFatal')) {
      const lost = ['fatal', 'throw', 'close', ...(uses('skipErrors') ? [] : ['error'])];
      expect(
        lost.filter((kind) => struck.has(kind)),
        'no error is lost',
      ).toEqual([]);
    }

    const { calls } = world;
    if (abandoned) for (let n = 0; n < 10; n++) await turn();
    expect(world.running, 'callbacks are waited for').toBe(0);
    expect(
      resources.filter(({ closed }) => closed !== 1),
      'all is closed once',
    ).toEqual([]);
    expect(
      streams.filter((stream) => !stream.destroyed),
      'streams are closed',
    ).toHaveLength(0);
    expect(getEventListeners(world.controller.signal, 'abort')).toEqual([]);
    await turn();
    expect(world.calls, 'nothing starts after the end').toBe(calls);
    expect(world.reported.filter((error) => error !== 'close')).toEqual([]);
    expect(warn).not.toHaveBeenCalled();
  });
  await fc.assert(property, { seed: 12, numRuns: 1000 });
});
