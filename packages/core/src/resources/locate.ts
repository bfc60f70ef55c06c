// Finds where a class or method was written by asking the in-process inspector (no port is opened). Nothing is
// recorded when beans are declared, so only a start that has something to explain pays for locations.
import { readFileSync } from 'node:fs';
import type { Session } from 'node:inspector';
import { SourceMap } from 'node:module';
import { pathToFileURL } from 'node:url';
import { runInThisContext } from 'node:vm';
import { shortPath } from '../resources/resources.js';
import { toPath } from './caller.js';
import { code } from './code.js';
import { loadLibrary } from './libraries.js';
import { isClass, sourceOf } from './source-text.js';

interface Script {
  readonly url: string;
  readonly sourceMapURL?: string;
  text?: { readonly source: string; readonly lineStarts: number[] };
  map?: { readonly lines: SourceMap; readonly base: URL; readonly sourceRoot: string } | null;
}

interface Position {
  readonly lineNumber: number;
  readonly columnNumber: number;
}

const SLOT = 'vernal.locate';
const scripts = new Map<string, Script>();
let session: Session | undefined;

/** Where a class or function is written, as `src/mail.ts:12` relative to `root`, following source maps. */
export function locate(code: Function, root: string): string | undefined {
  try {
    const { scriptId, ...position } = functionLocation(code);
    const script = scriptOf(scriptId);
    const { file, line } = original(script, isClass(code) ? classStart(script, code, position) : position);
    return `${shortPath(file, root)}:${line}`;
  } catch {
    // Built without an inspector, or a function with no source: the problem is reported without its place.
    return undefined;
  }
}

const scannedFrom = new WeakMap<Function, string[]>();

/** Notes a module that exports a class, which spares asking the inspector. */
export function noteModuleOf(type: Function, file: string): void {
  scannedFrom.set(type, [...(scannedFrom.get(type) ?? []), file]);
}

/** The modules that may hold a class. Where no scan has met it, a `guess` spares asking the inspector. */
export function modulesOf(type: Function, guess?: readonly string[]): readonly string[] {
  try {
    return scannedFrom.get(type) ?? guess ?? [toPath(scriptOf(functionLocation(type).scriptId).url)];
  } catch {
    return [];
  }
}

/** The first line outside Node and `node_modules` that an error passed through, as `src/mail.ts:12`. */
export function thrownAt(error: unknown, root: string): string | undefined {
  const frames = String((error as Error | undefined)?.stack ?? '');
  for (const [, place, line, column] of frames.matchAll(/^\s+at (?:.*? \(|async )?(.+?):(\d+):(\d+)\)?$/gm)) {
    if (place === code.bundle?.name || /^node:|[\\/]node_modules[\\/]|[\\/]core[\\/](dist|src)[\\/]/.test(place!))
      continue;
    const at = original(scriptOnDisk(place!), { lineNumber: Number(line) - 1, columnNumber: Number(column) - 1 });
    return `${shortPath(at.file, root)}:${at.line}`;
  }
  return undefined;
}

function scriptOnDisk(url: string): Script {
  try {
    return { url, sourceMapURL: /\/\/# sourceMappingURL=(\S+)\s*$/.exec(readFileSync(toPath(url), 'utf8'))?.[1] };
  } catch {
    return { url };
  }
}

function post(method: string, parameters: object = {}): any {
  if (session === undefined) {
    const opened = new (loadLibrary<typeof import('node:inspector')>('node:inspector', import.meta.url).Session)();
    opened.connect();
    opened.on('Debugger.scriptParsed', ({ params: { scriptId, url, sourceMapURL } }) => {
      if (!scripts.has(scriptId)) scripts.set(scriptId, { url, sourceMapURL });
    });
    session = opened;
    queueMicrotask(() => {
      opened.disconnect();
      session = undefined;
    });
  }
  let answer: unknown;
  // A session on its own thread answers before `post` returns.
  session.post(method, parameters, (_, result) => (answer = result));
  return answer;
}

function functionLocation(code: Function): Position & { scriptId: string } {
  const global = runInThisContext('globalThis') as Record<symbol, unknown>;
  global[Symbol.for(SLOT)] = code;
  const { result } = post('Runtime.evaluate', { expression: `globalThis[Symbol.for('${SLOT}')]` });
  delete global[Symbol.for(SLOT)];
  const { internalProperties } = post('Runtime.getProperties', { objectId: result.objectId, ownProperties: true });
  return internalProperties.find(({ name }: { name: string }) => name === '[[FunctionLocation]]').value.value;
}

function scriptOf(scriptId: string): Script {
  if (!scripts.get(scriptId)?.text) {
    // Enabling the debugger announces every script loaded so far.
    post('Debugger.enable');
    const source: string = post('Debugger.getScriptSource', { scriptId }).scriptSource;
    const lineStarts = [0, ...[...source.matchAll(/\n/g)].map((match) => match.index + 1)];
    scripts.get(scriptId)!.text = { source, lineStarts };
  }
  return scripts.get(scriptId)!;
}

/** V8 places a class at its constructor; its reader expects the line of the word `class`. */
function classStart(script: Script, type: Function, position: Position): Position {
  const { source, lineStarts } = script.text!;
  const start = source.lastIndexOf(sourceOf(type), lineStarts[position.lineNumber]! + position.columnNumber);
  if (start < 0) return position;
  let { lineNumber } = position;
  while (lineStarts[lineNumber]! > start) lineNumber--;
  // Source maps hold the class's name more faithfully than its keyword.
  const name = /^class\s+(?=[\w$])/.exec(source.slice(start, start + 20))?.[0].length ?? 0;
  return { lineNumber, columnNumber: start + name - lineStarts[lineNumber]! };
}

function original(script: Script, { lineNumber, columnNumber }: Position): { file: string; line: number } {
  if (script.map === undefined) script.map = readSourceMap(script);
  const entry = script.map?.lines.findEntry(lineNumber, columnNumber);
  if (!entry || !('originalSource' in entry)) return { file: toPath(script.url), line: lineNumber + 1 };
  const file = new URL(script.map!.sourceRoot + entry.originalSource, script.map!.base);
  return { file: toPath(file.href), line: entry.originalLine + 1 };
}

function readSourceMap({ url, sourceMapURL }: Script): Script['map'] {
  if (!sourceMapURL) return null;
  try {
    const scriptUrl = pathToFileURL(url === code.bundle?.name ? code.bundle.file : toPath(url));
    const inline = sourceMapURL.startsWith('data:');
    const base = inline ? scriptUrl : new URL(sourceMapURL, scriptUrl);
    const bytes = inline ? Buffer.from(sourceMapURL.split(',')[1]!, 'base64') : readFileSync(base);
    const payload = JSON.parse(bytes.toString());
    return { lines: new SourceMap(payload), base, sourceRoot: (payload.sourceRoot ?? '').replace(/[^/]$/, '$&/') };
  } catch {
    return null;
  }
}

/** What a module was compiled from, as far as its source map tells; otherwise its own text. */
export function sourceTextsOf(file: string): string[] {
  const map = /\.[cm]?tsx?$/.test(file) ? null : readSourceMap(scriptOnDisk(file));
  if (!map) return [code.read(file) ?? ''];
  const { sources, sourcesContent } = map.lines.payload;
  return sources.map((source, at) => {
    const url = new URL(map.sourceRoot + source, map.base);
    return sourcesContent?.[at] ?? (url.protocol === 'file:' ? code.read(toPath(url.href)) : undefined) ?? '';
  });
}
