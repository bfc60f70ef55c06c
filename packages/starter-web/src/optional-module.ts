import type { Modules } from '@vernal/core';
import { fileURLToPath } from 'node:url';

/** Finds this package's optional peers: from the application first, and then from here. */
export function peerModules(modules: Modules): Modules {
  return modules.alsoFrom(fileURLToPath(new URL('.', import.meta.url)));
}
