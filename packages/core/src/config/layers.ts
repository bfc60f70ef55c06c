import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Resources } from '../resources/resources.js';
import { DocumentWalk, entriesIn, FileCache, ON_PROFILE, refuseLateSettings } from './documents.js';
import { findLocation, isFolder, type Location, profilesWithFiles } from './locations.js';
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
  arrange(forced?: readonly string[]): { defaults: Source[]; sources: Source[]; profiles: Profiles };
  mentionedProfiles(): string[];
}

/** The precedence of sources, from weakest to strongest, is the order of the lists in `arrange`. */
export class LoadedLayers implements Layers {
  readonly #files: FileCache;
  readonly #folders: string[];
  readonly #defaults: Source[];
  readonly #outer: Source[];
  #groups: Location[][] = [];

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
    this.#groups = this.#locationGroups(new PropertyStore([...this.#defaults, ...early]));

    const unprofiled = new PropertyStore([...this.#defaults, ...this.#documents(early), ...early]);
    const profiles = resolveProfiles(unprofiled, { forced, preferred: this.options.profiles, outranking: this.#outer });

    const profileDotenv = profiles.effective.flatMap((profile) => this.#dotenv(`.env.${profile}`));
    for (const source of profileDotenv) refuseLateSettings(source, true);
    const stronger = [...dotenv, ...profileDotenv, ...this.#outer];
    return {
      defaults: this.#defaults,
      sources: [...this.#documents(stronger, profiles.effective), ...stronger],
      profiles,
    };
  }

  mentionedProfiles(): string[] {
    const folders = this.#groups.flat().filter((location) => location.kind === 'folder');
    const guards = this.#files.documents.flatMap((document) => entriesIn(document, ON_PROFILE));
    return [
      ...folders.flatMap(({ path }) => profilesWithFiles(path)),
      ...guards.flatMap(({ text }) => profileNamesIn(text)),
    ];
  }

  #documents(stronger: readonly Source[], profiles?: readonly string[]): Source[] {
    const walk = new DocumentWalk(this.#files, this.#defaults, stronger, profiles);
    for (const source of this.#defaults) walk.addImportsOf(source);
    for (const group of this.#groups) walk.addGroup(group);
    for (const source of stronger) walk.addImportsOf(source);
    return walk.sources;
  }

  #locationGroups(store: PropertyStore): Location[][] {
    const named = (key: string): Location[][] =>
      settingOf(store, key).map(({ item, origin }) => findLocation(item, origin, this.resources));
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

/** Holds just the given properties. */
export function fixedLayers(properties: Properties): Layers {
  const sources = [objectSource(properties, 'the given properties')];
  return {
    arrange: (forced) => ({ defaults: [], sources, profiles: resolveProfiles(new PropertyStore(sources), { forced }) }),
    mentionedProfiles: () => [],
  };
}
