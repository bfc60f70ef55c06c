import { resolve } from 'node:path';
import type { output, ZodType } from 'zod';
import { maskProblem, VernalError } from '../problems/problem.js';
import { knownOptions } from '../problems/unknown-options.js';
import { Resources } from '../resources/resources.js';
import { bindSchema } from './binding/bind.js';
import { serviceLinkAction } from './binding/place.js';
import { convertText, Refusal, splitList } from './scalars.js';
import { unknownKeys } from './binding/unknown-keys.js';
import { FileCache } from './documents.js';
import { Expansion } from './expansion.js';
import { applies } from './guards.js';
import { variableFor } from './keys.js';
import { ENVIRONMENT_OPTIONS, type EnvironmentOptions, fixedLayers, type Layers, LoadedLayers } from './layers.js';
import { describeProperty, listProperties, type PropertyDescription } from './listing.js';
import { findLocations } from './locations.js';
import { profilesMatch } from './profile-expression.js';
import { MASK } from './secrets/names.js';
import type { Source } from './source.js';
import type { Properties, Variables } from './sources/given.js';
import { PropertyStore } from './store.js';

/** The application's properties and profiles. */
export class Environment {
  /** Finds files under the application root and the working directory. */
  readonly resources: Resources;
  /** @internal */
  readonly store: PropertyStore = new PropertyStore([]);
  /** @internal What `systemEnvironment` gives an expression. */
  readonly variables: Variables;
  /** @internal */
  readonly layers: Layers;

  #arranged!: ReturnType<Layers['arrange']>;
  readonly #added = new Set<Source>();
  readonly #addedFiles: FileCache;

  /** Holds just what it is given. `loadEnvironment` reads files, variables and arguments. */
  constructor(properties?: Properties);
  /** @internal */
  constructor(properties: undefined, options: EnvironmentOptions);
  constructor(properties: Properties = {}, options?: EnvironmentOptions) {
    const cwd = resolve(options?.cwd ?? '.');
    this.resources = new Resources(resolve(options?.root ?? cwd), cwd);
    this.variables = options?.env ?? process.env;
    this.layers = options ? new LoadedLayers(this.resources, options, this.variables) : fixedLayers(properties);
    this.#addedFiles = new FileCache(this.resources);
    this.#arrange();
  }

  /** The text of a key, or its value in the type of `fallback`. A list reads as its items joined by commas. */
  getProperty(key: string): string | undefined;
  getProperty(key: string, fallback: string): string;
  getProperty(key: string, fallback: number): number;
  getProperty(key: string, fallback: boolean): boolean;
  getProperty(key: string, fallback: bigint): bigint;
  getProperty(key: string, fallback: readonly string[]): string[];
  getProperty(key: string, fallback?: unknown): unknown {
    const text = this.store.text(key);
    if (text === undefined) return fallback;
    if (Array.isArray(fallback)) {
      const items = this.store.winnerOf(key);
      const isOneText =
        items.length < 2 &&
        !this.store
          .peek(key)
          .some(({ node }) => [...(node.children?.values() ?? [])].some(({ entry }) => entry && entry === items[0]));
      return isOneText ? splitList(text) : items.map((item) => this.store.expand(item));
    }
    const value = convertText(text, typeof fallback);
    if (!(value instanceof Refusal)) return value;
    const found = describeProperty(this.store, key);
    throw new VernalError({
      description: `${key} (${found?.origin}) is "${found?.value}", but must be ${value.expected}.`,
      action: serviceLinkAction(this.store.winnerOf(key)[0]) ?? `Set ${key} to ${value.expected}.`,
    });
  }

  getRequiredProperty(key: string): string {
    const text = this.getProperty(key);
    if (text !== undefined) return text;
    throw new VernalError({
      description: `The property ${key} is required, but is not set.`,
      action: `Set it in application.yaml, or by the variable ${variableFor(key)}.`,
    });
  }

  /** Whether a key has a value, a list or a map. */
  containsProperty(key: string): boolean {
    return this.store.contains(key);
  }

  /** The variable with exactly this name, which no key in a YAML file can stand in for. */
  getVariable(name: string): string | undefined {
    const [entry] = this.store.entriesOf(name);
    return entry?.key === name ? this.store.expand(entry) : undefined;
  }

  /** Converts the keys under `prefix` as the schema asks. The result is frozen; all that is wrong comes in one error. */
  bind<S extends ZodType>(prefix: string, schema: S): output<S> {
    const { value, problems } = bindSchema(this.store, prefix, schema);
    const all = [...problems, ...(this.isStrict ? unknownKeys(this.store, [prefix]) : [])];
    if (all.length > 0) throw new VernalError(all);
    return value as output<S>;
  }

  /** Where a key's value was set: `application.yaml:7`, or the variable or argument. */
  originOf(key: string): string | undefined {
    return this.store.winnerOf(key)[0]?.origin ?? this.store.peek(key)[0]?.node.origin;
  }

  resolvePlaceholders(text: string): string {
    return new Expansion(this.store).text(text);
  }

  /** Weakest first. Empty while only the default profile applies. */
  get activeProfiles(): readonly string[] {
    return this.#arranged.profiles.active;
  }

  /** Overrides every other choice of profiles, and reads their files. */
  setActiveProfiles(...profiles: (string | readonly string[])[]): void {
    this.#arrange(profiles.flat());
  }

  /** Whether any of the profile expressions, such as `prod & !eu`, holds. */
  acceptsProfiles(...expressions: (string | readonly string[])[]): boolean {
    return expressions
      .flat()
      .map((each) => profilesMatch(each, this.#arranged.profiles.effective))
      .includes(true);
  }

  /** A key's value as it may be printed, with its origin and what it overrides. */
  describeProperty(key: string): PropertyDescription | undefined {
    return describeProperty(this.store, key);
  }

  /** Describes every effective property. Variables that nothing has read are left out. */
  listProperties(): PropertyDescription[] {
    return listProperties(this.store);
  }

  /** Hides this environment's secrets, and whatever has the shape of one, in a text. With a secret `key`, hides it whole. */
  mask(text: string, key?: string): string {
    return key !== undefined && this.store.isSecret(key) ? MASK : this.store.mask(text);
  }

  /** @internal */
  get isStrict(): boolean {
    return this.getProperty('vernal.config.strict', false);
  }

  /** @internal */
  addPropertySource(location: string, origin: string, resources: Resources): void {
    for (const file of findLocations(this.resolvePlaceholders(location), origin, resources)) {
      for (const document of this.#addedFiles.documentsOf(file)) {
        this.#added.delete(document);
        this.#added.add(document);
      }
    }
    this.#stack();
  }

  #arrange(forced?: readonly string[]): void {
    try {
      this.#arranged = this.layers.arrange(forced);
    } catch (error) {
      if (!(error instanceof VernalError)) throw error;
      const read = new PropertyStore(this.layers.read);
      throw new VernalError(error.problems.map((problem) => maskProblem(problem, read)));
    }
    this.#stack();
  }

  #stack(): void {
    const { defaults, sources, profiles, platform = 'none' } = this.#arranged;
    const added = [...this.#added].filter((document) => applies(document, { platform, profiles: profiles.effective }));
    this.store.replace([...defaults, ...added, ...sources]);
  }
}

/** Reads `application.yaml` and its kin, `.env`, the variables and the arguments. */
export async function loadEnvironment(options: EnvironmentOptions = {}): Promise<Environment> {
  return new Environment(undefined, knownOptions('loadEnvironment()', options, ENVIRONMENT_OPTIONS));
}
