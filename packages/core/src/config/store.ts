import { type Cursor, descend, entriesAt, hasItems } from './cursor.js';
import { Expansion, type ExpansionHost } from './expansion.js';
import { parseKey } from './keys.js';
import { isSecretKey, MASK, masker, urlPasswords } from './secrets.js';
import type { Entry, KeyNode, Source } from './source.js';
import { systemEntry } from './sources/system.js';

/** The sources in their order, and a record of what has been read from them. */
export class PropertyStore implements ExpansionHost {
  readonly expanded: Map<Entry, string> = new Map();
  readonly drawn: Map<string, string[]> = new Map();
  /** The entries that a schema, a placeholder or a lookup has asked for. */
  readonly known: Set<Entry> = new Set();
  /** The keys asked for, which is how a variable gets a key to be listed under. */
  readonly asked: Set<string> = new Set();
  readonly boundPrefixes: Set<string> = new Set();
  /** The names that schemas expect under a node, for suggestions. */
  readonly fieldsAt: Map<KeyNode, (readonly string[])[]> = new Map();
  /** While set, collects the keys that are asked for. */
  recording: string[] | undefined;

  #top: Cursor = [];
  #shown = new Map<Entry, string>();
  #mask: ((text: string) => string) | undefined;

  /** `sources` run from weakest to strongest. */
  constructor(sources: readonly Source[]) {
    this.replace(sources);
  }

  replace(sources: readonly Source[]): void {
    this.#top = sources.toReversed().map((source) => ({ source, node: source.root }));
    this.expanded.clear();
    this.#shown.clear();
    this.#mask = undefined;
  }

  /** Strongest first. */
  get sources(): Source[] {
    return this.#top.map((hit) => hit.source);
  }

  /** Where a key leads, without counting as a read. */
  peek(key: string): Cursor {
    return descend(this.#top, key);
  }

  entriesOf(key: string): readonly Entry[] {
    this.recording?.push(key);
    this.asked.add(key);
    const hits = this.peek(key);
    for (const hit of hits) for (const entry of entriesAt(hit)) this.known.add(entry);
    return this.winnerOf(key, hits);
  }

  /** The entries that give a key its value, without counting as a read. */
  winnerOf(key: string, hits: Cursor = this.peek(key)): readonly Entry[] {
    for (const { source } of this.#top) {
      const named = source.variables.get(key);
      if (named) return [named];
      for (const hit of hits) {
        const entries = hit.source === source ? entriesAt(hit) : [];
        if (entries.length > 0 || (hit.source === source && hit.node.isList)) return entries;
      }
    }
    return [systemEntry(key) ?? []].flat();
  }

  /** Whether a key has a value, a list or a map. */
  contains(key: string): boolean {
    if (this.entriesOf(key).length > 0) return true;
    // `SERVER_SOFTWARE` must not make `server` look like a map that somebody set.
    const isDotted = parseKey(key).length > 1;
    return this.peek(key).some(
      ({ source, node }) => node.entries().length > 0 && (!source.traits.isVariables || isDotted || hasItems(node)),
    );
  }

  text(key: string): string | undefined {
    return new Expansion(this).lookup(key);
  }

  expand(entry: Entry): string {
    return new Expansion(this).entry(entry);
  }

  /** A value fit to print: expanded where it can be, with every secret masked. */
  show(entry: Entry, key: string = entry.key): string {
    if (isSecretKey(key)) return MASK;
    try {
      return this.mask(new Expansion(this.#quietly(this.#shown), true).entry(entry));
    } catch {
      return this.mask(entry.text);
    }
  }

  mask(text: string): string {
    return (this.#mask ??= masker(this.#secrets()))(text);
  }

  *#secrets(): Iterable<string> {
    const quiet = this.#quietly(new Map());
    for (const source of this.sources) {
      for (const entry of source.traits.isVariables ? source.variables.values() : source.root.entries()) {
        const isSecret = isSecretKey(entry.key);
        if (!isSecret && !entry.text.includes('://')) continue;
        let text = entry.text;
        try {
          text = new Expansion(quiet).entry(entry);
        } catch {
          // Whoever reads the value gets this error. The placeholder is no secret, and the error must name it.
          if (/^\$\{[^:]*\}$/.test(text)) continue;
        }
        if (isSecret) yield text.trim();
        yield* urlPasswords(text).filter((password) => !password.startsWith('${'));
      }
    }
  }

  #quietly(expanded: Map<Entry, string>): ExpansionHost {
    return { entriesOf: (key) => this.winnerOf(key), expanded, drawn: this.drawn };
  }
}
