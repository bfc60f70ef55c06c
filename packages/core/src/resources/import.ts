import { fileURLToPath, pathToFileURL } from 'node:url';
import { require } from './require.js';

// In a CommonJS project, tsx turns this very file into CommonJS. `import()` would then load a second Vernal.
const isTranspiled = typeof module === 'object' && module.filename === fileURLToPath(import.meta.url);

/** Imports a file in the same way that this package was loaded, so that both see one copy of every package. */
export async function importFile(path: string): Promise<Record<string, any>> {
  if (!isTranspiled) return import(pathToFileURL(path).href);
  const exported = require(path);
  return { default: exported, ...exported };
}
