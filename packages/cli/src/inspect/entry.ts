import { realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Failure } from '../terminal/failure.js';

/** With these, Node runs TypeScript with decorator metadata. */
export const TYPESCRIPT_FLAGS = [
  '--enable-source-maps',
  '--import',
  new URL('../typescript/register.js', import.meta.url).href,
];

export function entryPathOf(entry: string): string {
  const stats = statSync(entry, { throwIfNoEntry: false });
  if (stats?.isFile()) return realpathSync(entry);
  throw new Failure(
    `${entry} ${stats ? 'is a folder' : 'does not exist'}.\n\nName the application's main file, such as src/main.ts or dist/main.js.`,
  );
}

/** What Node needs to run ENTRY. Unless it `mustCompile`, a project without `experimentalDecorators` goes through its own tsx. */
export async function nodeArgumentsFor(entry: string, mustCompile: boolean): Promise<string[]> {
  entryPathOf(entry);
  const path = resolve(entry);
  if (!/\.[cm]?tsx?$/.test(path)) return [path];
  if (mustCompile || (await import('../typescript/compile.js')).hasLegacyDecorators(path))
    return [...TYPESCRIPT_FLAGS, path];
  try {
    return ['--import', pathToFileURL(createRequire(path).resolve('tsx')).href, path];
  } catch {
    throw new Failure(
      `${entry} is TypeScript without experimentalDecorators in a tsconfig.json, and tsx is not installed.\n\nSet that option, or name the built file, such as dist/main.js.`,
    );
  }
}
