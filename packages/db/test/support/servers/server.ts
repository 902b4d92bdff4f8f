import { execFileSync, spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { rmSync, statSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

/** A throwaway database server on loopback. */
export interface Server {
  readonly port: number;
  /** The address of a database that is empty at first. */
  readonly url: string;
  /** Makes another empty database, and gives its address. */
  createDatabase(): Promise<string>;
  /** Stops the server and removes its files. A second call does nothing. */
  stop(): Promise<void>;
}

/** What it takes to run one kind of server. */
export interface Recipe {
  /** The folder of its files, which is removed at the end. */
  readonly folder: string;
  readonly stopSignal: NodeJS.Signals;
  /** How the names of its databases start. */
  readonly prefix?: string;
  /** Fills the folder. */
  initialise(): Promise<void>;
  start(port: number): Child;
  /** Runs a statement as the administrator. */
  execute(port: number, sql: string): Promise<void>;
  urlOf(port: number, database: string): string;
}

export interface Child {
  readonly process: ChildProcess;
  /** Settles at its exit, with the last of what it printed. */
  readonly exited: Promise<string>;
}

export interface User {
  readonly uid: number;
  readonly gid: number;
}

/** PostgreSQL and PgBouncer refuse to run as root. */
export function ordinaryUser(): User | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag: string) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  return { uid: id('-u'), gid: id('-g') };
}

export function launch(command: string, args: string[], options: SpawnOptions = {}): Child {
  const child = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
  let log = '';
  const keep = (text: unknown) => (log = (log + String(text)).slice(-4000));
  child.stdout.on('data', keep);
  child.stderr.on('data', keep);
  child.on('error', keep);
  return { process: child, exited: new Promise((done) => child.on('close', () => done(log))) };
}

export async function succeed({ process: child, exited }: Child): Promise<void> {
  const log = await exited;
  if (child.exitCode !== 0) throw new Error(`${child.spawnfile} failed:\n${log}`);
}

export async function freePort(): Promise<number> {
  const listener = createServer().listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const { port } = listener.address() as AddressInfo;
  await once(listener.close(), 'close');
  return port;
}

const isAlive = ({ process: child }: Child) => child.exitCode === null && !child.signalCode;

export async function serve(recipe: Recipe): Promise<Server> {
  let child: Child | undefined;
  let port = 0;
  let databases = 0;

  const remove = () => {
    rmSync(recipe.folder, { recursive: true, force: true, maxRetries: 5 });
    // If its last stat was of a socket, Node 20 does not follow links in the next import.
    statSync('.');
  };
  const abandon = () => {
    child?.process.kill(recipe.stopSignal);
    remove();
  };
  const stop = async () => {
    process.off('exit', abandon);
    child?.process.kill(recipe.stopSignal);
    await child?.exited;
    remove();
  };
  const createDatabase = async () => {
    const name = `${recipe.prefix ?? 'db'}${++databases}`;
    await recipe.execute(port, `CREATE DATABASE ${name}`);
    return recipe.urlOf(port, name);
  };
  const answers = () =>
    recipe.execute(port, 'SELECT 1').then(
      () => true,
      () => false,
    );

  process.on('exit', abandon);
  try {
    await recipe.initialise();
    // Another process may take the port between the look and the start.
    for (let attempt = 1; ; attempt++) {
      port = await freePort();
      child = recipe.start(port);
      while (isAlive(child) && !(await answers())) await sleep(25);
      if (isAlive(child)) return { port, url: await createDatabase(), createDatabase, stop };
      if (attempt === 3) throw new Error(`The server did not start:\n${await child.exited}`);
    }
  } catch (error) {
    await stop();
    throw error;
  }
}
