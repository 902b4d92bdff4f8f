export { hasMariaDb } from './installed.js';
export { startMariaDb } from './mariadb.js';
export { startPostgres } from './postgres.js';
export { freePort, type Server } from './server.js';
