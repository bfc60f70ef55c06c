import { existsSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { importFile } from './import.js';
import { exsolve } from './libraries.js';
import { PackageFinder, splitSpecifier } from './packages.js';

/** Finds modules from the application root and then from the declaring package, without running them. */
export class Modules {
  readonly #from: readonly string[];
  readonly #hidden: readonly string[];
  /** @internal */
  packages = new PackageFinder();

  /** `from` lists the folders to resolve from. `hidden` modules count as not installed. */
  constructor(from: readonly string[], hidden: readonly string[] = []) {
    this.#from = from;
    this.#hidden = hidden;
  }

  /** The same view, which looks from one more folder. */
  alsoFrom(folder: string): Modules {
    const wider = new Modules([...this.#from, folder], this.#hidden);
    wider.packages = this.packages;
    return wider;
  }

  isPresent(specifier: string): boolean {
    return this.resolve(specifier) !== undefined;
  }

  /** The URL that `import()` takes for a built-in module, a package, or a path. */
  resolve(specifier: string): string | undefined {
    const { name } = splitSpecifier(specifier);
    if (this.#hidden.includes(name) || this.#hidden.includes(specifier)) return undefined;
    if (specifier.startsWith('node:') || isBuiltin(specifier)) return isBuiltin(specifier) ? specifier : undefined;
    if (/^[\w@][^:]*$/.test(name) && this.folderOf(name) === undefined) return undefined;

    const from = this.#from.map((folder) => pathToFileURL(folder + sep));
    const guesses = { extensions: ['.js', '.mjs', '.cjs'], suffixes: ['', '/index'] };
    const under = (condition: string): string | undefined =>
      exsolve().resolveModuleURL(specifier, {
        from,
        conditions: ['node', condition],
        try: true,
        cache: false,
        ...guesses,
      });
    return under('import') ?? under('require');
  }

  /** The folder of an installed package. */
  folderOf(name: string): string | undefined {
    return this.packages.findReal(name, this.#from);
  }

  /** The version of the package that a specifier lies in; Node's own for a built-in module. */
  versionOf(specifier: string): string | undefined {
    if (isBuiltin(specifier)) return process.versions.node;
    const folder = this.folderOf(splitSpecifier(specifier).name);
    const file = folder === undefined ? undefined : join(folder, 'package.json');
    if (file === undefined || !existsSync(file)) return undefined;
    return (JSON.parse(readFileSync(file, 'utf8').trim()) as { version?: string }).version;
  }

  /** Imports the module. The exports of a CommonJS one are all on `default`. */
  async load<T = Record<string, any>>(specifier: string): Promise<T> {
    const url = this.resolve(specifier);
    if (url === undefined) throw new Error(`The module ${specifier} is not installed.`);
    return (await (url.startsWith('file:') ? importFile(fileURLToPath(url)) : import(url))) as T;
  }
}
