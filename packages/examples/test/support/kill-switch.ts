/*
 * Loaded before a program, this sends it SIGKILL at a chosen moment. A timer in the test would race
 * with the program, and miss it on a busy machine.
 *
 * The moments are just before and just after each SQLite statement of the transactions. With
 * `KILL_AT=c,m` the program dies m moments after its c-th commit; 0 is right after that commit.
 */
import Database from 'better-sqlite3';

const [commit = 0, moment = 0] = String(process.env.KILL_AT).split(',').map(Number);
let commits = 0;
let moments = 0;

function pass(): void {
  if (commits >= commit && moments++ === moment) process.kill(process.pid, 'SIGKILL');
}

function watch(prototype: any, method: string): void {
  const original = prototype[method];
  prototype[method] = function (this: any, ...args: unknown[]) {
    pass();
    const result = original.apply(this, args);
    if (/^COMMIT/i.test(this.source ?? args[0])) commits++;
    pass();
    return result;
  };
}

watch(Object.getPrototypeOf(new Database(':memory:').prepare('SELECT 1')), 'run');
watch(Database.prototype, 'exec');
