import { sep } from 'node:path';
import type { Problem } from '@vernal/core';
import { code, problemsOf } from '@vernal/core/internal';
import { MANIFEST, type ManifestEntry, readJson, readManifest } from './manifest.js';

/** A package with a manifest. The application itself may be one. */
export interface Starter {
  readonly name: string;
  readonly folder: string;
  readonly entries: readonly ManifestEntry[];
}

export interface Findings {
  readonly problems: Problem[];
  readonly warnings: string[];
}

const OF_STARTER = ['dependencies', 'optionalDependencies', 'peerDependencies'];
const OF_APPLICATION = [...OF_STARTER, 'devDependencies'];

/** The application, the starters that it names, and those that starters name. A plain library leads nowhere. */
export function findStarters(root: string, findings: Findings): Starter[] {
  const starters: Starter[] = [];
  const folders = new Map<string, string>();
  const seen = new Set<string>();
  const top = code.find(root)?.path ?? root;
  const pending = new Map([[top, 'the application']]);

  for (const [folder, name] of pending) {
    const fileName = (file: string): string => (folder === top ? file : `${name}/${file}`);
    try {
      const path = folder + sep + MANIFEST;
      const manifest = folder !== top || code.find(path) ? readManifest(path, fileName(MANIFEST)) : undefined;
      if (manifest) starters.push({ name, folder, entries: manifest.entries });
      if (folder === top && !code.find(`${folder}${sep}package.json`)) continue;
      const declared = Object(readJson(`${folder}${sep}package.json`, fileName('package.json')));
      for (const dependency of (folder === top ? OF_APPLICATION : OF_STARTER).flatMap((kind) =>
        Object.keys(declared[kind] ?? {}),
      )) {
        if (manifest?.activatesOptionalPeers === false && declared.peerDependenciesMeta?.[dependency]?.optional)
          continue;
        const found = code.findPackage(dependency, folder);
        if (found === undefined || seen.has(found)) continue;
        seen.add(found);
        if (!code.find(found + sep + MANIFEST)) continue;
        const real = code.find(found)!.path;
        const first = folders.get(dependency) ?? folders.set(dependency, real).get(dependency)!;
        if (first !== real)
          findings.warnings.push(`The starter ${dependency} is installed twice. ${first} is used, and ${real} is not.`);
        else if (!pending.has(real)) pending.set(real, dependency);
      }
    } catch (error) {
      findings.problems.push(
        ...problemsOf(error, (message) => ({
          description: `The starter ${name} cannot be read: ${message}`,
          action: 'Install it again.',
        })),
      );
    }
  }
  return starters;
}
