export { DEFAULT_MAX_COST } from './row/hashes.js';
