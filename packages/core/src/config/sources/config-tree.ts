import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { VernalError } from '../../problems/problem.js';
import { shortPath } from '../../resources/resources.js';
import { readText } from '../../resources/text.js';
import { Source } from '../source.js';

/** A folder whose file names are keys and whose contents are values, as Kubernetes and Docker mount secrets. */
export function readConfigTree(folder: string, root: string): Source {
  const source = new Source(shortPath(folder, root), { isLiteral: true, isShared: true });
  const walk = (at: string, prefix: string, above: readonly string[]): void => {
    const real = realpathSync(at);
    if (above.includes(real)) return;
    // Kubernetes keeps the real files in `..data` and links to them by name.
    for (const name of readdirSync(at)
      .filter((each) => !each.startsWith('.'))
      .sort()) {
      const path = join(at, name);
      const origin = shortPath(path, root);
      if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) walk(path, `${prefix}${name}.`, [...above, real]);
      else read(source, prefix + name, path, origin);
    }
  };
  walk(folder, '', []);
  return source;
}

/** A keystore may lie beside the texts. */
function read(source: Source, key: string, path: string, origin: string): void {
  const at = source.enter(source.top, key, origin);
  try {
    source.put(at, withoutLastNewline(readText(path, origin, { keepLineEnds: true })), origin);
  } catch (error) {
    if (!(error instanceof VernalError)) throw error;
    source.put(at, '', origin, { unreadable: error });
  }
}

/** A text of several lines, such as a certificate, keeps its last newline. */
function withoutLastNewline(text: string): string {
  const end = text.search(/[\r\n]/);
  return end < 0 || /[^\r\n]/.test(text.slice(end)) ? text : text.slice(0, end);
}
