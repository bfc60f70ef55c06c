import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { isFolder } from '../config/locations.js';
import { componentWatchers } from '../decorators/component.js';
import { toPath } from '../metadata/caller.js';
import { declarationOf } from '../metadata/declaration.js';
import { refuseUncalled } from '../metadata/decorator.js';
import { thrownAt } from '../problems/locate.js';
import { messageOf, type Problem, VernalError } from '../problems/problem.js';
import { shortPath } from '../resources/resources.js';
import type { Class } from '../tokens/token.js';
import type { DeferredConfiguration } from './parse.js';
import type { Planning } from './planning.js';
import { isTypeScript, modulesUnder } from './scan-files.js';
import { importScanned, LOADER_CURE } from './scan-import.js';

export interface ScanRequest {
  /** Absent: the folder of `file`. */
  readonly folder: string | URL | undefined;
  /** The file that asks for the scan. */
  readonly file: string | undefined;
}

// Importing a file that starts the application would start it again, as when a test boots a class from beside it.
const STARTS_APPLICATION =
  /import\s*\{[^}]*\bbootstrap\b[^}]*\}\s*from\s*['"]@vernal\/autoconfigure['"]|\bautoconfigure\w*\.bootstrap\)?\(/;

/** Imports the modules under a folder and picks out the components that they export. */
export class Scanner {
  /** Every class that a scanned file exports, component or not. */
  readonly exported: Set<Class> = new Set();
  readonly #entries: string[];
  readonly #sources = new Map<string, string>();
  readonly #declared = new Set<Class>();

  /** `entries` are the modules that are still running while they wait for the start. */
  constructor(
    private readonly planning: Planning,
    entries: readonly (string | undefined)[],
  ) {
    this.#entries = entries.flatMap((entry) => (entry && existsSync(entry) ? realpathSync(entry) : []));
  }

  async scan(request: ScanRequest): Promise<Class[]> {
    const found: Class[] = [];
    const problems: Problem[] = [];
    const watcher = (type: Class): unknown => this.#declared.add(type);
    componentWatchers.add(watcher);
    try {
      for (const file of modulesUnder(this.#folderOf(request), isTypeScript(request.file))) {
        if (this.#entries.includes(file)) continue;
        const source = readFileSync(file, 'utf8');
        if (STARTS_APPLICATION.test(source)) continue;
        this.#sources.set(file, source);
        await this.#componentsOf(file).then(
          (components) => found.push(...components),
          (error: unknown) => problems.push(...this.#importProblems(file, error)),
        );
      }
    } finally {
      componentWatchers.delete(watcher);
    }
    // A broken file also breaks each file that imports it, with the same error.
    this.planning.problems.push(
      ...new Map(
        problems.toReversed().map((problem) => [problem.details?.join() ?? problem.description, problem]),
      ).values(),
    );
    return [...new Set(found)];
  }

  /** Names the components that lay in scanned files and still took no part. */
  warnings(isMet: (type: Class) => boolean, deferred: readonly DeferredConfiguration[]): string[] {
    const unloaded = new Set(deferred.flatMap((each) => ('name' in each ? each.name : [])));
    return [...new Set([...this.#declared, ...this.exported])].flatMap((type) => {
      if (isMet(type) || declarationOf(type)?.bean === undefined || unloaded.has(type.name)) return [];
      const declares = new RegExp(`\\bclass\\s+_?${type.name.replaceAll('$', '\\$')}\\b`);
      const file = [...this.#sources].find(([, source]) => declares.test(source))?.[0];
      const why = isAutoConfiguration(type)
        ? 'an auto-configuration that no manifest lists'
        : 'a component that is not exported';
      return file ? [`${type.name} (${this.#short(file)}) is ${why}, so it takes no part.`] : [];
    });
  }

  #folderOf({ folder = '.', file }: ScanRequest): string {
    const { resources } = this.planning.environment;
    const written = String(folder);
    const tried = /^file:\/\/|^(classpath|file|package):/.test(written)
      ? [written.startsWith('file://') ? toPath(written) : resources.resolve(written)]
      : [resolve(file ? dirname(file) : resources.root, written), resolve(resources.root, written)];
    const found = tried.find(isFolder);
    if (found) return realpathSync(found);
    throw new VernalError({
      description: `The folder ${this.#short(tried[0]!)} cannot be scanned: it does not exist.`,
      action: 'Name a folder, relative to the file that asks for the scan.',
    });
  }

  async #componentsOf(file: string): Promise<Class[]> {
    const started = performance.now();
    const module = await importScanned(file, this.#entries, (path) => this.#short(path));
    this.planning.onTiming?.('import', this.#short(file), performance.now() - started);
    // Node cannot see every export of a CommonJS module, but gives them all as the default.
    const common = typeof module.default === 'object' ? (module.default ?? {}) : {};
    const classes = new Set<Class>();
    for (const [name, value] of [...Object.entries(module), ...Object.entries(common)]) {
      if (typeof value !== 'function') continue;
      refuseUncalled(value, name);
      classes.add(value);
      this.exported.add(value);
    }
    const components = [...classes].filter(
      (type) => declarationOf(type)?.bean !== undefined && !isAutoConfiguration(type),
    );
    return components.sort((a, b) => declarationOf(a)!.serial - declarationOf(b)!.serial);
  }

  #importProblems(file: string, error: unknown): readonly Problem[] {
    if (error instanceof VernalError) return error.problems;
    const message = messageOf(error);
    const at = thrownAt(error, this.planning.environment.resources.root);
    const early = /Cannot access '(.+)' before initialization/.exec(message)?.[1];
    return [
      {
        description: `The scanned file ${this.#short(file)} cannot be imported.`,
        details: [message, ...(at ? [`Thrown at ${at}`] : [])],
        action: early
          ? `Two files import each other. Name ${early} in a function, as in inject: () => [${early}], and type the parameter as InstanceType<typeof ${early}> so that no metadata is emitted for it.`
          : /Unknown file extension/.test(message)
            ? `Node cannot run this file by itself: build it, or use tsx. ${LOADER_CURE}`
            : 'Mend the file, or move it out of the scanned folder.',
      },
    ];
  }

  #short(path: string): string {
    return shortPath(path, this.planning.environment.resources.root);
  }
}

/** An auto-configuration takes part through its manifest alone, or it would run before the application's own beans. */
function isAutoConfiguration(type: Class): boolean {
  return declarationOf(type)!.annotations.some(({ name }) => name === 'AutoConfiguration');
}
