import { readFileSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import type { Bundle } from './bundle.js';
import { isVernal, type Package } from './layout.js';
import { packageNameOf, Packing } from './packing.js';
import { lineTablesOf, originalTextOf } from './source-maps.js';

/** What the launcher answers in the disk's place. Paths are relative to the output, with forward slashes. */
export interface Snapshot extends ReturnType<typeof lineTablesOf> {
  /** Node keeps a large `latin1` text outside the heap, without a copy. */
  readonly encoding: 'latin1' | 'utf8';
  /** A folder ends in a slash. */
  readonly files: Record<string, string>;
  /** By package and name: the place of another package, and the file that the name stands for. */
  readonly packages: Record<string, string>;
  readonly resolved: Record<string, string>;
}

const OF_PACKAGE = ['name', 'version'];
const OF_STARTER = ['dependencies', 'optionalDependencies', 'peerDependencies', 'devDependencies'];

export function snapshotOf(packing: Packing, { code, map }: Bundle, warnings: readonly string[]): Snapshot {
  const { layout, recording } = packing;
  const [files, packages, resolved]: Record<string, string>[] = [{}, {}, {}];
  const starters = new Set(recording.starters.map((folder) => layout.packageOf(folder)));
  const describe = (each: Package): string => {
    // A version range may be a URL with a token in it.
    const lists =
      each.place === '' || starters.has(each)
        ? OF_STARTER.map((key) => [
            key,
            Object.fromEntries(Object.keys(each.json[key] ?? {}).map((name) => [name, '*'])),
          ])
        : [];
    files![layout.placeOf(join(each.folder, 'package.json'))] = JSON.stringify(
      Object.fromEntries([...OF_PACKAGE.map((key) => [key, each.json[key]]), ...lists]),
    );
    return each.place;
  };

  for (const path of recording.found) if (path.endsWith(sep)) files![`${layout.placeOf(path.slice(0, -1))}/`] = '';
  for (const file of new Set([...packing.modules, ...recording.read])) {
    const place = layout.placeOf(file);
    if (basename(file) === 'vernal.manifest.json') files![place] = readFileSync(file, 'utf8');
    else if (packing.modules.has(file))
      files![place] = packing.texts.has(file) && !isVernal(layout.packageOf(file)) ? outlineOf(file) : '';
    else if (warnings.some((warning) => warning.startsWith(`${place} seems to hold components`)))
      files![place] = 'Component()';
  }
  describe(layout.application);
  for (const from of new Set([layout.application, ...starters, ...packing.resolved.keys()])) {
    const table = packing.resolved.get(from) ?? new Map<string, string>();
    for (const [specifier, file] of table) resolved![`${from.place} ${specifier}`] = layout.placeOf(file);
    const declared =
      from.place === '' || starters.has(from) ? OF_STARTER.flatMap((key) => Object.keys(from.json[key] ?? {})) : [];
    for (const name of new Set([...declared, ...Array.from(table.keys(), (specifier) => packageNameOf(specifier)!)])) {
      const found = layout.find(name, from);
      if (found) packages![`${from.place} ${name}`] = describe(found);
    }
  }
  return {
    encoding: Buffer.byteLength(code) === code.length ? 'latin1' : 'utf8',
    files: files!,
    packages: packages!,
    resolved: resolved!,
    ...lineTablesOf(code, map, layout),
  };
}

/** The headings of a module's classes, which is all that the start's warnings read of it. */
function outlineOf(file: string): string {
  return Array.from(
    originalTextOf(file).matchAll(
      /\bclass\s+[\w$]+(?:\s*<[^{;]*>)?(?:\s+(?:extends|implements)\s[^{;'"`]*)?(?=\s*\{)/g,
    ),
    ([heading]) => `${heading} {}`,
  ).join('\n');
}
