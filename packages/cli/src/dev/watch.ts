import { existsSync, type FSWatcher, readdirSync, statSync, watch } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { isInside } from '../build/layout.js';
import { MARK } from '../build/output.js';

const WATCHED =
  /\.([cm]?[jt]sx?|ya?ml|properties|sql)$|^\.env($|\.)|^(package|package-lock|tsconfig.*|vernal\.manifest)\.json$/;
const IGNORED = /\.(test|spec|d)\.\w+$|^\.(?!env)/;

/** Watches a project's code, configuration and migrations, and gives the function that stops. Node's recursive watch would enter node_modules. */
export function watchProject(root: string, entry: string, onChange: (file: string) => void): () => void {
  const watchers = new Map<string, FSWatcher>();
  const isSkipped = (folder: string): boolean =>
    !isInside(entry, folder) &&
    (/^(\..*|node_modules)$/.test(basename(folder)) ||
      /^(dist|coverage)$/.test(relative(root, folder)) ||
      existsSync(join(folder, MARK)));
  const matters = (path: string): boolean =>
    // A JSON file that is not among the sources may be one that the application writes.
    !IGNORED.test(basename(path)) &&
    (WATCHED.test(basename(path)) ||
      (path.endsWith('.json') && dirname(entry) !== root && isInside(path, dirname(entry))));

  /** Says whether the folder holds a file that matters. */
  const add = (folder: string): boolean => {
    if (isSkipped(folder)) return false;
    try {
      watchers.get(folder)?.close();
      watchers.set(
        folder,
        watch(folder, (_, name) => name && seen(join(folder, name))).on('error', () => undefined),
      );
      const found = readdirSync(folder, { withFileTypes: true }).map((each) =>
        (each.isDirectory() ? add : matters)(join(folder, each.name)),
      );
      return found.includes(true);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT')
        console.error(`Warning: ${folder} cannot be watched: ${(error as Error).message}`);
      return false;
    }
  };
  const seen = (path: string): void => {
    const isFolder = existsSync(path) && statSync(path, { throwIfNoEntry: false })?.isDirectory();
    if (isFolder ? add(path) : matters(path) || watchers.has(path)) onChange(path);
  };
  add(root);
  return () => watchers.forEach((watcher) => watcher.close());
}
