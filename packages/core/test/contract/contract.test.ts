import { isDeepStrictEqual } from 'node:util';
import { isFatal } from '@seq/err';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { TABLE, type Row } from './table.js';
import { Bad, INPUTS, turn, TYPES, World, type Case, type Fault } from './world.js';

/** `toEqual`, after a stricter and much cheaper test. Nearly all of this file's checks are these. */
function expectEqual(actual: unknown, expected: unknown, label: string) {
  if (!isDeepStrictEqual(actual, expected)) expect(actual, label).toEqual(expected);
}

/** A library error without its prose, which the model does not spell out. */
function bare(error: any) {
  if (!(error instanceof Error) || !('kind' in error)) return error;
  return Object.fromEntries(Object.entries(error).filter(([key]) => key !== 'message'));
}

function fromResult(result: any, marks: boolean) {
  if (result.isOk()) return ['value', result.value];
  return [marks && !isFatal(result) ? 'error' : 'failed', bare(result.error)];
}

async function consume(row: Row, w: World) {
  const { leaveAfter = Infinity, goesOn } = w.given;
  let made = row.run(w.input('main'), w);
  if (row.terminal) {
    const outcome = await made;
    return w.log.push(w.errors ? fromResult(outcome, false) : ['value', outcome]);
  }
  expectEqual(w.log, [], 'building a chain calls nothing');
  const results = w.errors && (!row.plain || row.name === 'pull');
  if (goesOn) made = made.results();
  let count = 0;
  for await (const item of made) {
    w.log.push(results ? fromResult(item, true) : ['value', item]);
    if (++count === leaveAfter) break;
  }
}

function imagine(row: Row, w: World) {
  const { leaveAfter = Infinity, goesOn } = w.given;
  const made = row.model(w.input('main'), w);
  let count = 0;
  for (const item of row.terminal ? [made] : made) {
    if (!(item instanceof Bad)) w.log.push(['value', item]);
    else if (goesOn && item.kind === 'error') w.log.push(['error', item.error]);
    else return w.log.push(['failed', item.error]);
    if (++count === leaveAfter) break;
  }
}

async function play(row: Row, type: string, given: Case, real: boolean) {
  const w = new World(type, given, real);
  try {
    await (real ? consume : imagine)(row, w);
  } catch (error) {
    w.log.push(['threw', bare(error)]);
  }
  if (real && row.detached) for (let n = 0; n < 3; n++) await turn();
  return w;
}

const only = (w: World, ...kinds: string[]) => w.log.filter(([kind]) => kinds.includes(kind));
const output = (w: World) => only(w, 'value', 'error', 'failed', 'threw');

function expectClosedOnce({ resources }: World, label: string) {
  const open: string[] = [];
  for (const entry of resources) {
    const [action, name] = entry.split(' ') as [string, string];
    expectEqual(open.includes(name), action === 'close', `${label}: ${resources.join(', ')}`);
    if (action === 'open') open.push(name);
    else open.splice(open.indexOf(name), 1);
  }
  expectEqual(open, [], `${label}: left open`);
}

function faultsOf(row: Row, type: string): Fault[] {
  const kinds: Fault['what'][] = ['throw'];
  if (type.includes('Err') && row.reads !== 'values') kinds.push('error', 'fatal');
  if (type.includes('Async')) kinds.push('wait');
  return ['main', 'other', 'callback'].flatMap((where) =>
    Array.from({ length: (INPUTS[where]?.length ?? 3) + 1 }, (_, at) =>
      kinds.map((what) => ({ where, at, what })),
    ).flat(),
  );
}

