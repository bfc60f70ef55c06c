import { EOL, homedir, release, tmpdir, type, userInfo } from 'node:os';
import { delimiter, sep } from 'node:path';
import { type Entry, Source } from '../source.js';

const JAVA_NAMES: Readonly<Record<string, string>> = { Darwin: 'Mac OS X', Windows_NT: 'Windows' };

/** What `systemProperties` holds, under Java's names. */
export function systemProperties(): Record<string, string | undefined> {
  return {
    'os.name': JAVA_NAMES[type()] ?? type(),
    'os.arch': process.arch,
    'os.version': release(),
    'user.dir': process.cwd(),
    'user.home': homedir(),
    'user.name': userName(),
    'file.separator': sep,
    'path.separator': delimiter,
    'line.separator': EOL,
    'java.io.tmpdir': tmpdir(),
    'node.version': process.versions.node,
  };
}

function userName(): string | undefined {
  try {
    return userInfo().username;
  } catch {
    // A container may run under an id that has no account.
    return undefined;
  }
}

let source: Source | undefined;

/** The entry of a system property. They answer for their exact keys only, so a record under `user` or `file` stays the user's own. */
export function systemEntry(key: string): Entry | undefined {
  const text = /^(os|user|file|path|line|java|node)\./.test(key) ? systemProperties()[key] : undefined;
  if (text === undefined) return undefined;
  source ??= new Source('the system', { isLiteral: true, isShared: true });
  return { key, text, origin: 'the system', source, ends: [] };
}
