import { describe } from 'vitest';
import { mariadb } from './drivers/mysql.js';
import { postgres } from './drivers/pg.js';
import { hasMariaDb } from './servers/index.js';
import { crowding } from './suites/crowding.js';
import { site } from './suites/support.js';

describe('pg', () => crowding(postgres, site(postgres)));
describe.runIf(hasMariaDb())('mysql2', () => crowding(mariadb, site(mariadb)));
