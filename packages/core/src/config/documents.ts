import { realpathSync } from 'node:fs';
import { VernalError } from '../problems/problem.js';
import { type Resources, shortPath } from '../resources/resources.js';
import { descend, entriesAt } from './cursor.js';
import { filesAt, findLocation, type Location } from './locations.js';
import { profilesMatch } from './profile-expression.js';
import { settingOf } from './profiles.js';
import type { Entry, Source } from './source.js';
import { readConfigTree } from './sources/config-tree.js';
import { readConfigFile } from './sources/file.js';
import { PropertyStore } from './store.js';

const MAX_IMPORT_DEPTH = 100;

/** Reads each file once, however often profiles and imports are worked out. */
export class FileCache {
  readonly #read = new Map<string, Source[]>();

  constructor(readonly resources: Resources) {}

  documentsOf({ path, kind, format }: Location): Source[] {
    const { root } = this.resources;
    if (!this.#read.has(path))
      this.#read.set(path, kind === 'tree' ? [readConfigTree(path, root)] : readConfigFile(path, root, format));
    return this.#read.get(path)!;
  }

  get documents(): Source[] {
    return [...this.#read.values()].flat();
  }
}

export function entriesIn(source: Source, key: string): Entry[] {
  return descend([{ source, node: source.root }], key).flatMap(entriesAt);
}

export const ON_PROFILE = 'vernal.config.activate.on-profile';

/** Lines up the documents that apply, weakest first. Without `profiles`, those that depend on one are left out. */
export class DocumentWalk {
  readonly sources: Source[] = [];
  readonly #seen = new Set<string>();
  readonly #importing: string[] = [];

  /** `weaker` and `stronger` surround the files, and resolve the placeholders in imports. */
  constructor(
    private readonly files: FileCache,
    private readonly weaker: readonly Source[],
    private readonly stronger: readonly Source[],
    private readonly profiles?: readonly string[],
  ) {}

  /** The plain files of all the locations, and then those of each profile. */
  addGroup(locations: readonly Location[], dependsOnProfile = false, origin?: string): void {
    for (const profile of [undefined, ...(this.profiles ?? [])]) {
      for (const file of locations.flatMap((location) => filesAt(location, profile))) {
        // A profile's file may import the file that it is a variant of.
        if (profile !== undefined && this.#seen.has(realpathSync(file.path))) continue;
        this.#addFile(file, dependsOnProfile || profile !== undefined, origin);
      }
    }
  }

  /** What a source imports goes straight after it, and so overrides it. */
  addImportsOf(source: Source, dependsOnProfile = false, importer?: string): void {
    if (entriesIn(source, 'vernal.config.import').length === 0) return;
    const store = new PropertyStore([...this.weaker, ...this.sources, ...this.stronger]);
    for (const { item, origin } of settingOf(store, 'vernal.config.import', source)) {
      this.addGroup(findLocation(item, origin, this.files.resources, importer), dependsOnProfile, origin);
    }
  }

  #addFile(file: Location, dependsOnProfile: boolean, origin?: string): void {
    const real = realpathSync(file.path);
    this.#refuseCycle(real, origin);
    if (this.#seen.has(real)) return;
    this.#seen.add(real);
    this.#importing.push(real);
    for (const document of this.files.documentsOf(file)) {
      const guards = entriesIn(document, ON_PROFILE);
      const isGuarded = dependsOnProfile || guards.length > 0;
      refuseLateSettings(document, isGuarded);
      if (!appliesUnder(document, this.profiles)) continue;
      this.sources.push(document);
      this.addImportsOf(document, isGuarded, file.path);
    }
    this.#importing.pop();
  }

  #refuseCycle(path: string, origin: string | undefined): void {
    const start = this.#importing.indexOf(path);
    if (start < 0 && this.#importing.length < MAX_IMPORT_DEPTH) return;
    const cycle = [...this.#importing.slice(start), path].map((each) => shortPath(each, this.files.resources.root));
    throw new VernalError({
      description:
        start < 0
          ? `${origin} nests imports deeper than the limit of ${MAX_IMPORT_DEPTH}.`
          : `${origin} closes a cycle of imports: ${cycle.join(' → ')}.`,
      action: 'Remove that import.',
    });
  }
}

export function appliesUnder(document: Source, profiles: readonly string[] | undefined): boolean {
  const guards = entriesIn(document, ON_PROFILE);
  if (guards.length === 0) return true;
  return profiles !== undefined && guards.some(({ text, origin }) => profilesMatch(text, profiles, origin));
}

/** Some settings are needed before the document that holds them is read; there they could only be ignored. */
export function refuseLateSettings(document: Source, dependsOnProfile: boolean): void {
  const refuse = (key: string, why: string, action: string): void => {
    const [entry] = descend([{ source: document, node: document.root }], key).flatMap(({ node }) => node.entries());
    if (entry) throw new VernalError({ description: `${entry.origin} sets ${key}, ${why}.`, action });
  };
  for (const name of dependsOnProfile ? ['active', 'default', 'include', 'group'] : []) {
    const action = 'Move it to a document that always applies; vernal.profiles.group makes one profile bring others.';
    refuse(`vernal.profiles.${name}`, 'but is read only after the profiles are chosen', action);
  }
  for (const name of document.traits.isVariables ? [] : ['location', 'additional-location']) {
    const action = 'Use vernal.config.import here, or set it by a variable or an argument.';
    refuse(`vernal.config.${name}`, 'which is needed before any file is read', action);
  }
}
