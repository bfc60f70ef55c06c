import { VernalError } from '../problems/problem.js';
import { appendKey, canonical, type Segment, splitKey } from './keys.js';
import { MAX_KEY_DEPTH, MAX_KEY_LENGTH, MAX_KEYS, pastLimit, tooManyKeys } from './limits.js';

/** One value, as the text that was typed. */
export interface Entry {
  readonly key: string;
  readonly text: string;
  /** `application.yaml:7`, or the variable or argument. */
  readonly origin: string;
  readonly source: Source;
  /** An empty list or map was written here; the text is empty. */
  readonly empty?: 'list' | 'map';
  /** The depths at which its writer ended a key, by nesting or with brackets. */
  readonly ends: readonly number[];
  /** Why its file cannot be read as text. That is an error only once the value is asked for. */
  readonly unreadable?: VernalError;
}

/** A place in a source's tree of keys. */
export class KeyNode {
  entry?: Entry;
  /** By exact spelling, since the keys of a record keep theirs. */
  children?: Map<string, KeyNode>;
  /** The same children by canonical spelling. */
  alike?: Map<string, KeyNode[]>;
  /** It was written as `[0]`, or as an item of a list. */
  isItem = false;
  /** It was written as a whole list, so its children cannot be the keys of a record. */
  isSequence = false;
  /** The children were written as list items. */
  isList = false;

  constructor(
    readonly name: string,
    readonly key: string,
    readonly depth: number,
    readonly origin: string,
  ) {}

  /** Without its entry and children. */
  copy(): KeyNode {
    const copy = new KeyNode(this.name, this.key, this.depth, this.origin);
    copy.isItem = this.isItem;
    copy.isSequence = this.isSequence;
    return copy;
  }

  adopt(child: KeyNode): KeyNode {
    (this.children ??= new Map()).set(child.name, child);
    const alike = (this.alike ??= new Map());
    const spellings = alike.get(canonical(child.name));
    if (spellings) spellings.push(child);
    else alike.set(canonical(child.name), [child]);
    this.isList ||= child.isItem;
    return child;
  }

  /** Whether there is an entry at or under this node. */
  get isSet(): boolean {
    if (this.entry) return true;
    for (const child of this.children?.values() ?? []) if (child.isSet) return true;
    return false;
  }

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

/** A node, and how its key was written. */
export interface Spot {
  readonly node: KeyNode;
  readonly ends: readonly number[];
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
    /** The documents of one file share it. */
    private readonly budget = { keys: MAX_KEYS },
  ) {
    this.root = new KeyNode('', '', 0, name);
  }

  get top(): Spot {
    return { node: this.root, ends: [] };
  }

  /** The spot for a key or an index under `parent`, made if need be. */
  enter({ node, ends }: Spot, key: Segment, origin: string): Spot {
    if (String(key).length > MAX_KEY_LENGTH)
      throw pastLimit(origin, `has a key that is longer than the limit of ${MAX_KEY_LENGTH} characters`);
    if (typeof key === 'number') node.isSequence = true;
    const split = typeof key === 'number' ? { segments: [key], ends: [] } : splitKey(key);
    const inner = this.#nodeAt(node, split.segments, origin);
    return {
      node: inner,
      ends: ends.concat(
        split.ends.map((count) => node.depth + count),
        inner.depth,
      ),
    };
  }

  put({ node, ends }: Spot, text: string, origin: string, more?: Pick<Entry, 'empty' | 'unreadable'>): void {
    node.entry = { key: node.key, text, origin, source: this, ends, ...more };
  }

  set(key: string, text: string, origin: string): void {
    this.put(this.enter(this.top, key, origin), text, origin);
  }

  setVariable(name: string, text: string, origin: string): void {
    const entry = { key: name, text, origin, source: this, ends: [] };
    this.variables.set(name, entry);
    const words = name.toLowerCase().split(/[_.[\]-]+/);
    if (words[0] === '' || words.length > MAX_KEY_DEPTH) return;
    const node = this.#nodeAt(this.root, words.filter(Boolean), origin);
    // Of `http_proxy` and `HTTP_PROXY`, the upper-case one sets the property.
    if (node.entry === undefined || node.entry.key === name || name === name.toUpperCase()) node.entry = entry;
  }

  #nodeAt(parent: KeyNode, segments: readonly Segment[], origin: string): KeyNode {
    let node = parent;
    for (const segment of segments) {
      if (typeof segment === 'number') node.isList = true;
      node = node.children?.get(String(segment)) ?? node.adopt(this.#child(node, segment, origin));
    }
    return node;
  }

  #child(parent: KeyNode, segment: Segment, origin: string): KeyNode {
    if (parent.depth >= MAX_KEY_DEPTH)
      throw new VernalError({
        description: `${origin} nests keys deeper than the limit of ${MAX_KEY_DEPTH} levels.`,
        action: 'Flatten the configuration.',
      });
    if (--this.budget.keys < 0) throw tooManyKeys(origin);
    const child = new KeyNode(String(segment), appendKey(parent.key, segment), parent.depth + 1, origin);
    child.isItem = typeof segment === 'number';
    return child;
  }
}
