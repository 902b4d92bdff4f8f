import { describe } from 'vitest';
import { mariadb } from '../support/drivers/mysql.js';
import { POSTGRESQL_DRIVERS } from '../support/drivers/postgres-js.js';
import { hasMariaDb } from '../support/servers/index.js';
import { crowding } from '../support/suites/crowding.js';
import { site } from '../support/helpers.js';

describe.each(POSTGRESQL_DRIVERS)('$name', ({ driver }) => crowding(driver, site(driver)));
describe.runIf(hasMariaDb())('mysql2', () => crowding(mariadb, site(mariadb)));
