import { VernalError } from '../problems/problem.js';
import { appendKey, canonical, parseKey, type Segment } from './keys.js';

export const MAX_KEY_DEPTH = 100;

/** One value, as the text that was typed. */
export interface Entry {
  readonly key: string;
  readonly text: string;
  /** `application.yaml:7`, or the variable or argument. */
  readonly origin: string;
  readonly source: Source;
  /** An empty list or map was written here; the text is empty. */
  readonly empty?: 'list' | 'map';
}

/** A place in a source's tree of keys. */
export class KeyNode {
  entry?: Entry;
  /** By exact spelling, since the keys of a record keep theirs. */
  children?: Map<string, KeyNode>;
  /** The same children by canonical spelling. */
  alike?: Map<string, KeyNode[]>;
  /** A key ended here. Otherwise the node is only part of a dotted key or of a variable's name. */
  isWhole = false;
  /** The children were written as list items. */
  isList = false;

  constructor(
    readonly name: string,
    readonly key: string,
    readonly depth: number,
    readonly origin: string,
  ) {}

  /** Every entry at or under this node, in the order written. */
  entries(into: Entry[] = []): Entry[] {
    if (this.entry) into.push(this.entry);
    for (const child of this.children?.values() ?? []) child.entries(into);
    return into;
  }
}

export interface SourceTraits {
  /** Names are split at `_`, where a word may end a key's segment or not. */
  readonly isVariables?: boolean;
  /** Values hold no placeholders. */
  readonly isLiteral?: boolean;
  /** Holds keys for others too, so one that no schema knows is no mistake. */
  readonly isShared?: boolean;
}

/** One YAML document, one file, or all the variables or arguments. */
export class Source {
  readonly root: KeyNode;
  /** Variables by their exact names. */
  readonly variables: Map<string, Entry> = new Map();
  readonly warnings: string[] = [];

  constructor(
    readonly name: string,
    readonly traits: SourceTraits = {},
  ) {
    this.root = new KeyNode('', '', 0, name);
  }

  /** The node for a key under `parent`, made if need be. */
  node(parent: KeyNode, segments: readonly Segment[], origin: string): KeyNode {
    let node = parent;
    for (const segment of segments) {
      if (typeof segment === 'number') node.isList = true;
      node = node.children?.get(String(segment)) ?? addChild(node, segment, origin);
    }
    node.isWhole = !this.traits.isVariables;
    return node;
  }

  put(node: KeyNode, text: string, origin: string, empty?: Entry['empty']): void {
    node.entry = { key: node.key, text, origin, source: this, empty };
  }

  set(key: string, text: string, origin: string): void {
    this.put(this.node(this.root, parseKey(key), origin), text, origin);
  }

  setVariable(name: string, text: string, origin: string): void {
    const entry = { key: name, text, origin, source: this };
    this.variables.set(name, entry);
    const words = name.toLowerCase().split(/[_.[\]-]+/);
    if (words[0] === '' || words.length > MAX_KEY_DEPTH) return;
    const node = this.node(this.root, words.filter(Boolean), origin);
    // Of `http_proxy` and `HTTP_PROXY`, the upper-case one sets the property.
    if (node.entry === undefined || node.entry.key === name || name === name.toUpperCase()) node.entry = entry;
  }
}

function addChild(parent: KeyNode, segment: Segment, origin: string): KeyNode {
  if (parent.depth >= MAX_KEY_DEPTH) {
    throw new VernalError({
      description: `${origin} nests keys deeper than the limit of ${MAX_KEY_DEPTH} levels.`,
      action: 'Flatten the configuration.',
    });
  }
  const name = String(segment);
  const child = new KeyNode(name, appendKey(parent.key, segment), parent.depth + 1, origin);
  (parent.children ??= new Map()).set(name, child);
  const alike = (parent.alike ??= new Map());
  const spellings = alike.get(canonical(name));
  if (spellings) spellings.push(child);
  else alike.set(canonical(name), [child]);
  return child;
}