function casesOf(row: Row, type: string): Case[] {
  const faults = faultsOf(row, type);
  const bad = faults.filter(({ what, at }) => what === 'error' && at < 2);
  // A second fault after a record error reaches the handlers, and the steps that must carry on.
  const sets = [
    [],
    ...faults.map((fault) => [fault]),
    ...bad.flatMap((first) => faults.map((fault) => [first, fault])),
  ];
  const canGoOn = type.includes('Err') && !row.terminal && !row.plain;
  return [
    ...sets.map((faults) => ({ faults })),
    ...(canGoOn ? sets.map((faults) => ({ faults, goesOn: true })) : []),
    ...(row.terminal ? [] : [1, 2, 3, 4, 5].map((leaveAfter) => ({ faults: [], leaveAfter }))),
  ];
}

function has(type: string, row: Row) {
  const name = row.name.split(' ')[0]!;
  const found = Object.hasOwn(TYPES[type], name) || name in TYPES[type].prototype;
  return found && (row.only ?? []).every((part) => type.includes(part));
}

afterEach(() => void vi.restoreAllMocks());

describe.each(Object.keys(TYPES))('%s', (type) => {
  const rows = TABLE.filter((row) => has(type, row));

  test('has every public operator in the table', () => {
    const Type = TYPES[type];
    const names = Object.getOwnPropertyNames(Type).filter(
      (name) => typeof Type[name] === 'function',
    );
    for (let at = Type.prototype; at !== Object.prototype; at = Object.getPrototypeOf(at)) {
      names.push(...Object.getOwnPropertyNames(at).filter((name) => name !== 'constructor'));
    }
    expect(new Set(rows.map((row) => row.name.split(' ')[0]))).toEqual(new Set(names));
  });

  describe.each(rows)('$name', (row) => {
    test('gives, pulls and calls what its model does, with a fault at every position', async () => {
      if (row.detached) vi.spyOn(console, 'warn').mockReturnValue();
      for (const given of casesOf(row, type)) {
        const label = JSON.stringify(given);
        const real = await play(row, type, given, true);
        const expected = await play(row, type, given, false);
        expectClosedOnce(real, label);
        if (row.ahead) {
          expectEqual(output(real), output(expected), label);
          expect(
            only(real, 'pull').length - only(expected, 'pull').length,
            label,
          ).toBeLessThanOrEqual(row.ahead);
        } else expectEqual(real.log, expected.log, label);
      }
    });

    if (!row.detached)
      test('fails when its input fails to close', async () => {
        const ways: Case['closing'][] = ['throw'];
        // catchFatal takes an `Err` from closing for the fatal error that it is.
        if (type.includes('Err') && !row.reads && row.name !== 'catchFatal') ways.push('err');
        for (const closing of ways) {
          for (const leaveAfter of [1, 2, 3, 4, 5, undefined]) {
            const given = { faults: [], leaveAfter, closing };
            const label = JSON.stringify(given);
            const real = await play(row, type, given, true);
            const expected = await play(row, type, given, false);
            expectClosedOnce(real, label);
            const got = output(real);
            // The row fails by itself before the end, which the next test is about.
            if (output(expected).at(-1)?.[0] === 'failed') continue;
            if (real.resources.includes('open main')) {
              expect(JSON.stringify(got.pop()), label).toContain('cannot close');
              expect(got, label).toEqual(output(expected).slice(0, got.length));
            } else expect(got, label).toEqual(output(expected));
            expect(real.secondary, label).toEqual([]);
          }
        }
      });

    if (!row.reads && !row.detached)
      test('keeps the first failure when closing fails too', async () => {
        const what = type.includes('Err') && row.name !== 'catchFatal' ? 'fatal' : 'throw';
        const given: Case = { faults: [{ where: 'main', at: 0, what }], closing: 'throw' };
        const real = await play(row, type, given, true);
        expect(output(real)).toEqual(output(await play(row, type, given, false)));
        expect(real.secondary).toEqual(
          real.resources.includes('open main') ? ['cannot close'] : [],
        );
      });
  });
});

test('each row belongs to some type', () => {
  const stray = TABLE.filter((row) => !Object.keys(TYPES).some((type) => has(type, row)));
  expect(stray).toEqual([]);
});
