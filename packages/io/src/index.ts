export type { ReadSource } from './bytes/input.js';
export type * from './errors.js';
export { readJsonLines } from './read/json-lines.js';
export { readLines } from './read/lines.js';
export type { Detected, Detection, Progress, ReadOptions } from './read/options.js';
export type { Shard } from './resume/stored.js';
export * from './output.js';
