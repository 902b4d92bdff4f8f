import type { Ledger, User } from './ledger.js';
import type { Database } from './link.js';
import type { OpenTransaction } from './open-transaction.js';

const AWAIT_IT = 'await it first or, with PostgreSQL or MySQL, use a pool';
const COPY = 'use a second connection for one of the two, or read with paginateByKey';
const TWO_TABLES =
  'To fill two tables from one input, insert the parents in andThenBatch: see the recipe "Orders and their lines from one file"';

/**
 * Why `user` cannot use a single connection at this moment, or `undefined` if it can. `within` is
 * the transaction whose body has started the user, if there is one.
 */
export function conflictOf(
  user: User,
  within: OpenTransaction | undefined,
  ledger: Ledger,
  { besideRead }: Database,
): string | undefined {
  const { role } = user;
  const usedBy = (wanted: User['role']): boolean =>
    [...ledger.holders.keys()].some((other) => other !== user && other.role === wanted);

  if (within?.ending) return `${role} cannot use the connection of a transaction that has ended`;
  if (role === 'streamRows') {
    if (besideRead === 'anything') return undefined;
    if (ledger.importOf(user)) return besideReadMessage('insertRows');
    return besideRead === 'nothing' && usedBy('streamRows')
      ? `another streamRows is reading from this connection: ${COPY}`
      : undefined;
  }
  if (ledger.transactions.at(-1) !== within) {
    return `a transaction is open on this connection, and ${role} was not called from its body: ${AWAIT_IT}. If an event listener of the body made the call, wrap the listener in AsyncResource.bind`;
  }
  // Within a body, the input of an import may open a savepoint between two batches.
  if (usedBy('insertRows') && (role === 'insertRows' || !within)) {
    return `another insertRows is using this connection: ${AWAIT_IT}. ${TWO_TABLES}`;
  }
  return besideRead !== 'anything' && usedBy('streamRows') ? besideReadMessage(role) : undefined;
}

function besideReadMessage(writer: User['role']): string {
  return `${writer} cannot write on the connection that streamRows reads from: ${COPY}`;
}
