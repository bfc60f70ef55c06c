// Which files a scan imports.
import { join } from 'node:path';
import { code } from '../resources/code.js';
import { tokensOf } from '../resources/source-text.js';

const NEVER = /^\.|^(node_modules|__tests__|__mocks__)$|\.d\.[cm]?ts$|\.(test|spec)\.\w+$/;
/** These are tests more often than not. */
const DOUBTFUL = /^tests?$|-(test|spec)\.\w+$/;
const MODULE = /\.([cm]?[jt]s|tsx)$/;
// With links kept as they are, one that points at a folder above it would never end.
const MOST_LEVELS = 32;

export interface FoundModule {
  readonly file: string;
  /** It is named like a test, or lies in such a folder. */
  readonly isDoubtful: boolean;
}

export function isTypeScript(file: string | undefined): boolean {
  return file !== undefined && /\.([cm]?ts|tsx)$/.test(file);
}

/** The modules under a folder, sorted. Of `x.ts` and the `x.js` built from it, only one is taken. */
export function modulesUnder(folder: string, runsTypeScript: boolean): FoundModule[] {
  const found: FoundModule[] = [];
  const seen = new Set([folder]);
  const walk = (at: string, isInDoubt: boolean, level: number): void => {
    for (const name of code.list(at).sort()) {
      const entry = NEVER.test(name) ? undefined : code.find(join(at, name));
      if (entry === undefined || seen.has(entry.path)) continue;
      const isDoubtful = isInDoubt || DOUBTFUL.test(name);
      if (!isDoubtful) seen.add(entry.path);
      if (entry.isFolder && level < MOST_LEVELS) walk(entry.path, isDoubtful, level + 1);
      else if (!entry.isFolder && MODULE.test(name)) found.push({ file: entry.path, isDoubtful });
    }
  };
  walk(folder, false, 0);
  const javaScript = found.filter(({ file }) => !isTypeScript(file));
  if (!runsTypeScript && javaScript.some(({ isDoubtful }) => !isDoubtful)) return javaScript;
  const sources = new Set(found.flatMap(({ file }) => (isTypeScript(file) ? file.replace(MODULE, '') : [])));
  return found.filter(({ file }) => isTypeScript(file) || !sources.has(file.replace(MODULE, '')));
}

/** Whether a module takes `bootstrap` from its package, in any way that a compiler writes that. */
export function startsApplication(source: string): boolean {
  if (!source.includes('bootstrap')) return false;
  const tokens = tokensOf(source);
  const usedOn = new Set(tokens.filter((_, at) => tokens[at + 1] === '.' && tokens[at + 2] === 'bootstrap'));
  return tokens.some((token, at) => {
    if (token !== "'@vernal/autoconfigure'") return false;
    const start = tokens.findLastIndex(
      (each, index) => index < at && /^(import|const|let|var)$/.test(each) && tokens[index + 1] !== '(',
    );
    const names = tokens.slice(start + 1, at).filter((each) => /^[\w$]/.test(each));
    return (
      names[0] !== 'type' &&
      (names.some((name) => name === 'bootstrap' || usedOn.has(name)) || tokens[at + 3] === 'bootstrap')
    );
  });
}

/** Only for a warning. A test's own components are nobody's loss. */
export function seemsToHoldComponents(source: string): boolean {
  const text = tokensOf(source).join(' ');
  return (
    /\b(Component|Service|Repository|Configuration|RestController) (\) )?\(/.test(text) &&
    !/(?<!\. )\b(describe|it|test) (\) )?\(/.test(text)
  );
}

/** Whether a module is several that a bundler has joined, by the marks that esbuild, rolldown and webpack leave. */
export function seemsBundled(source: string): boolean {
  return (
    (source.match(/^\/\/(#region| ) ?\S+\.[cm]?[jt]sx?$|^(var|function) __webpack_require__|^\/\*{6}\//gm)?.length ??
      0) > 1
  );
}
