import { canonical, isIndex, parseKey } from './keys.js';
import type { Entry, KeyNode, Source } from './source.js';

export interface Hit {
  readonly source: Source;
  readonly node: KeyNode;
}

/** The nodes that one key stands for, strongest source first. */
export type Cursor = readonly Hit[];

/** Steps to a name, in any spelling. Within one source, the exact spelling comes first. */
export function child(cursor: Cursor, name: string): Cursor {
  const wanted = canonical(name);
  const hits: Hit[] = [];
  for (const { source, node } of cursor) {
    if (node.children === undefined) continue;
    if (source.traits.isVariables) {
      for (const found of spelledByWords(node, wanted)) hits.push({ source, node: found });
      continue;
    }
    const exact = node.children.get(name);
    if (exact) hits.push({ source, node: exact });
    for (const found of node.alike!.get(wanted) ?? []) if (found !== exact) hits.push({ source, node: found });
  }
  return hits;
}

/** `HOST_NAME` and `HOSTNAME` both spell `hostname`: any run of whole words that adds up to the name will do. */
function spelledByWords(node: KeyNode, name: string, found: KeyNode[] = []): KeyNode[] {
  if (node.children === undefined) return found;
  for (let length = 1; length <= Math.min(name.length, 256); length++) {
    const next = node.children.get(name.slice(0, length));
    if (next && length === name.length) found.push(next);
    else if (next) spelledByWords(next, name.slice(length), found);
  }
  return found;
}

export function descend(cursor: Cursor, key: string): Cursor {
  if (key !== '' && cursor.every(({ node }) => node.children === undefined)) return [];
  let at = cursor;
  for (const segment of parseKey(key)) at = child(typeof segment === 'number' ? listAt(at) : at, String(segment));
  return at;
}

/** A list comes whole from one source: the strongest that has a value or an item here. */
export function listAt(cursor: Cursor): Cursor {
  const winner = cursor.find(({ node }) => node.entry !== undefined || hasItems(node))?.source;
  return cursor.filter(({ source }) => source === winner);
}

export function hasItems(node: KeyNode): boolean {
  if (node.isList) return true;
  for (const name of node.children?.keys() ?? []) if (isIndex(name)) return true;
  return false;
}

/** The entries that make up a hit's text: its own value, or the plain items of its list. */
export function entriesAt({ source, node }: Hit): Entry[] {
  if (node.entry) return node.entry.empty === 'map' ? [] : [node.entry];
  if (!node.isList && !(source.traits.isVariables && node.children?.has('0'))) return [];
  const items = [...node.children!.values()].filter((item) => isIndex(item.name));
  return items.sort((a, b) => Number(a.name) - Number(b.name)).flatMap((item) => item.entry ?? []);
}
