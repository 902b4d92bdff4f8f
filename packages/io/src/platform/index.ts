// The build for browsers puts `web/index.ts` in the place of this file.
export { platform } from './node/index.js';
