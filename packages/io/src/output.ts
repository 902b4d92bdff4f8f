export { formatError } from './format-error.js';
export type { UnwritableError, WriteError } from './write/errors.js';
export type { WriteOptions } from './write/options.js';
export { saveRejects } from './rejects/save-rejects.js';
export type { WriteTarget } from './write/target.js';
export { writeCsv } from './formats/csv/write-csv.js';
export type { WriteCsvOptions } from './formats/csv/write-options.js';
export { writeJsonLines, type WriteJsonOptions } from './formats/json/write-json-lines.js';
export { writeLines } from './formats/lines/write-lines.js';
