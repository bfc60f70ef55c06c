import { existsSync, readFileSync } from 'node:fs';
import { SourceMap, type SourceMapping } from 'node:module';
import { dirname, resolve } from 'node:path';
import { buildsOnVernal, isVernal, Layout } from './layout.js';

/** The map that a built file names, with absolute sources. */
export function sourceMapOf(file: string, text: string): string | null {
  const url = /\/\/# sourceMappingURL=(\S+)\s*$/.exec(text)?.[1];
  try {
    const path = url!.startsWith('data:') ? file : resolve(dirname(file), decodeURI(url!));
    const { sourceRoot, ...map } = JSON.parse(
      path === file ? Buffer.from(url!.split(',')[1]!, 'base64').toString() : readFileSync(path, 'utf8'),
    );
    return JSON.stringify({
      ...map,
      sources: map.sources.map((source: string) => resolve(dirname(path), sourceRoot ?? '', source)),
    });
  } catch {
    return null;
  }
}

export function originalLine(code: string, offset: number, map: string | null): number {
  const lines = code.slice(0, offset).split('\n');
  const entry = map && new SourceMap(JSON.parse(map)).findEntry(lines.length - 1, lines.at(-1)!.length);
  return entry && 'originalLine' in entry ? entry.originalLine + 1 : lines.length;
}

/** What a module was compiled from, as far as that can be found. */
export function originalTextOf(file: string): string {
  const text = readFileSync(file, 'utf8');
  const { sources = [], sourcesContent = [] } = JSON.parse(sourceMapOf(file, text) ?? '{}') as Record<string, string[]>;
  return (
    sources
      .map((source, at) => sourcesContent[at] ?? (existsSync(source) ? readFileSync(source, 'utf8') : ''))
      .join('\n') || text
  );
}

/** Where each module starts in a bundle, and for the lines of the application's own, where they were written. */
export function lineTablesOf(
  code: string,
  map: string,
  layout: Layout,
): { starts: [line: number, place: string][]; origins: Record<number, string> } {
  const [starts, origins] = [[] as [number, string][], {} as Record<number, string>];
  const mapped = new SourceMap(JSON.parse(map));
  let isOwn = false;
  for (const [at, line] of code.split('\n').entries()) {
    const id = /^\/\/(?:#region)? (.*)/.exec(line)?.[1];
    if (id !== undefined) {
      const file = resolve(layout.root, id);
      const owner = !id.includes('\0') && existsSync(file) ? layout.packageOf(file) : undefined;
      if (owner) starts.push([at + 1, layout.placeOf(file)]);
      isOwn = owner !== undefined && (owner.place === '' || (buildsOnVernal(owner) && !isVernal(owner)));
    } else if (isOwn) {
      const entries = [line.search(/\S|$/), line.length].map((column) => mapped.findEntry(at, column) as SourceMapping);
      const entry = entries.find(({ generatedLine }) => generatedLine === at);
      if (entry) origins[at + 1] = `${entry.originalSource}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
    }
  }
  return { starts, origins };
}
