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

/** How locations are read. */
export interface Search {
  /** The names of the files to look for in a folder. */
  readonly names: readonly string[];
  readonly ignoresMissing?: boolean;
  /** A bare path is tried under the root, and then beside this file. */
  readonly importer?: string;
}

/** Resolves one location, or a group of them with `;` between. */
export function findLocations(
  written: string,
  origin: string,
  resources: Resources,
  search: Omit<Search, 'names'> = {},
): Location[] {
  return written
    .split(';')
    .filter((each) => each.trim())
    .flatMap((each) => findLocation(each.trim(), origin, resources, search));
}

/** `[optional:][configtree:]location[[.ext]]`, in which the last folder may be `*`. */
function findLocation(
  written: string,
  origin: string,
  resources: Resources,
  { ignoresMissing, importer }: Omit<Search, 'names'>,
): Location[] {
  const [, isOptional, isTree, rest, format] = /^(optional:)?(configtree:)?(.*?)(?:\[(\.\w+)\])?$/s.exec(written)!;
  const [, bare = rest!, inside] = /^([^*]*[/:]|)\*(?:\/|$)([^*/]*)$/.exec(rest!) ?? [];
  const refuse = (what: string, action: string): never => {
    throw new VernalError({ description: `${origin} names ${written}, ${what}.`, action });
  };
  if (/\*(?!:)/.test(bare))
    refuse('but a * can only stand for the last folder', 'Write it like config/*/ or config/*/mail.yaml.');
  const tried = [resources.resolve(bare), ...(importer ? [resolve(dirname(importer), bare)] : [])];
  const path = tried.find((each) => existsSync(each));
  const paths =
    path === undefined
      ? []
      : inside === undefined
        ? [path]
        : subfoldersOf(path)
            .map((each) => join(each, inside))
            .filter((each) => existsSync(each));
  if (paths.length === 0 && (isOptional || ignoresMissing || (isTree && path))) return [];
  if (paths.length === 0 || (isTree && !paths.every(isFolder)))
    refuse(
      path && inside !== undefined
        ? 'but nothing matches it'
        : `but there is no ${isTree ? 'folder' : 'file'} ${shortPath(tried[0]!, resources.root)}`,
      `Create it, or write optional:${written.replace(/^optional:/, '')}.`,
    );
  return paths.map((each) => ({ path: each, format, kind: isTree ? 'tree' : isFolder(each) ? 'folder' : 'file' }));
}

function subfoldersOf(path: string): string[] {
  const names = isFolder(path) ? readdirSync(path).filter((name) => !name.startsWith('.')) : [];
  return names
    .sort()
    .map((name) => join(path, name))
    .filter(isFolder);
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** The files that exist at a location: the plain ones, or those of one profile. */
export function filesAt(location: Location, names: readonly string[], profile?: string): Location[] {
  const { path, kind, format } = location;
  const suffix = profile === undefined ? '' : `-${profile}`;
  if (kind !== 'folder' && profile === undefined) return [location];
  if (kind === 'tree') return [];
  const paths =
    kind === 'folder'
      ? names.flatMap((name) => EXTENSIONS.map((extension) => join(path, name + suffix + extension)))
      : [path.slice(0, path.length - extname(path).length) + suffix + extname(path)];
  return paths.filter((each) => existsSync(each)).map((each) => ({ path: each, kind: 'file', format }));
}

/** The profiles that have an `application-{profile}.*` or `.env.{profile}` file in a folder. */
export function profilesWithFiles(folder: string, stems: readonly string[]): string[] {
  const names = isFolder(folder) ? readdirSync(folder) : [];
  const pattern = /^\*-(.+)\.(?:ya?ml|properties)$|^\.env\.(?!example$|sample$|template$)([\w-]+)$/;
  const starred = (name: string): string => name.replace(stems.find((stem) => name.startsWith(`${stem}-`)) ?? '*', '*');
  return names.flatMap((name) => pattern.exec(starred(name))?.slice(1).filter(Boolean) ?? []);
}
