import { createRequire } from 'node:module';

/** Loads a CommonJS library on first use, synchronously, so a start that does not need it never pays for it. */
export const require: NodeJS.Require = createRequire(import.meta.url);
