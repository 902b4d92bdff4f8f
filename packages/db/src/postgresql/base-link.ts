import { ServerLink } from '../connection/server-link.js';
import { sharedBy } from '../connection/shared.js';
import { Busy, type Fault } from '../errors.js';
import type { TransactionStatus } from './status.js';

/** Cardinality, bad values, constraints, a view's check, a value too large, a trigger's `RAISE`. */
export const DATA_STATES = /^(21|22|23|44|54000|P0001)/;
/** The server is shutting down, or ends this session. */
const FAREWELL = /^(57P0[1-5]|25P0[34])/;

/** A link to PostgreSQL, whichever driver carries it. */
export abstract class PostgresqlLink extends ServerLink {
  /** Runs a statement that must not be cut short, and gives its command tag. */
  protected abstract command(sql: string): Promise<string | null>;
  /** The status once all that was sent before has been answered. */
  abstract status(): Promise<TransactionStatus>;
  /** Whether the driver says, by this error or by its state, that the connection is gone. */
  protected abstract isClosed(error: unknown): boolean;

  async run(sql: string): Promise<void> {
    if ((await this.command(sql)) === 'ROLLBACK' && sql === 'COMMIT') {
      throw new Error('the transaction was rolled back, as a statement in it had failed');
    }
  }

  async inTransaction(): Promise<boolean> {
    if (sharedBy(this.identity).openReads) {
      throw new Busy(
        'streamRows has a transaction open on this client, and would decide when these rows commit: use a pool, or BEGIN before the read',
      );
    }
    return (await this.status()) !== 'I';
  }

  checkDeferred(): Promise<void> {
    return this.run('SET CONSTRAINTS ALL IMMEDIATE');
  }

  ping(): Promise<unknown> {
    return this.command('');
  }

  protected classify(error: unknown): Fault | undefined {
    const { code = '', severity } = Object(error) as { code?: string; severity?: string };
    if (this.isClosed(error) || severity === 'FATAL' || FAREWELL.test(code)) return 'connection';
    return severity === undefined ? undefined : DATA_STATES.test(code) ? 'data' : 'query';
  }
}
