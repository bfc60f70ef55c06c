// Each of these costs a start several milliseconds, so it is loaded on first use.
import { require } from './require.js';

export const exsolve = (): typeof import('exsolve') => require('exsolve');

export const nodeCrypto = (): typeof import('node:crypto') => require('node:crypto');

/** The `yaml` package, which the build joins into one file. */
export const yamlLibrary = (): typeof import('yaml') => require('#yaml');
