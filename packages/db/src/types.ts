/* The public types that every entry exports. */
export type { DatabaseError, InsertError, RowError, StreamError } from './errors.js';
export type { Imported } from './import/options.js';
export type { InsertOptions, TableName, Upsert } from './stores/table/options.js';
export type { StreamOptions } from './read/query.js';
