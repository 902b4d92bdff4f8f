import { describe } from 'vitest';
import { mariadb } from './drivers/mysql.js';
import { POSTGRESQL_DRIVERS } from './drivers/postgres.js';
import { hasMariaDb } from './servers/index.js';
import { crowding } from './suites/crowding.js';
import { site } from './suites/support.js';

describe.each(POSTGRESQL_DRIVERS)('$name', ({ driver }) => crowding(driver, site(driver)));
describe.runIf(hasMariaDb())('mysql2', () => crowding(mariadb, site(mariadb)));
