import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';

const SKIPPED_FOLDER = /^(\..*|node_modules|tests?|__tests__|__mocks__)$/;
const SKIPPED_FILE = /^\.|\.d\.[cm]?ts$|[.-](test|spec)\.\w+$/;
const MODULE = /\.([cm]?[jt]s|tsx)$/;

export function isTypeScript(file: string | undefined): boolean {
  return file !== undefined && /\.([cm]?ts|tsx)$/.test(file);
}

/** The real paths of the modules under a folder, sorted. Of `x.ts` and the `x.js` built from it, only one is taken. */
export function modulesUnder(folder: string, runsTypeScript: boolean): string[] {
  const files: string[] = [];
  const seen = new Set<string>();
  const walk = (at: string): void => {
    if (seen.has(at)) return;
    seen.add(at);
    for (const entry of readdirSync(at, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const written = join(at, entry.name);
      const stats = entry.isSymbolicLink() ? statSync(written, { throwIfNoEntry: false }) : entry;
      const path = stats && stats !== entry ? realpathSync(written) : written;
      if (stats?.isDirectory() && !SKIPPED_FOLDER.test(entry.name)) walk(path);
      else if (stats?.isFile() && MODULE.test(entry.name) && !SKIPPED_FILE.test(entry.name)) files.push(path);
    }
  };
  walk(folder);

  const javaScript = files.filter((file) => !isTypeScript(file));
  if (!runsTypeScript && javaScript.length > 0) return javaScript;
  const sources = new Set(files.filter(isTypeScript).map((file) => file.replace(MODULE, '')));
  return files.filter((file) => isTypeScript(file) || !sources.has(file.replace(MODULE, '')));
}
