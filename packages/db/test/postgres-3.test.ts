import { postgresJs3 } from './drivers/postgres.js';
import { postgresJsSuite } from './suites/postgres-js.js';
import { site } from './suites/support.js';

postgresJsSuite(postgresJs3, site(postgresJs3));
