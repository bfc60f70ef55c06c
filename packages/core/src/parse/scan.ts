import { dirname, resolve } from 'node:path';
import type { ScanRequest, Sources } from '../candidates/sources.js';
import { componentWatchers, latestComponents } from '../decorators/component.js';
import { refuseUncalled } from '../decorators/uncalled.js';
import { declarationOf } from '../metadata/declaration.js';
import { messageOf, type Problem, VernalError } from '../problems/problem.js';
import { toPath } from '../resources/caller.js';
import { code, isRepacked } from '../resources/code.js';
import { noteModuleOf, thrownAt } from '../resources/locate.js';
import { shortPath } from '../resources/resources.js';
import type { Class } from '../tokens/token.js';
import { isTypeScript, modulesUnder, seemsBundled, seemsToHoldComponents, startsApplication } from './scan-files.js';
import { importScanned, ONE_LOADER } from './scan-import.js';

/** Imports the modules under a folder and picks out the components that they export. */
export class Scanner {
  /** Every class that a scanned file exports, component or not. */
  readonly exported: Set<Class> = new Set();
  readonly #entries: string[];
  /** The text of each module under the scanned folders that has run. */
  readonly #texts = new Map<string, string>();
  readonly #passedOver = new Set<string>();
  readonly #declared = new Set<Class>();

  constructor(
    private readonly sources: Sources,
    private readonly problems: Problem[],
  ) {
    this.#entries = sources.entries.flatMap((entry) => (entry && code.find(entry)?.path) || []);
  }

  /** `hasImports` says that the class which asks also names its beans, as it must in another tool's bundle. */
  async scan(request: ScanRequest, hasImports: boolean): Promise<Class[]> {
    const own =
      request.file !== undefined && this.#entries.includes(request.file) ? (code.read(request.file) ?? '') : '';
    if (isRepacked || seemsBundled(own)) {
      if (!isRepacked) this.#texts.set(request.file!, own);
      if (hasImports) return [];
      throw new VernalError({
        description: 'A bundler has packed the application, so its scan finds none of its components.',
        action: "Pack it with vernal build, or list every component in @Import on the application's class.",
      });
    }
    const found: Class[] = [];
    const problems: Problem[] = [];
    const watcher = (type: Class): unknown => this.#declared.add(type);
    componentWatchers.add(watcher);
    try {
      for (const { file, isDoubtful } of modulesUnder(this.#folderOf(request), isTypeScript(request.file))) {
        const text = code.read(file) ?? '';
        const isEntry = this.#entries.includes(file);
        if (isDoubtful && !isEntry && seemsToHoldComponents(text)) this.#passedOver.add(file);
        // Importing a file that starts the application would start it again, as when a test boots a class from beside it.
        if (isDoubtful || (!isEntry && startsApplication(text))) continue;
        this.#texts.set(file, text);
        if (isEntry) continue;
        await this.#componentsOf(file).then(
          (components) => found.push(...components),
          (error: unknown) => problems.push(...this.#importProblems(file, error)),
        );
      }
    } finally {
      componentWatchers.delete(watcher);
    }
    // A broken file also breaks each file that imports it, with the same error.
    this.problems.push(
      ...new Map(
        problems.toReversed().map((problem) => [problem.details?.join() ?? problem.description, problem]),
      ).values(),
    );
    return [...new Set(found)];
  }

  /** Names the components that lie in the scanned folders and still take no part. */
  warnings(isMet: (type: Class) => boolean): string[] {
    const unloaded = new Set(this.sources.deferred.flatMap((each) => ('name' in each ? each.name : [])));
    const ofFiles = [...this.#passedOver].map(
      (file) =>
        `${this.#short(file)} seems to hold components, but is not scanned, because it or its folder is named like a test. Rename it, or move it out of the scanned folder.`,
    );
    const known =
      this.#texts.size === 0 ? [] : [...new Set([...this.#declared, ...this.exported, ...latestComponents])];
    const ofClasses = known.flatMap((type) => {
      if (isMet(type) || declarationOf(type)?.bean === undefined || unloaded.has(type.name)) return [];
      const declares = new RegExp(`\\bclass\\s+_?${type.name.replaceAll('$', '\\$')}\\b`);
      const isScanned = this.#declared.has(type) || this.exported.has(type);
      const file = [...this.#texts].find(
        ([each, text]) => (isScanned || this.#entries.includes(each)) && declares.test(text),
      )?.[0];
      if (file === undefined || !type.name) return [];
      const why = isAutoConfiguration(type)
        ? 'an auto-configuration that no manifest lists'
        : this.#entries.includes(file)
          ? 'a component in the file that starts the application, which is not scanned'
          : 'a component that is not exported';
      return `${type.name} (${this.#short(file)}) is ${why}, so it takes no part.`;
    });
    return [...ofFiles, ...ofClasses];
  }

  #folderOf({ folder = '.', file }: ScanRequest): string {
    const { resources } = this.sources.environment;
    const written = String(folder);
    const tried = /^file:\/\/|^(classpath|file|package):/.test(written)
      ? [written.startsWith('file://') ? toPath(written) : resources.resolve(written)]
      : [resolve(file ? dirname(file) : resources.root, written), resolve(resources.root, written)];
    const found = tried.map((path) => code.find(path)).find((each) => each?.isFolder);
    if (found) return found.path;
    throw new VernalError({
      description: `The folder ${this.#short(tried[0]!)} cannot be scanned: it does not exist.`,
      action: 'Name a folder, relative to the file that asks for the scan.',
    });
  }

  async #componentsOf(file: string): Promise<Class[]> {
    const started = performance.now();
    const module = await importScanned(file, this.#entries, (path) => this.#short(path));
    this.sources.onTiming?.('import', this.#short(file), performance.now() - started);
    // Node cannot see every export of a CommonJS module, but gives them all as the default.
    const common = typeof module.default === 'object' ? (module.default ?? {}) : {};
    const classes = new Set<Class>();
    for (const [name, value] of [...Object.entries(module), ...Object.entries(common)]) {
      if (typeof value !== 'function') continue;
      refuseUncalled(value, name);
      classes.add(value);
      this.exported.add(value);
      noteModuleOf(value, file);
    }
    const components = [...classes].filter(
      (type) => declarationOf(type)?.bean !== undefined && !isAutoConfiguration(type),
    );
    return components.sort((a, b) => declarationOf(a)!.serial - declarationOf(b)!.serial);
  }

  #importProblems(file: string, error: unknown): readonly Problem[] {
    if (error instanceof VernalError) return error.problems;
    const message = messageOf(error);
    const at = thrownAt(error, this.sources.environment.resources.root);
    const early = /Cannot access '(.+)' before initialization/.exec(message)?.[1];
    return [
      {
        description: `The scanned file ${this.#short(file)} cannot be imported.`,
        details: [message, ...(at ? [`Thrown at ${at}`] : [])],
        action: early
          ? `Two files import each other. Name ${early} in a function, as in inject: () => [${early}], and type the parameter as InstanceType<typeof ${early}> so that no metadata is emitted for it.`
          : /Unknown file extension/.test(message)
            ? `Node cannot run this file by itself: build it, or use tsx. ${ONE_LOADER}`
            : 'Fix the file, or move it out of the scanned folder.',
      },
    ];
  }

  #short(path: string): string {
    return shortPath(path, this.sources.environment.resources.root);
  }
}

/** An auto-configuration takes part through its manifest alone, or it would run before the application's own beans. */
function isAutoConfiguration(type: Class): boolean {
  return declarationOf(type)!.annotations.some(({ name }) => name === 'AutoConfiguration');
}
