import { ServerLink, type Emitter } from '../../connection/server-link.js';
import type { Fault } from '../../errors.js';
import type { Begin } from '../../transaction/bounds.js';
import { checkConnection, type Connection, type Prepared, type Summary } from './internals.js';
import { killQuery } from './kill.js';

/** Bad values, constraints, a view's check, a trigger's `SIGNAL`, truncation in strict mode. */
const DATA_STATES = /^(22|23|44|45000|01000)/;
/** A wrong value for its column and a failed `CHECK`, which MySQL files under "general error". */
const DATA_NUMBERS = [1366, 3819];
/** The server is shutting down, or ends this session. */
const FAREWELL_NUMBERS = [1053, 1927, 4031];

const IN_TRANSACTION = 1;
const AUTOCOMMIT = 2;

interface MysqlError {
  readonly fatal?: boolean;
  readonly errno?: number;
  readonly sqlState?: string;
}

export class MysqlLink extends ServerLink {
  readonly connection: object;
  readonly core: Connection;
  readonly rollsBackUnasked = true;

  /** The socket at the start. A handshake may yet wrap it in TLS. */
  readonly #socket: Emitter;
  /** mysql2's `destroy()` tells nobody, and leaves the socket half open for the rest of an answer. */
  readonly #onFinish = (): void => {
    this.lose(new Error('the connection was closed'));
    this.core.stream.destroy();
  };

  constructor(core: Connection, borrowed: boolean, promised = core.promise()) {
    checkConnection(core);
    super(borrowed, core);
    this.core = core;
    this.connection = promised;
    this.#socket = core.stream;
    this.#socket.on('finish', this.#onFinish);
  }

  override get identity(): object {
    return this.core;
  }

  async run(sql: string): Promise<void> {
    const { warningStatus } = await this.#send<Summary>(sql);
    if (warningStatus && sql.startsWith('ROLLBACK')) {
      throw new Error('rows in a table without transactions, such as MyISAM, were not rolled back');
    }
  }

  /** Prepares a statement outside the driver's cache, which would keep it for the connection's life. */
  async prepare(sql: string): Promise<Prepared> {
    const { core } = this;
    const statement = await this.call<Prepared>((done) => core.prepare(sql, done));
    return {
      execute: (values, done) => statement.execute(values, done),
      // Older releases of mysql2 do cache the statement, and would hand it out again after it is
      // closed.
      close() {
        if (core.unprepare({ sql }) !== statement) statement.close();
      },
    };
  }

  /** Reads rows as arrays of text, whatever shape the user's settings give them. */
  values(sql: string): Promise<(string | null)[][]> {
    const typeCast = (field: { string(encoding: string): string }): string => field.string('utf8');
    return this.#send(sql, { rowsAsArray: true, nestTables: false, typeCast });
  }

  async number(expression: string): Promise<number> {
    return Number((await this.values(`SELECT ${expression}`))[0]?.[0]);
  }

  /** With autocommit off, a transaction is always under way, and it is the caller's to end. */
  async inTransaction(): Promise<boolean> {
    const { serverStatus } = await this.ping();
    return (serverStatus & (IN_TRANSACTION | AUTOCOMMIT)) !== AUTOCOMMIT;
  }

  override release(): void {
    this.#socket.off('finish', this.#onFinish);
    super.release();
  }

  protected classify(error: unknown): Fault | undefined {
    const { fatal, errno = 0, sqlState } = Object(error) as MysqlError;
    if (fatal || sqlState === '08S01' || FAREWELL_NUMBERS.includes(errno)) return 'connection';
    if (sqlState === undefined) return undefined;
    return DATA_STATES.test(sqlState) || DATA_NUMBERS.includes(errno) ? 'data' : 'query';
  }

  protected async cancel(signal: AbortSignal): Promise<void> {
    // While the socket is paused, the driver sees no answer. So it sends no further query that the
    // KILL could hit.
    this.core.stream.pause();
    try {
      await killQuery(this.core, signal);
    } finally {
      // The end of the answer comes only after the rows that the server has already sent.
      this.core.stream.resume();
    }
  }

  ping(): Promise<Summary> {
    return this.#send('DO 0');
  }

  protected cut(): void {
    this.core.destroy();
    this.core.stream.destroy();
  }

  protected giveBack(): void {
    if (this.lost) this.cut();
    else this.core.release?.();
  }

  #send<T>(sql: string, settings?: object): Promise<T> {
    return this.call((done) => this.core.query({ sql, ...settings }, done));
  }
}

/**
 * The statements that begin a `transaction`. A deadlock ends a MySQL transaction, and the body may
 * ignore that error. After `START TRANSACTION` its later statements would then each commit. With
 * autocommit off they stay uncommitted.
 */
export async function beginForBody(link: MysqlLink): Promise<Begin> {
  const isOff = link.borrowed && (await link.inTransaction());
  return isOff
    ? { begin: 'START TRANSACTION' }
    : { begin: 'SET autocommit = 0', after: 'SET autocommit = 1' };
}
