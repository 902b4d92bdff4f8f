import { has, misuse } from '@seq/core/engine';
import type { Database } from '../../connection/link.js';
import { ServerLink, type Emitter } from '../../connection/server-link.js';
import type { Fault } from '../../errors.js';
import type { Connection, Pool, Summary } from './driver.js';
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

  /** The socket at the start. A handshake may yet wrap it in TLS. */
  readonly #socket: Emitter;
  /** mysql2's `destroy()` tells nobody, and leaves the socket half open for the rest of an answer. */
  readonly #onFinish = (): void => {
    this.lose(new Error('the connection was closed'));
    this.core.stream.destroy();
  };

  constructor(core: Connection, borrowed: boolean, promised = core.promise()) {
    super(core, borrowed);
    this.core = core;
    this.connection = promised;
    this.#socket = core.stream;
    this.#socket.on('finish', this.#onFinish);
  }

  async run(sql: string): Promise<void> {
    const { warningStatus } = await this.#send<Summary>(sql);
    if (warningStatus && sql.startsWith('ROLLBACK')) {
      throw new Error('rows in a table without transactions, such as MyISAM, were not rolled back');
    }
  }

  /** Reads one number, whatever shape the user's settings give to rows. */
  async number(expression: string): Promise<number> {
    const typeCast = (field: { string(): string }): string => field.string();
    const settings = { rowsAsArray: true, nestTables: false, typeCast };
    return Number((await this.#send<string[][]>(`SELECT ${expression}`, settings))[0]?.[0]);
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
    try {
      await killQuery(this.core, signal);
    } finally {
      // The rows already sent stand between us and the end of the answer.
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

function pooled(pool: Pool): Database<MysqlLink> {
  return {
    identity: pool,
    capacity: pool.config.connectionLimit || Infinity,
    besideRead: 'nothing',
    request(grant, deny) {
      const queue = pool._connectionQueue;
      const place = queue.length;
      pool.getConnection((error, core) => (error ? deny(error) : grant(new MysqlLink(core, true))));
      const waiter = queue.get(place);
      return () => {
        for (let i = queue.length; i--;) if (queue.get(i) === waiter) queue.removeOne(i);
      };
    },
  };
}

export function mysqlDatabase(name: string, db: object): Database<MysqlLink> {
  // The promise API wraps the objects of the callback API.
  const { pool, connection } = Object(db) as { pool?: object; connection?: object };
  const core = pool ?? connection ?? db;
  if (has(core, 'getConnection') && '_connectionQueue' in core) return pooled(core as Pool);
  if (!has(core, 'addCommand')) return misuse(name, 'a mysql2 pool or connection', db);
  return {
    identity: core,
    capacity: undefined,
    besideRead: 'nothing',
    request(grant) {
      grant(new MysqlLink(core as unknown as Connection, false, connection && db));
      return undefined;
    },
  };
}
