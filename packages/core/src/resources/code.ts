// Everything that reads the disk to find code goes through here, so that a bundle can answer in advance.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { basename, dirname, join, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** Paths are absolute. */
export interface CodeSource {
  /** What is at a path, and the path by which the module loader knows it. */
  find(path: string): { readonly path: string; readonly isFolder: boolean } | undefined;
  /** The names in a folder. */
  list(folder: string): string[];
  /** A manifest, a package.json or a module, as UTF-8. */
  read(file: string): string | undefined;
  /** The folder of an installed package, as seen from a folder. It may be a link. */
  findPackage(name: string, from: string): string | undefined;
  importFile(path: string): Promise<Record<string, any>>;
  /** Loads a library synchronously, as `require` would in the file `from`. */
  require(name: string, from: string): any;
  /** Present in what `vernal build` has made. */
  readonly bundle?: {
    readonly file: string;
    /** What V8 calls the script. A code cache holds the name, so it is no path. */
    readonly name: string;
    /** The module that a line of the bundle came from. */
    moduleAt(line: number): string | undefined;
    /** What a package's name or subpath stood for at the build. */
    resolve(specifier: string, from: string): string | undefined;
  };
}

interface PlugAndPlay {
  resolveToUnqualified(name: string, from: string): string | null;
}

// This file runs as CommonJS under Jest, and under tsx in a CommonJS project. `import()` would then load a second Vernal.
const isCommonJs = typeof module === 'object' && module.filename === fileURLToPath(import.meta.url);
const keepsLinks =
  process.env.NODE_PRESERVE_SYMLINKS === '1' ||
  /--preserve[-_]symlinks(?![-_\w])/.test(`${process.execArgv.join(' ')} ${process.env.NODE_OPTIONS}`);

function plugAndPlayOf(folder: string): PlugAndPlay | undefined {
  const { findPnpApi } = Module as { findPnpApi?: (path: string) => PlugAndPlay | null };
  return findPnpApi?.(folder + sep) ?? undefined;
}

const DISK: CodeSource = {
  find(path) {
    const stats = existsSync(path) ? statSync(path) : undefined;
    // Yarn tells copies of a package apart by paths that only its own realpath keeps.
    const real = process.versions.pnp ? realpathSync : realpathSync.native;
    return stats && { path: keepsLinks ? path : real(path), isFolder: stats.isDirectory() };
  },

  list: (folder) => readdirSync(folder),

  read(file) {
    // Most files that are asked for are absent, and an error is dear.
    if (!existsSync(file)) return undefined;
    try {
      return readFileSync(file, 'utf8');
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EISDIR') return undefined;
      throw error;
    }
  },

  findPackage(name, from) {
    const yarn = plugAndPlayOf(from);
    try {
      if (yarn) return yarn.resolveToUnqualified(`${name}/`, from + sep)?.replace(/[\\/]$/, '');
    } catch {
      return undefined;
    }
    for (let folder = from; ; folder = dirname(folder)) {
      const found = `${folder.endsWith(sep) ? folder : folder + sep}node_modules${sep}${name}`;
      if (basename(folder) !== 'node_modules' && existsSync(`${found}${sep}package.json`)) return found;
      if (dirname(folder) === folder) return undefined;
    }
  },

  async importFile(path) {
    if (!isCommonJs) return import(pathToFileURL(path).href);
    // Where our CommonJS build runs, the loader cannot require an ES module, so a starter's CommonJS build is taken too.
    const twin = import.meta.url.endsWith('.cjs') && join(dirname(path), `${basename(path, '.js')}.cjs`);
    const exported = createRequire(import.meta.url)(twin && existsSync(twin) ? twin : path);
    return { default: exported, ...exported };
  },

  require: (name, from) => createRequire(from)(name),
};

/** The disk, unless a source was put in its place before this package was loaded. */
export const code: CodeSource =
  (globalThis as Record<symbol, ((disk: CodeSource) => CodeSource) | undefined>)[Symbol.for('vernal.code')]?.(DISK) ??
  DISK;

const ownFile = fileURLToPath(import.meta.url);

/** Whether some other bundler has packed this package into a file of the application's, so that the disk says nothing. */
export const isRepacked: boolean =
  !/[\\/]core[\\/](dist|src)[\\/]/.test(ownFile) &&
  !/"name":\s*"@vernal\/core"/.test(code.read(join(ownFile, '../../package.json')) ?? '');
