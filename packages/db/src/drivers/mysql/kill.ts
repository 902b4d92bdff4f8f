import type { Connection } from './driver.js';

/** Opens a second connection with the same settings. It is outside the pool, which may be full. */
function connectBeside(connection: Connection): Connection {
  const { config, constructor } = connection;
  if (config.stream && typeof config.stream !== 'function') {
    throw new Error('a connection over a given stream cannot be opened twice');
  }
  const Plain = (
    connection.release ? Object.getPrototypeOf(constructor) : constructor
  ) as typeof constructor;
  const prototype = Object.getPrototypeOf(config) as object;
  const copy = Object.create(prototype, Object.getOwnPropertyDescriptors(config)) as object;
  return new Plain({ config: copy });
}

/** Stops the statement that a connection is running. */
export function killQuery(connection: Connection, signal: AbortSignal): Promise<void> {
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
    beside.query({ sql: `KILL QUERY ${connection.threadId}` }, (error) => {
      if (error) cut(error);
      else beside.end(() => finish());
    });
  });
}
