/** For each column type, values as SQL. They are the ones that drivers and files tend to change. */
export type Samples = Record<string, string[]>;

const quoted = (...texts: string[]) => texts.map((text) => `'${text.replaceAll("'", "''")}'`);

const TEXTS = quoted(
  '',
  ' ',
  ' a ',
  'a,b;"c"',
  "it's",
  'a\nb',
  'a\r\nb',
  'NULL',
  '=1+1',
  '007',
  '😀é',
);

/** Each clock time is missing or doubled in one of the zones that the tests use. */
export const DAYS = ['2024-03-01', '2024-09-08', '1890-01-01', '0099-12-31', '9999-12-31'];
export const CLOCK_TIMES = [
  '2024-03-01 00:00:00',
  '2024-03-31 02:30:00',
  '2024-09-08 00:30:00',
  '2024-10-27 02:30:00',
  '2024-03-01 23:59:59.999999',
];

export const POSTGRES_TYPES = [
  `CREATE TYPE mood AS ENUM ('sad', 'so, so')`,
  'CREATE TYPE pair AS (n int, note text)',
  'CREATE DOMAIN day AS date',
];

export const POSTGRES: Samples = {
  boolean: ['true', 'false'],
  smallint: ['-32768'],
  integer: ['2147483647', '0'],
  bigint: quoted('9007199254740993', '-9223372036854775808'),
  numeric: quoted('0.10', '123456789012345678901234567890.123456789', 'NaN', '-1e-30'),
  real: quoted('0.1', '16777216', '3.4028235e38', 'NaN', '-Infinity'),
  'double precision': quoted('0.30000000000000004', '5e-324', '-0', 'Infinity'),
  money: quoted('-1234.56'),
  text: [...TEXTS, ...quoted('\\N', '\\x00', '\\.', 'a\tb\\')],
  'char(4)': quoted('a'),
  bytea: quoted('\\x', '\\x00ff5c0a'),
  date: quoted(...DAYS, '0044-03-15 BC', 'infinity'),
  day: quoted('2024-03-01'),
  timestamp: quoted(...CLOCK_TIMES, '-infinity'),
  timestamptz: quoted('2024-10-27 02:30:00.000001+02', '1890-01-01 00:00+00', 'infinity'),
  time: quoted('24:00', '01:02:03.000004'),
  timetz: quoted('01:02:03+05:45'),
  interval: quoted('1 year 2 mons -3 days 04:05:06.000007', '-1 day', '0'),
  uuid: quoted('a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'),
  json: quoted('{"b": 1,  "a": 1, "a": 2}', 'null', '"text"', '[]', '12345678901234567890'),
  jsonb: quoted('{"n": 12345678901234567890.10}', 'null', '"1"', '[1, [2]]', 'true'),
  'integer[]': quoted('{}', '{{1,2},{3,NULL}}', '[0:1]={1,2}'),
  'numeric[]': quoted('{0.10,123456789012345678901234567890}'),
  'text[]': quoted('{"",NULL,"NULL","a,\\"b"}'),
  'jsonb[]': quoted('{"[1, 2]","null",NULL,"\\"a\\""}'),
  'bytea[]': quoted('{"\\\\x00ff"}'),
  'date[]': quoted('{2024-03-01,NULL}'),
  'timestamp[]': quoted('{"2024-03-31 02:30:00.000001"}'),
  point: quoted('(1.5,-2)'),
  circle: quoted('<(1,2),3>'),
  inet: quoted('2001:db8::1/64'),
  macaddr: quoted('08:00:2b:01:02:03'),
  varbit: quoted('0010', ''),
  int4range: quoted('[1,5)', 'empty'),
  tstzrange: quoted('["2024-03-01 00:00:00.000001+00",)'),
  tsvector: quoted('a:1 b:2'),
  mood: quoted('so, so'),
  pair: quoted('(1,"a ""b""")', '(,)'),
};

export const MARIADB: Samples = {
  BOOLEAN: ['1', '0'],
  TINYINT: ['-128'],
  'SMALLINT UNSIGNED': ['65535'],
  MEDIUMINT: ['-8388608'],
  'INT UNSIGNED': ['4294967295'],
  BIGINT: ['9007199254740993', '-9223372036854775808'],
  'BIGINT UNSIGNED': ['18446744073709551615'],
  'DECIMAL(40,10)': ['0.10', '-123456789012345678901234567890.123456789'],
  FLOAT: ['16777216', '0.1', '1.2345678', '3.4028234e38', '1e-45'],
  DOUBLE: ['0.30000000000000004e0', '5e-324', '1.7976931348623157e308', '1e21'],
  'BIT(9)': [`b'100000001'`, `b'0'`],
  'VARCHAR(20)': [...TEXTS, ...quoted('\\\\N', '\\\\x00')],
  'VARCHAR(20) CHARACTER SET latin1': quoted('é€'),
  'VARCHAR(20) COLLATE utf8mb4_bin': quoted('Aa'),
  LONGTEXT: [`REPEAT('é', 70000)`],
  'BINARY(3)': [`x'00ff'`],
  BLOB: [`x''`, `x'00ff5c0a'`, `'\\\\x00'`],
  DATE: quoted(...DAYS, '0000-00-00', '2024-00-00'),
  DATETIME: quoted('2024-03-01 00:00:00', '0000-00-00 00:00:00'),
  'DATETIME(6)': quoted(...CLOCK_TIMES, '2024-03-01 00:00:00.000001'),
  'TIMESTAMP(3) NULL': quoted('2024-03-31 02:30:00.120', '0000-00-00 00:00:00'),
  'TIME(6)': quoted('-838:59:59', '00:00:00', '-00:00:00.000001', '25:00:00.5'),
  YEAR: ['2024', '0'],
  "ENUM('2', '1', '')": quoted('1', ''),
  "SET('a', 'b')": quoted('a,b', ''),
  JSON: quoted('{"b": 1,  "a": 12345678901234567890}', 'null', '"text"', '[]'),
  POINT: ['POINT(1.5, -2)'],
  UUID: quoted('a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'),
  INET6: quoted('2001:db8::1'),
};

export const SQLITE: Samples = {
  INTEGER: ['0', '9007199254740993', '-9223372036854775808', `'abc'`],
  REAL: ['7.0', '0.30000000000000004', '1e21', '9e999', '-9e999'],
  NUMERIC: ['7', '0.5', '9007199254740993'],
  TEXT: [...TEXTS, ...quoted('7', '7.0', '\\N', '\\x00')],
  BLOB: [`x''`, `x'00ff5c0a'`],
  DATETIME: quoted('2024-03-31 02:30:00'),
};
