import { commitsLater, inputWatchersOf, joinCommit, runOf, Scope } from '@seq/core/engine';
import { expect, test } from 'vitest';

const output = { commit: async () => undefined, discard: async () => undefined };
const WATCHERS = Symbol.for('seq.inputs.v1');

test('the scopes of one run share an identity, which no other run has', () => {
  const scope = new Scope({});
  expect(runOf(scope.fork().fork())).toBe(runOf(scope));
  expect(runOf(new Scope({}))).not.toBe(runOf(scope));
  expect(runOf(scope)).not.toBe(scope.pace);
});

// The io and db of an earlier release read and set this state on the pace.
test("an earlier release's source finds our consumer's commit and its watchers", () => {
  const scope = new Scope({});
  const staged: (typeof output)[] = [];
  commitsLater(scope, staged);
  const watchers = inputWatchersOf(scope);
  const pace: any = scope.fork().pace;
  expect(pace.staged).toBe(staged);
  expect(pace[WATCHERS]).toBe(watchers);
});

test.each([
  ['the first release', {}],
  ['the second release', { run: { aborting: false } }],
])('our source finds the commit and the watchers of a consumer of %s', (_, members) => {
  const pace = { staged: [], [WATCHERS]: new Set() };
  const scope: any = { ...members, pace };
  expect(joinCommit(scope, output)).toBe(true);
  expect(pace.staged).toEqual([output]);
  expect(inputWatchersOf(scope)).toBe(pace[WATCHERS]);
  expect(joinCommit({ ...members, pace: {} } as any, output)).toBe(false);
});
