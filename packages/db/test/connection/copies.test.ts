import Database from 'better-sqlite3';
import { handleOf } from '../support/drivers/sqlite.js';
import { closing } from '../support/helpers.js';
import { importingFromCopies } from '../support/suites/copies.js';

const open = () => closing(handleOf(new Database(':memory:')));

importingFromCopies('SQLite', () => import('@seq/db/sqlite'), open);
