// Finds the files that an application reads under any profile, by what its configuration and its code name.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { Failure } from '../terminal/failure.js';
import { isInside, isVernal, type Package } from './layout.js';
import { packageNameOf, Packing } from './packing.js';
import { literalsIn } from './rewrite.js';

const USUAL = /^(application(-.*)?\.(ya?ml|properties)|(schema|data)(-.*)?\.sql|config)$/;
const CONFIGURATION = /\.(ya?ml|properties)$/;
const CODE = /\.([cm]?[jt]sx?|map|tsbuildinfo)$/;
/** `${folder}/a.sql` and `folder + '/a.sql'`, where the folder has a name that says so. */
const AFTER_FOLDER = /(?:dir|dirname|folder|root|cwd\(\))(?:\}|\s*\+\s*['"`])\/([\w.][^\s'"`$]{0,200})/gi;
/** The texts in `join(folder, 'templates', name)`. */
const JOINED =
  /(?<![)\]]\.)\b(?:join|resolve)\)?\((?:[^'"`;]{1,80}?,\s*)?((?:['"][\w.][^\s'"]{0,200}['"]\s*,\s*)*['"][\w.][^\s'"]{0,200}['"])\s*[,)]/g;
const STARTS_FILE = /\b(?:new Worker|fork)\(\s*(?:new URL\(|['"`]|join\(|fileURLToPath\()/;
/** Secrets and data, which belong to one installation. */
const PRIVATE = /^\.env($|\.)|\.(env|pem|key|p12|pfx|jks|db|sqlite3?)(-wal|-shm|-journal)?$/i;

/** The files and folders to copy, as absolute paths. */
export function resourcesOf(packing: Packing, included: readonly string[]): Set<string> {
  const { layout, texts } = packing;
  const { root } = layout;
  const found = new Set(
    [...readdirSync(root).filter((name) => USUAL.test(name)), 'db/migrations']
      .map((name) => join(root, name))
      .filter(existsSync),
  );
  for (const path of included) {
    if (!existsSync(path) || !isInside(realpathSync(path), root))
      throw new Failure(`--include ${path} names nothing inside ${root}.\n\nName a file or folder of the application.`);
    found.add(realpathSync(path));
  }
  const add = (written: string, folders: readonly string[], mayBeFolder: boolean): void => {
    const location = written.replace(/^(optional:)?(classpath:\/?)?/, '').replace(/\[\.\w+\]$|[^/]*(\*|\$\{).*$/, '');
    if (location.startsWith('package:')) {
      const name = packageNameOf(location.slice(8));
      const owner = name && layout.find(name, layout.application);
      return owner ? add(`.${location.slice(8 + name.length)}`, [owner.folder], true) : undefined;
    }
    for (const folder of /^(\w+:|\/|\.?\/?$)/.test(location) ? [] : folders) {
      const path = resolve(folder, location);
      const stats = existsSync(path) ? statSync(path) : undefined;
      const { folder: home } = layout.packageOf(folder);
      const holdsCode = (): boolean => [...packing.modules].some((file) => isInside(file, path));
      if (
        stats &&
        isInside(path, home) &&
        (stats.isFile() ? !CODE.test(path) && /(?<!package|manifest)\.\w+$/.test(path) : mayBeFolder && !holdsCode())
      )
        found.add(path);
    }
  };

  for (const [file, text] of texts) {
    if (isVernal(layout.packageOf(file))) continue;
    const near = [root, dirname(file)];
    for (const line of text.split('\n'))
      for (const literal of literalsIn(line)) add(literal, near, /import\.meta|__dirname|location/.test(line));
    for (const [, path] of text.matchAll(AFTER_FOLDER)) add(path!, near, true);
    for (const [, parts] of text.matchAll(JOINED)) add(parts!.match(/[^'",\s]+/g)!.join('/'), near, true);
  }
  // The set grows while it is walked, as one file imports the next.
  for (const path of found)
    for (const file of filesUnder(path).filter((each) => CONFIGURATION.test(each))) {
      let key = '';
      for (const line of readFileSync(file)
        .toString()
        .replaceAll('\0', '')
        .split(/[\r\n]+/)) {
        if (/^\s*[#!]/.test(line)) continue;
        // An item of a list belongs to the key above it.
        if (!/^\s*-/.test(line)) key = line;
        const value = line
          .replace(/^[^:=]*(?<!optional|classpath|file|package|configtree)[:=]|^\s*-/, '')
          .replace(/\$\{[^:}]*:([^}]*)\}/g, '$1');
        const isLocation = /location|import/i.test(key);
        for (const word of [...value.split(/[\s,;[\]{}]+/), value.trim()].map((each) =>
          each.replace(/^['"]|['"]$/g, ''),
        ))
          if (isLocation || /\.(sql|crt)$/.test(word)) add(word, [root, dirname(file)], isLocation);
      }
    }
  return found;
}

/** The application's files that start another as a thread or process, which cannot be part of the bundle. */
export function workerStartersIn({ layout, texts }: Packing): string[] {
  return [...texts].flatMap(([file, text]) =>
    layout.packageOf(file) === layout.application && STARTS_FILE.test(text) ? layout.placeOf(file) : [],
  );
}

/** `isLeftOut` gets the names on the way. Links are followed. */
export function filesUnder(
  path: string,
  isLeftOut = (name: string): boolean => PRIVATE.test(name) || /^(node_modules|\.git)$/.test(name),
  above: readonly string[] = [],
): string[] {
  if (!existsSync(path) || (isLeftOut(basename(path)) && (above.length > 0 || statSync(path).isFile()))) return [];
  if (!statSync(path).isDirectory()) return [path];
  const real = realpathSync(path);
  return above.includes(real)
    ? []
    : readdirSync(path).flatMap((name) => filesUnder(join(path, name), isLeftOut, [...above, real]));
}

/** What a starter may name as a `package:` location. */
export function assetsOf({ folder }: Package): string[] {
  return filesUnder(folder).filter((file) => /\.(ya?ml|properties|sql)$/.test(file) && !/lock/.test(basename(file)));
}
