// What a native module needs only while it is compiled.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { Layout, type Package, slashed } from './layout.js';
import { filesUnder } from './resources.js';

const FOR_BUILDING =
  /^(node_modules|\.git|\.env.*|obj|obj\.target|\.deps|Makefile)$|\.(c|cc|cpp|h|hpp|o|a|mk|gypi?|lzz|d\.[cm]?ts|intermediate)$/;
const INSTALLERS = /^(prebuild-install|node-gyp|node-addon-api|nan|@types\/.*)$/;

/** The files of the packages that stay unbundled, and of all that those depend on, by their place in the output. */
export function copiedFilesOf(
  layout: Layout,
  packages: Iterable<Package>,
): { files: Map<string, string>; all: Set<Package> } {
  const [files, all, done] = [new Map<string, string>(), new Set<Package>(), new Set<string>()];
  const copy = (each: Package, place: string, above: readonly Package[]): void => {
    if (done.has(place)) return;
    done.add(place);
    all.add(each);
    for (const file of filesUnder(each.folder, (name) => FOR_BUILDING.test(name)))
      files.set(`${place}/${slashed(relative(each.folder, file))}`, file);
    const { dependencies, optionalDependencies, peerDependencies } = each.json;
    for (const name of Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies })) {
      const needed = INSTALLERS.test(name) ? undefined : layout.find(name, each);
      if (needed === undefined || needed.place === '' || above.includes(needed)) continue;
      copy(needed, needed.place === `node_modules/${name}` ? needed.place : `${place}/node_modules/${name}`, [
        ...above,
        each,
      ]);
    }
  };
  for (const each of packages) copy(each, each.place, []);
  return { files, all };
}

export function licencesOf(packages: Iterable<Package>): string {
  const parts = Array.from(packages, ({ name, folder, json }) => {
    const texts = readdirSync(folder, { withFileTypes: true }).filter(
      (entry) => entry.isFile() && /^(licen[sc]e|copying|notice)/i.test(entry.name),
    );
    return [
      `${name} ${json.version ?? ''} (${json.license?.type ?? json.license ?? 'no licence stated'})`,
      ...texts.map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim()),
    ].join('\n\n');
  });
  return `${[...new Set(parts)].sort().join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}
