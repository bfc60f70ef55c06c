import { isBuiltin } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { code } from './code.js';
import { packageFolder, packageJsonIn, resolveFile, splitSpecifier } from './resolve.js';

/** Finds modules from the application root and then from the declaring package, without running them. */
export class Modules {
  readonly #from: readonly string[];
  readonly #hidden: readonly string[];

  /** `from` lists the folders to resolve from. `hidden` modules count as not installed. */
  constructor(from: readonly string[], hidden: readonly string[] = []) {
    this.#from = from;
    this.#hidden = hidden;
  }

  /** The same view, which looks from one more folder. */
  alsoFrom(folder: string): Modules {
    return new Modules([...this.#from, folder], this.#hidden);
  }

  isPresent(specifier: string): boolean {
    return this.resolve(specifier) !== undefined;
  }

  /** The URL that `import()` takes for a built-in module, a package, or a path. */
  resolve(specifier: string): string | undefined {
    if (this.#hidden.includes(splitSpecifier(specifier).name) || this.#hidden.includes(specifier)) return undefined;
    if (specifier.startsWith('node:') || isBuiltin(specifier)) return isBuiltin(specifier) ? specifier : undefined;
    for (const folder of this.#from) {
      const file = resolveFile(specifier, folder);
      if (file) return pathToFileURL(file).href;
    }
    return undefined;
  }

  /** The folder of an installed package. */
  folderOf(name: string): string | undefined {
    return packageFolder(name, this.#from);
  }

  /** The version of the package that a specifier lies in; Node's own for a built-in module. */
  versionOf(specifier: string): string | undefined {
    if (isBuiltin(specifier)) return process.versions.node;
    const folder = this.folderOf(splitSpecifier(specifier).name);
    return folder && packageJsonIn(folder)?.version;
  }

  /** Imports the module. The exports of a CommonJS one are all on `default`. */
  async load<T = Record<string, any>>(specifier: string): Promise<T> {
    const url = this.resolve(specifier);
    if (url === undefined) throw new Error(`The module ${specifier} is not installed.`);
    return (await (url.startsWith('file:') ? code.importFile(fileURLToPath(url)) : import(url))) as T;
  }
}
