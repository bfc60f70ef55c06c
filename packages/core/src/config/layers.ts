import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { VernalError } from '../problems/problem.js';
import type { Resources } from '../resources/resources.js';
import { type CloudPlatform, platformOf } from './cloud-platform.js';
import { DocumentWalk, FileCache, ignoresMissing } from './documents.js';
import { profileGuardsOf, refuseLateSettings } from './guards.js';
import { findLocations, isFolder, type Location, profilesWithFiles, type Search } from './locations.js';
import { profileNamesIn } from './profile-expression.js';
import { type Profiles, resolveProfiles, settingOf } from './profiles.js';
import type { Source } from './source.js';
import {
  argumentSource,
  JSON_VARIABLE,
  jsonSources,
  objectSource,
  type Properties,
  type Variables,
  variableSource,
} from './sources/given.js';
import { PropertyStore } from './store.js';

/** Where an environment is read from. `bootstrap` takes the same options. */
export interface EnvironmentOptions {
  /** The application's folder, which holds `application.yaml`. */
  readonly root?: string;
  /** The working directory, whose files override the root's. */
  readonly cwd?: string;
  /** The command-line arguments; by default the process's. */
  readonly args?: readonly string[];
  /** The environment variables; by default the process's. */
  readonly env?: Variables;
  /** Active profiles, unless a variable or an argument names others. */
  readonly profiles?: readonly string[];
  /** Properties that beat every other source. */
  readonly properties?: Properties;
  /** Properties that every other source beats. */
  readonly defaultProperties?: Properties;
  /** The files that are looked for without being named. By default both kinds. */
  readonly files?: readonly ('application' | 'dotenv')[];
}

export const ENVIRONMENT_OPTIONS: readonly (keyof EnvironmentOptions)[] = [
  'root',
  'cwd',
  'args',
  'env',
  'profiles',
  'properties',
  'defaultProperties',
  'files',
];

/** Works out an environment's sources, anew whenever the profiles are set. */
export interface Layers {
  /** Weakest first. `@PropertySource` files go between `defaults` and `sources`. */
  arrange(forced?: readonly string[]): {
    defaults: Source[];
    sources: Source[];
    profiles: Profiles;
    platform?: CloudPlatform;
  };
  mentionedProfiles(): string[];
  /** Every source that has been read, whether or not it applies. */
  readonly read: readonly Source[];
}

/** The precedence of sources, from weakest to strongest, is the order of the lists in `arrange`. */
export class LoadedLayers implements Layers {
  readonly #files: FileCache;
  readonly #folders: string[];
  readonly #defaults: Source[];
  readonly #outer: Source[];
  #groups: Location[][] = [];
  #search: Search = { names: [] };

  constructor(
    private readonly resources: Resources,
    private readonly options: EnvironmentOptions,
    variables: Variables,
  ) {
    this.#files = new FileCache(resources);
    this.#folders = [...new Set([resources.root, resources.cwd])];
    this.#defaults = [objectSource(options.defaultProperties ?? {}, 'defaultProperties', { isShared: true })];
    const fromDotenv = this.#dotenv('.env').findLast((source) => source.variables.has(JSON_VARIABLE));
    this.#outer = [
      variableSource(variables),
      ...jsonSources(variables[JSON_VARIABLE] ?? fromDotenv?.variables.get(JSON_VARIABLE)?.text),
      argumentSource(options.args ?? process.argv.slice(2)),
      objectSource(options.properties ?? {}, 'the properties option'),
    ];
  }

  arrange(forced?: readonly string[]): ReturnType<Layers['arrange']> {
    const dotenv = this.#dotenv('.env');
    const early = [...dotenv, ...this.#outer];
    const around = (documents: readonly Source[]): PropertyStore =>
      new PropertyStore([...this.#defaults, ...documents, ...early]);
    this.#search = searchOf(around([]));
    this.#groups = this.#locationGroups(around([]));
    const walk = this.#walk(early);
    const platform = platformOf(around(walk.activate({})));
    const unprofiled = around(walk.activate({ platform }));
    const profiles = resolveProfiles(unprofiled, { forced, preferred: this.options.profiles, outranking: this.#outer });

    const profileDotenv = profiles.effective.flatMap((profile) => this.#dotenv(`.env.${profile}`));
    for (const source of profileDotenv) refuseLateSettings(source, true);
    const stronger = [...dotenv, ...profileDotenv, ...this.#outer];
    // A profile's .env may hold what an import's placeholder needs, or an import of its own.
    const whole = profileDotenv.length > 0 ? this.#walk(stronger) : walk;
    if (whole !== walk) whole.activate({ platform });
    return {
      defaults: this.#defaults,
      sources: [...whole.activate({ platform, profiles: profiles.effective }), ...stronger],
      profiles,
      platform,
    };
  }

  get read(): Source[] {
    return [...this.#defaults, ...this.#files.documents, ...this.#outer];
  }

  mentionedProfiles(): string[] {
    const folders = this.#groups.flat().filter((location) => location.kind === 'folder');
    const guards = this.#files.documents.flatMap(profileGuardsOf);
    return [
      ...folders.flatMap(({ path }) => profilesWithFiles(path, this.#search.names)),
      ...guards.flatMap(({ text }) => profileNamesIn(text)),
    ];
  }

  #walk(stronger: readonly Source[]): DocumentWalk {
    return new DocumentWalk(this.#files, this.#search, this.#groups, this.#defaults, stronger);
  }

  #locationGroups(store: PropertyStore): Location[][] {
    const named = (key: string): Location[][] =>
      settingOf(store, key).map(({ item, origin }) => findLocations(item, origin, this.resources, this.#search));
    const folders = this.options.files?.includes('application') === false ? [] : this.#folders;
    const usual = folders.map((folder) =>
      [folder, join(folder, 'config')].map((path): Location => ({ path, kind: 'folder' })),
    );
    const replacing = named('vernal.config.location');
    return [...(replacing.length > 0 ? replacing : usual), ...named('vernal.config.additional-location')];
  }

  #dotenv(name: string): Source[] {
    if (this.options.files?.includes('dotenv') === false) return [];
    // A folder named .env is a Python environment.
    const paths = this.#folders
      .map((folder) => join(folder, name))
      .filter((path) => existsSync(path) && !isFolder(path));
    return paths.flatMap((path) => this.#files.documentsOf({ path, kind: 'file' }));
  }
}

function searchOf(store: PropertyStore): Search {
  const names = settingOf(store, 'vernal.config.name').map(({ item, origin }) => {
    if (!/[*/\\]/.test(item)) return item;
    throw new VernalError({
      description: `vernal.config.name (${origin}) is "${item}", which is not the name of a file.`,
      action: 'Give a name such as shop. For a path, set vernal.config.location.',
    });
  });
  return { names: names.length > 0 ? names : ['application'], ignoresMissing: ignoresMissing(store) };
}

/** Holds just the given properties. */
export function fixedLayers(properties: Properties): Layers {
  const sources = [objectSource(properties, 'the given properties')];
  return {
    arrange: (forced) => ({ defaults: [], sources, profiles: resolveProfiles(new PropertyStore(sources), { forced }) }),
    mentionedProfiles: () => [],
    read: sources,
  };
}
