import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { VernalError } from '../problems/problem.js';
import { type Resources, shortPath } from '../resources/resources.js';

// Weakest first.
const EXTENSIONS = ['.yaml', '.yml', '.properties'];

/** A place that configuration is read from. */
export interface Location {
  readonly path: string;
  /** A folder holds `application.*` files; a tree holds one file for each key. */
  readonly kind: 'file' | 'folder' | 'tree';
  readonly format?: string;
}

/** Resolves `[optional:][configtree:]location[[.ext]]`. A bare path is tried under the root, then beside `importer`. */
export function findLocation(written: string, origin: string, resources: Resources, importer?: string): Location[] {
  const [, isOptional, isTree, rest, format] = /^(optional:)?(configtree:)?(.*?)(?:\[(\.\w+)\])?$/s.exec(written)!;
  const isWildcard = isTree !== undefined && /\/\*\/?$/.test(rest!);
  const bare = isWildcard ? rest!.replace(/\*\/?$/, '') : rest!;
  const tried = [resources.resolve(bare), ...(importer ? [resolve(dirname(importer), bare)] : [])];
  const path = tried.find((each) => existsSync(each));
  if (path === undefined && isOptional) return [];
  if (path === undefined || (isTree && !isFolder(path))) {
    throw new VernalError({
      description: `${origin} names ${written}, but there is no ${isTree ? 'folder' : 'file'} ${shortPath(tried[0]!, resources.root)}.`,
      action: `Create it, or write optional:${written.replace(/^optional:/, '')}.`,
    });
  }
  if (!isWildcard) return [{ path, format, kind: isTree ? 'tree' : isFolder(path) ? 'folder' : 'file' }];
  const inside = readdirSync(path).filter((name) => !name.startsWith('.') && isFolder(join(path, name)));
  return inside.sort().map((name) => ({ path: join(path, name), kind: 'tree' }));
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** The files that exist at a location: the plain ones, or those of one profile. */
export function filesAt(location: Location, profile?: string): Location[] {
  const { path, kind, format } = location;
  const suffix = profile === undefined ? '' : `-${profile}`;
  if (kind !== 'folder' && profile === undefined) return [location];
  if (kind === 'tree') return [];
  const paths =
    kind === 'folder'
      ? EXTENSIONS.map((extension) => join(path, `application${suffix}${extension}`))
      : [path.slice(0, path.length - extname(path).length) + suffix + extname(path)];
  return paths.filter((each) => existsSync(each)).map((each) => ({ path: each, kind: 'file', format }));
}

/** The profiles that have an `application-{profile}.*` or `.env.{profile}` file in a folder. */
export function profilesWithFiles(folder: string): string[] {
  const names = isFolder(folder) ? readdirSync(folder) : [];
  const pattern = /^application-(.+)\.(?:ya?ml|properties)$|^\.env\.(?!example$|sample$|template$)([\w-]+)$/;
  return names.flatMap((name) => pattern.exec(name)?.slice(1).filter(Boolean) ?? []);
}
