import { fileURLToPath } from 'node:url';

/** Two folders up from runner/api, and from runner/dist too. */
export const PACKAGE_ROOT = fileURLToPath(new URL('../..', import.meta.url));
