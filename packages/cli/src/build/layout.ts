import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';

/** A package, or the application. */
export interface Package {
  readonly name: string;
  readonly folder: string;
  /** Its folder in the output, as a relative path with forward slashes. */
  readonly place: string;
  readonly json: Record<string, any>;
}

export const slashed = (path: string): string => path.replaceAll(sep, '/');

export function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return !isAbsolute(way) && way.split(sep)[0] !== '..';
}

function jsonIn(folder: string): Record<string, any> | undefined {
  const file = join(folder, 'package.json');
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8').trim()) : undefined;
}

/** Gives each file its place in the output: the application's keep theirs, and packages lie side by side in node_modules. */
export class Layout {
  readonly application: Package;
  readonly #packages = new Map<string, Package>();
  readonly #names = new Set<string>();

  constructor(readonly root: string) {
    const json = jsonIn(root) ?? {};
    this.application = { name: json.name ?? 'application', folder: root, place: '', json };
  }

  packageOf(path: string): Package {
    if (isInside(path, this.root) && !relative(this.root, path).split(sep).includes('node_modules'))
      return this.application;
    return this.#around(path);
  }

  placeOf(path: string): string {
    const { place, folder } = this.packageOf(path);
    return slashed(join(place, relative(folder, path))).replace(/^\.$/, '');
  }

  /** An installed package, as Node would find it. */
  find(name: string, from: Package): Package | undefined {
    for (let folder = from.folder; ; folder = dirname(folder)) {
      const found = join(folder, 'node_modules', name);
      if (existsSync(join(found, 'package.json'))) return this.packageOf(realpathSync(found));
      if (dirname(folder) === folder) return undefined;
    }
  }

  #around(folder: string): Package {
    let found = this.#packages.get(folder);
    if (found) return found;
    const json = jsonIn(folder);
    const isInstalled = /node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+$/.test(folder);
    // Inside a package, a package.json only sets the type of a build.
    if (dirname(folder) === folder || (json && (isInstalled || (json.name && !folder.includes('node_modules'))))) {
      const name: string = json?.name ?? (basename(folder) || 'outside');
      const place = this.#names.has(name)
        ? `node_modules/.${this.#packages.size}/node_modules/${name}`
        : `node_modules/${name}`;
      this.#names.add(name);
      found = { name, folder, place, json: json ?? {} };
    }
    found ??= this.#around(dirname(folder));
    this.#packages.set(folder, found);
    return found;
  }
}

export const isVernal = ({ name }: Package): boolean => name.startsWith('@vernal/');

/** It shares classes with the application, so there may be no second copy of it. */
export function buildsOnVernal(each: Package): boolean {
  return (
    isVernal(each) ||
    existsSync(join(each.folder, 'vernal.manifest.json')) ||
    '@vernal/core' in { ...each.json.dependencies, ...each.json.peerDependencies }
  );
}
