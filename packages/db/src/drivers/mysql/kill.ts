import { connectBeside, idlePoolOf, type Connection, type Statement } from './internals.js';

function killBeside(connection: Connection, kill: Statement, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const beside = connectBeside(connection);
    const finish = (error?: Error | null): void => {
      signal.removeEventListener('abort', cut);
      if (error) reject(error);
      else resolve();
    };
    const cut = (error: unknown): void => {
      beside.destroy();
      beside.stream.destroy();
      finish(error instanceof Error ? error : new Error('KILL QUERY got no answer'));
    };
    signal.addEventListener('abort', cut);
    beside.on('error', cut);
    beside.query(kill, (error) => {
      if (error) cut(error);
      else beside.end(() => finish());
    });
  });
}

/** Stops the statement that a connection is running. */
export async function killQuery(connection: Connection, signal: AbortSignal): Promise<void> {
  const kill = { sql: `KILL QUERY ${connection.threadId}` };
  try {
    await killBeside(connection, kill, signal);
  } catch (refusal) {
    // At `max_user_connections` the server takes no new connection.
    const pool = idlePoolOf(connection);
    if (!pool || signal.aborted) throw refusal;
    await new Promise<void>((resolve, reject) => {
      pool.query(kill, (error) => (error ? reject(error) : resolve()));
    });
  }
}
