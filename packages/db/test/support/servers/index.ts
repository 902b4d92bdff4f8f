export { certificate } from './certificate.js';
export { hasMariaDb, hasPgBouncer } from './installed.js';
export { startMariaDb } from './mariadb.js';
export { startPgBouncer, type Bouncer } from './pgbouncer.js';
export { startPostgres } from './postgres.js';
export { freePort, type Server } from './server.js';
