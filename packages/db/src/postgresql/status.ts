import { causedBy, IN_FAILED_TRANSACTION } from '../errors.js';

/** Idle, in a transaction, or in one that has failed. */
export type TransactionStatus = 'I' | 'T' | 'E';

/** Gives a row only outside a transaction, where each statement begins one of its own. */
export const IF_IDLE =
  'SELECT WHERE pg_catalog.now() OPERATOR(pg_catalog.=) pg_catalog.statement_timestamp()';

/** Asks the server for the status, on behalf of a driver that does not tell it. */
export async function askStatus(
  countRows: (sql: string) => Promise<number | null | undefined>,
): Promise<TransactionStatus> {
  try {
    return (await countRows(IF_IDLE)) ? 'I' : 'T';
  } catch (error) {
    if (causedBy(error).code === IN_FAILED_TRANSACTION) return 'E';
    throw error;
  }
}
