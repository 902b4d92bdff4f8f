// app.mjs, with the entries that only Node can load.
import * as db from '@seq/db';
import * as mysql from '@seq/db/mysql';
import * as pg from '@seq/db/pg';
import * as postgres from '@seq/db/postgres';
import * as sqlite from '@seq/db/sqlite';
import './app.mjs';

globalThis.databases = { db, mysql, pg, postgres, sqlite };
