import { code } from './code.js';

/**
 * Loads a CommonJS library when it is first needed, so that a start which does not need it never pays for it. `from` is
 * the caller's `import.meta.url`.
 */
export function loadLibrary<T = any>(name: string, from: string): T {
  return code.require(name, from);
}

export const library = <T>(name: string): T => loadLibrary<T>(name, import.meta.url);

/** The `yaml` package, which the build joins into one file. */
export const yamlLibrary = (): typeof import('yaml') => library('#yaml');
