/* Writes numbered lines to a log until it is killed. Like a daemon, it opens the log anew on SIGHUP. */
import { closeSync, openSync, writeFileSync, writeSync } from 'node:fs';

const [log, reopened] = process.argv.slice(2);
let file = openSync(log, 'a');
let count = 0;

process.on('SIGHUP', () => {
  closeSync(file);
  file = openSync(log, 'a');
  writeFileSync(reopened, '');
});

const timer = setInterval(() => {
  for (let burst = 0; burst < 20; burst++) writeSync(file, `order ${++count} amount 123456\n`);
}, 5);

process.on('SIGTERM', () => {
  clearInterval(timer);
  writeSync(file, 'end\n');
});
