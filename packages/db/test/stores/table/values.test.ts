import { describe } from 'vitest';
import { handleOf, sqlite, SQLITES } from '../../support/drivers/sqlite.js';
import { closing } from '../../support/helpers.js';
import { storingValues } from '../../support/suites/storing-values.js';

describe.each(SQLITES)('$name', ({ Sqlite, codes }) => {
  const open = () => closing(handleOf(new Sqlite(':memory:')));
  storingValues(sqlite(codes), open, { json: 'TEXT', bytes: 'BLOB', instant: 'TEXT' });
});
