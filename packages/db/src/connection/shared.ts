import type { Ledger } from './ledger.js';

/** What the runs on one pool or connection must know of each other. */
export interface Shared {
  ledger?: Ledger;
  /** Settles once every action that `inTurn` was given has ended. */
  turn?: Promise<unknown>;
  /** A rollback has failed, and left a transaction of ours open. */
  leftOpen?: boolean;
  /**
   * How many PostgreSQL reads share the transaction that the first of them began. The last to end
   * commits it.
   */
  openReads?: number;
}

/** Give the key a new version when `Shared` or `Ledger` changes its shape. */
const KEY = Symbol.for('seq.db.shared.v2');

/**
 * The state of a pool or a connection. It is kept on `globalThis` since a program can load the ESM
 * and the CommonJS build at once. If each build had its own state, two imports could mix their
 * statements on one connection, and a rollback could undo rows that had been reported as stored.
 */
export function sharedBy(identity: object): Shared {
  if (!Object.hasOwn(globalThis, KEY)) {
    Object.defineProperty(globalThis, KEY, { value: new WeakMap() });
  }
  const states = Reflect.get(globalThis, KEY) as WeakMap<object, Shared>;
  const state = states.get(identity) ?? {};
  states.set(identity, state);
  return state;
}
