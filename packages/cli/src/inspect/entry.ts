import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Failure } from '../terminal/failure.js';

/** What Node needs to run ENTRY. A TypeScript file goes through the application's own tsx. */
export function nodeArgumentsFor(entry: string): string[] {
  const path = resolve(entry);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) {
    const cause = stats ? 'is a folder' : 'does not exist';
    throw new Failure(`${entry} ${cause}.\n\nBuild the application, and name its main file, such as dist/main.js.`);
  }
  if (!/\.[cm]?tsx?$/.test(path)) return [path];
  try {
    return ['--import', pathToFileURL(createRequire(path).resolve('tsx')).href, path];
  } catch {
    throw new Failure(
      `${entry} is TypeScript, and tsx is not installed.\n\nName the built file, such as dist/main.js.`,
    );
  }
}
