import { existsSync } from 'node:fs';
import { isAbsolute, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { VernalError } from '../problems/problem.js';
import { packageFolder, splitSpecifier } from './resolve.js';
import { readText } from './text.js';

/**
 * Finds files by location: `classpath:x` or bare `x` under the application root, `file:x` under the working
 * directory, `package:name/x` inside an installed package.
 */
export class Resources {
  readonly #from: readonly string[];

  constructor(
    readonly root: string,
    readonly cwd: string,
    declaringFolder?: string,
  ) {
    this.#from = declaringFolder === undefined ? [root] : [root, declaringFolder];
  }

  /** The absolute path that a location stands for, whether or not anything is there. */
  resolve(location: string): string {
    const [, scheme, rest = location] = /^([a-z][a-z*]+):(.*)$/s.exec(location) ?? [];
    if (scheme === undefined) return resolve(this.root, location);
    if (scheme === 'classpath') return join(this.root, rest);
    if (scheme === 'file') return rest.startsWith('///') ? fileURLToPath(location) : resolve(this.cwd, rest);
    if (scheme === 'package') {
      const { name, subpath } = splitSpecifier(rest);
      return join(packageFolder(name, this.#from) ?? join(this.root, 'node_modules', name), subpath);
    }
    throw new VernalError({
      description: `The location ${location} has the unknown prefix ${scheme}:.`,
      action: 'Use classpath:, file: or package:, or no prefix for a path under the application root.',
    });
  }

  exists(location: string): boolean {
    return existsSync(this.resolve(location));
  }

  /** The file's text with `\n` line ends, from UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */
  readText(location: string, maxBytes?: number): string {
    const path = this.resolve(location);
    return readText(path, shortPath(path, this.root), { maxBytes });
  }
}

/** A path as messages show it: relative to the root where it lies near it. */
export function shortPath(path: string, root: string): string {
  const near = relative(root, path).replaceAll('\\', '/');
  if (isAbsolute(near) || near.startsWith('../../../')) return path;
  return near.replace(/^(.*\/)?node_modules\//, '') || '.';
}
