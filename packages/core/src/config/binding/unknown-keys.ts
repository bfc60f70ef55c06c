import type { Problem } from '../../problems/problem.js';
import { nearest } from '../../problems/suggest.js';
import { appendKey, kebab } from '../keys.js';
import type { Entry, KeyNode } from '../source.js';
import type { PropertyStore } from '../store.js';

// Looking for the nearest key costs a pass over the known ones, so only this many get a suggestion.
const MOST_SUGGESTIONS = 100;

/** The keys that lie under one of the prefixes, and that no schema, placeholder or lookup has asked for. */
export function unknownKeys(store: PropertyStore, prefixes: Iterable<string>): Problem[] {
  const found = new Map<Entry, string | undefined>();
  const walk = (path: KeyNode[]): void => {
    const { entry, children } = path.at(-1)!;
    if (entry && !store.known.has(entry) && !found.get(entry)) {
      found.set(entry, found.size < MOST_SUGGESTIONS ? suggest(store, path) : undefined);
    }
    for (const inner of children?.values() ?? []) walk([...path, inner]);
  };
  for (const prefix of prefixes) {
    for (const { source, node } of store.peek(prefix)) if (!source.traits.isShared) walk([node]);
  }
  return [...found].map(([entry, suggestion]) => unknownKey(entry, suggestion));
}

export function unknownKey({ key, origin }: Entry, suggestion: string | undefined): Problem {
  return {
    description: `${origin} sets ${key}, which is not a known key.`,
    action: suggestion ? `Did you mean ${suggestion}?` : 'Remove it, or fix its spelling.',
  };
}

function suggest(store: PropertyStore, path: readonly KeyNode[]): string | undefined {
  const depth = path.findLastIndex((node, index) => index < path.length - 1 && store.fieldsAt.has(node.key));
  if (depth < 0) return undefined;
  const [section, misspelt, leaf] = [path[depth]!, path[depth + 1]!, path.at(-1)!];
  const field = nearest(kebab(misspelt.name), [...store.fieldsAt.get(section.key)!].map(kebab));
  if (field === undefined || field === kebab(misspelt.name)) return undefined;
  return appendKey(section.key, field) + leaf.key.slice(misspelt.key.length);
}
