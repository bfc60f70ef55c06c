import { messageOf, VernalError } from '../../problems/problem.js';
import { library } from '../../resources/libraries.js';
import { parseKey } from '../keys.js';
import { Source } from '../source.js';

type Parser = typeof import('properties-file/parser');

/** One source for each document; a line of `#---` starts another. As in Java, the last of two equal keys wins. */
export function readProperties(text: string, name: string): Source[] {
  const sources = [new Source(name)];
  for (const line of parse(text, name)) {
    if (line.type === 'comment' && /^[#!]---\s*$/.test(line.rawLine)) sources.push(new Source(name));
    if (line.type !== 'property') continue;
    const source = sources.at(-1)!;
    const origin = `${name}:${line.startingLineNumber}`;
    const node = source.node(source.root, line.key ? parseKey(line.key) : [''], origin);
    if (node.entry) source.warnings.push(`${origin} sets ${line.key} again, which hides ${node.entry.origin}.`);
    source.put(node, line.value, origin);
  }
  return sources;
}

function parse(text: string, name: string): InstanceType<Parser['Properties']>['nodes'] {
  const { Properties } = library<Parser>('properties-file/parser');
  try {
    return new Properties(text).nodes;
  } catch (error) {
    const broken = text
      .split('\n')
      .findIndex((line) => /^(?!\s*[#!])(?:[^\\]|\\[^u]|\\u[\da-f]{4})*\\u(?![\da-f]{4})/i.test(line));
    throw new VernalError({
      description:
        broken < 0
          ? `${name} cannot be read: ${messageOf(error)}`
          : `${name}:${broken + 1} has a malformed \\u escape.`,
      action: 'Follow \\u with four hex digits, or double the backslash.',
    });
  }
}
