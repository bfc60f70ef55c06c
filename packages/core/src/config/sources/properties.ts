import { messageOf, VernalError } from '../../problems/problem.js';
import { loadLibrary } from '../../resources/libraries.js';
import { MAX_DOCUMENTS, MAX_KEYS, tooManyDocuments, tooManyKeys } from '../limits.js';
import { Source } from '../source.js';

type Parser = typeof import('properties-file/parser');

/** One source for each document; a line of `#---` starts another. As in Java, the last of two equal keys wins. */
export function readProperties(text: string, name: string): Source[] {
  const budget = { keys: MAX_KEYS };
  const sources = [new Source(name, {}, budget)];
  checkKeyCount(text, name);
  for (const line of parse(text, name)) {
    if (line.type === 'comment' && /^[#!]---\s*$/.test(line.rawLine)) {
      if (sources.length === MAX_DOCUMENTS) throw tooManyDocuments(name);
      sources.push(new Source(name, {}, budget));
    }
    if (line.type !== 'property') continue;
    const source = sources.at(-1)!;
    const origin = `${name}:${line.startingLineNumber}`;
    // `hosts[]` adds an item.
    const list = /^.+\[\]$/s.test(line.key) ? source.enter(source.top, line.key.slice(0, -2), origin) : undefined;
    const at = list
      ? source.enter(list, list.node.children?.size ?? 0, origin)
      : source.enter(source.top, line.key, origin);
    const { node } = at;
    if (node.entry) source.warnings.push(`${origin} sets ${line.key} again, which hides ${node.entry.origin}.`);
    source.put(at, line.value, origin);
  }
  return sources;
}

function checkKeyCount(text: string, name: string): void {
  const starts = /(?<!\\)\n[ \t\f]*[^\s#!]/g;
  for (let count = 0; starts.test(text);) if (++count > MAX_KEYS) throw tooManyKeys(name);
}

function parse(text: string, name: string): InstanceType<Parser['Properties']>['nodes'] {
  const { Properties } = loadLibrary<Parser>('properties-file/parser', import.meta.url);
  try {
    return new Properties(text).nodes;
  } catch (error) {
    const broken = text
      .split('\n')
      .findIndex((line) => !/^\s*[#!]/.test(line) && /\\u(?![\da-fA-F]{4})/.test(line.replaceAll('\\\\', '')));
    throw new VernalError({
      description:
        broken < 0
          ? `${name} cannot be read: ${messageOf(error)}`
          : `${name}:${broken + 1} has a malformed \\u escape.`,
      action: 'Follow \\u with four hex digits, or double the backslash.',
    });
  }
}
