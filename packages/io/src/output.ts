export { formatError } from './format-error.js';
export type { UnwritableError, WriteError } from './write/errors.js';
export type { WriteCsvOptions, WriteOptions } from './write/options.js';
export { saveRejects } from './rejects/save-rejects.js';
export type { WriteTarget } from './write/target.js';
export { writeCsv, writeJsonLines, writeLines } from './write/writers.js';
