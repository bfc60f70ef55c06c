import { realpathSync } from 'node:fs';
import { VernalError } from '../problems/problem.js';
import { type Resources, shortPath } from '../resources/resources.js';
import { type Activation, applies, entriesIn, profileGuardsOf, refuseLateSettings } from './guards.js';
import { filesAt, findLocations, type Location, type Search } from './locations.js';
import { settingOf } from './profiles.js';
import type { Source } from './source.js';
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

/** A document, or a place where reading starts, with what it imports. */
interface Branch {
  readonly document?: Source;
  /** The files on the way here, outermost first. */
  readonly files: readonly string[];
  readonly dependsOnProfile: boolean;
  locations?: readonly Located[];
  /** Weakest first: what was read before the profiles were known, and after. */
  early?: Branch[];
  late?: Branch[];
}

type Located = Location & { readonly origin?: string };

/**
 * Lines up the documents that apply, as Spring Boot does. What a document imports overrides it. Plain files are read
 * first and those of profiles second, each time from the strongest down, and a file keeps the place where it was first read.
 */
export class DocumentWalk {
  readonly #roots: Branch[];
  readonly #seen = new Set<string>();
  #activation: Activation = {};

  /** `weaker` and `stronger` surround the files. They may import too, and resolve the placeholders in imports. */
  constructor(
    private readonly files: FileCache,
    private readonly search: Search,
    groups: readonly (readonly Location[])[],
    private readonly weaker: readonly Source[],
    private readonly stronger: readonly Source[],
  ) {
    const root = { files: [], dependsOnProfile: false };
    this.#roots = [
      ...weaker.map((document) => ({ ...root, document })),
      ...groups.map((locations) => ({ ...root, locations })),
      ...stronger.map((document) => ({ ...root, document })),
    ];
  }

  /** Reads what a fuller activation brings, and gives all that applies now, weakest first. */
  activate(activation: Activation): Source[] {
    this.#activation = activation;
    for (const root of this.#roots.toReversed()) this.#read(root);
    return this.#sources;
  }

  get #sources(): Source[] {
    const flatten = ({ document, files, early = [], late = [] }: Branch): Source[] => {
      if (files.length > 0 && !applies(document!, this.#activation)) return [];
      return [...(files.length > 0 ? [document!] : []), ...[...early, ...late].flatMap(flatten)];
    };
    return this.#roots.flatMap(flatten);
  }

  #read(branch: Branch): void {
    const { profiles } = this.#activation;
    if (branch.files.length > 0 && !applies(branch.document!, this.#activation)) return;
    const readAll = (branches: readonly Branch[] = []): void =>
      branches.toReversed().forEach((each) => this.#read(each));
    const locations = (branch.locations ??= this.#importsOf(branch));
    branch.early ??= this.#branchesOf(branch, locations, undefined);
    branch.late ??=
      profiles &&
      profiles
        .toReversed()
        .map((profile) => this.#branchesOf(branch, locations, profile))
        .reverse()
        .flat();
    readAll(branch.late);
    readAll(branch.early);
  }

  #importsOf({ document, files }: Branch): Located[] {
    if (entriesIn(document!, 'vernal.config.import').length === 0) return [];
    const store = new PropertyStore([...this.weaker, ...this.#sources, ...this.stronger]);
    const search = { ...this.search, ignoresMissing: ignoresMissing(store), importer: files.at(-1) };
    return settingOf(store, 'vernal.config.import', document).flatMap(({ item, origin }) =>
      findLocations(item, origin, this.files.resources, search).map((location) => ({ ...location, origin })),
    );
  }

  #branchesOf(parent: Branch, locations: readonly Located[], profile: string | undefined): Branch[] {
    const found = locations.flatMap((location) =>
      filesAt(location, this.search.names, profile).map((file) => ({ ...file, origin: location.origin })),
    );
    const read = (file: Located): Branch[] => {
      const real = realpathSync(file.path);
      if (profile === undefined) this.#refuseCycle(parent.files, real, file.origin);
      if (this.#seen.has(real)) return [];
      this.#seen.add(real);
      return this.files.documentsOf(file).map((document) => {
        const dependsOnProfile =
          parent.dependsOnProfile || profile !== undefined || profileGuardsOf(document).length > 0;
        refuseLateSettings(document, dependsOnProfile);
        return { document, files: [...parent.files, file.path], dependsOnProfile };
      });
    };
    return found.toReversed().map(read).reverse().flat();
  }

  #refuseCycle(importers: readonly string[], real: string, origin: string | undefined): void {
    const start = importers.findIndex((file) => realpathSync(file) === real);
    if (start < 0 && importers.length < MAX_IMPORT_DEPTH) return;
    const cycle = [...importers.slice(start), real].map((each) => shortPath(each, this.files.resources.root));
    throw new VernalError({
      description:
        start < 0
          ? `${origin} nests imports deeper than the limit of ${MAX_IMPORT_DEPTH}.`
          : `${origin} closes a cycle of imports: ${cycle.join(' → ')}.`,
      action: 'Remove that import.',
    });
  }
}

export function ignoresMissing(store: PropertyStore): boolean {
  return /^\s*ignore\s*$/i.test(store.text('vernal.config.on-not-found') ?? '');
}
