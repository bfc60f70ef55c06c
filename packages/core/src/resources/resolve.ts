// One resolver for every loader. Node's own cannot be asked from another folder under the `import` condition.
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { toPath } from './caller.js';
import { code } from './code.js';
import { loadLibrary } from './libraries.js';

const ENDINGS = ['', '.js', '.mjs', '.cjs', '/index.js', '/index.mjs', '/index.cjs'];

/** Splits `@scope/name/sub/path` into the package's name and the rest. */
export function splitSpecifier(specifier: string): { name: string; subpath: string } {
  const [, name = specifier, subpath = ''] = /^((?:@[^/]+\/)?[^/]+)\/?(.*)$/s.exec(specifier) ?? [];
  return { name, subpath };
}

/** An installed package, found by its place so that `exports` cannot hide it, from the first of the folders that can. */
export function packageFolder(name: string, from: readonly string[]): string | undefined {
  for (const folder of from) {
    const found = code.findPackage(name, folder);
    if (found) return code.find(found)?.path;
  }
  return undefined;
}

export function packageJsonIn(folder: string): Record<string, any> | undefined {
  const text = code.read(join(folder, 'package.json'));
  return text === undefined ? undefined : JSON.parse(text.trim());
}

/** The file that a path, a package or a `#name` stands for in a folder. */
export function resolveFile(specifier: string, from: string): string | undefined {
  if (/^(\.|file:)/.test(specifier) || isAbsolute(specifier)) return fileNear(resolve(from, toPath(specifier)));
  if (code.bundle) return code.bundle.resolve(specifier, from);
  const { name, subpath } = splitSpecifier(specifier);
  const isPrivate = specifier.startsWith('#');
  const folder = isPrivate ? enclosingPackage(from) : packageFolder(name, [from]);
  const json = folder && packageJsonIn(folder);
  if (!json) return undefined;
  if (!isPrivate && json.exports == null)
    return (
      (subpath ? undefined : json.main && fileNear(join(folder, json.main))) ??
      fileNear(join(folder, subpath || 'index'))
    );
  const maps = loadLibrary<typeof import('resolve.exports')>('resolve.exports', import.meta.url);
  for (const require of [false, true]) {
    try {
      const options = { require, conditions: ['module-sync'] };
      const [target] =
        (isPrivate
          ? maps.imports(json as never, specifier, options)
          : maps.exports(json as never, subpath ? `./${subpath}` : '.', options)) || [];
      if (target) return resolveFile(target, folder);
    } catch {
      // Nothing is exported there under this condition.
    }
  }
  return undefined;
}

function enclosingPackage(folder: string): string | undefined {
  if (code.find(join(folder, 'package.json'))) return folder;
  return dirname(folder) === folder ? undefined : enclosingPackage(dirname(folder));
}

function fileNear(path: string): string | undefined {
  for (const ending of ENDINGS) {
    const found = code.find(path + ending);
    if (found && !found.isFolder) return found.path;
  }
  return undefined;
}
