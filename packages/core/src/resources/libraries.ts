import { code, isRepacked } from './code.js';

/**
 * Loads a CommonJS library when it is first needed, so that a start which does not need it never pays for it. `from` is
 * the caller's `import.meta.url`. `vernal build` packs the library if its name is written in the call.
 */
export function loadLibrary<T = any>(name: string, from: string): T;
// Our build adds `packed`, a plain `require` that other bundlers can follow.
export function loadLibrary(name: string, from: string, packed?: () => unknown): unknown {
  return isRepacked && packed ? packed() : code.require(name, from);
}
