import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, sep } from 'node:path';

/** Splits `@scope/name/sub/path` into the package's name and the rest. */
export function splitSpecifier(specifier: string): { name: string; subpath: string } {
  const [, name = specifier, subpath = ''] = /^((?:@[^/]+\/)?[^/]+)\/?(.*)$/s.exec(specifier) ?? [];
  return { name, subpath };
}

/** Finds installed packages by their place, so `exports` cannot hide one. It remembers which folders it has seen. */
export class PackageFinder {
  readonly #searchPaths = new Map<string, readonly string[]>();
  readonly #exists = new Map<string, boolean>();

  /** The package's folder as Node would find it from the first of the folders that can. It may be a link. */
  find(name: string, from: readonly string[]): string | undefined {
    for (const folder of from)
      for (const modules of this.#searchPath(folder)) if (this.#holds(modules, name)) return modules + sep + name;
    return undefined;
  }

  findReal(name: string, from: readonly string[]): string | undefined {
    const folder = this.find(name, from);
    return folder && realpathSync.native(folder);
  }

  #holds(modules: string, name: string): boolean {
    const file = `${modules}${sep}${name}${sep}package.json`;
    let exists = this.#exists.get(file);
    if (exists === undefined) this.#exists.set(file, (exists = existsSync(file)));
    return exists;
  }

  /** The `node_modules` folders at and above a folder, nearest first. */
  #searchPath(folder: string): readonly string[] {
    let path = this.#searchPaths.get(folder);
    if (path === undefined) {
      const parent = dirname(folder);
      const above = parent === folder ? [] : this.#searchPath(parent);
      const modules = `${folder.endsWith(sep) ? folder : folder + sep}node_modules`;
      path = basename(folder) !== 'node_modules' && existsSync(modules) ? [modules, ...above] : above;
      this.#searchPaths.set(folder, path);
    }
    return path;
  }
}
