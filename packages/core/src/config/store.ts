import { unescape } from 'node:querystring';
import type { core } from 'zod';
import { type Cursor, descend, entriesAt, hasItems } from './cursor.js';
import { Expansion, type ExpansionHost } from './expansion.js';
import { canonical, parseKey } from './keys.js';
import { Masker } from './secrets/masker.js';
import { isSecretKey, MASK } from './secrets/names.js';
import { secretSpans } from './secrets/shapes.js';
import type { Entry, Source } from './source.js';
import { systemEntry } from './sources/system.js';

/** The sources in their order, and a record of what has been read from them. */
export class PropertyStore implements ExpansionHost {
  readonly expanded: Map<Entry, string> = new Map();
  readonly drawn: Map<string, string[]> = new Map();
  /** The entries that a schema, a placeholder or a lookup has asked for. */
  readonly known: Set<Entry> = new Set();
  /** The keys asked for, which is how a variable gets a key to be listed under. */
  readonly asked: Set<string> = new Set();
  readonly bound: { readonly prefix: string; readonly schema: core.$ZodType }[] = [];
  /** The names that schemas expect under a key, for suggestions. */
  readonly fieldsAt: Map<string, Set<string>> = new Map();
  /** While set, collects the keys that are asked for. */
  recording: string[] | undefined;

  #top: Cursor = [];
  #shown = new Map<Entry, string>();
  #masker: Masker | undefined;
  /** What a `secret()` schema has been given: entries, and texts that have none. */
  readonly #declared = new Set<Entry | string>();
  readonly #secretKeys = new Set<string>();

  /** `sources` run from weakest to strongest. */
  constructor(sources: readonly Source[]) {
    this.replace(sources);
  }

  replace(sources: readonly Source[]): void {
    this.#top = sources.toReversed().map((source) => ({ source, node: source.root }));
    this.expanded.clear();
    this.#shown.clear();
    this.#masker = undefined;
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
    let next = 0;
    for (const { source } of this.#top) {
      const named = source.variables.get(key);
      if (named) return [named];
      // The hits are in the order of their sources.
      for (; hits[next]?.source === source; next++) {
        const entries = entriesAt(hits[next]!);
        if (entries.length > 0 || hits[next]!.node.isList) return entries;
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
      ({ source, node }) => node.isSet && (!source.traits.isVariables || isDotted || hasItems(node)),
    );
  }

  expect(key: string, fields: readonly string[]): void {
    this.fieldsAt.set(key, new Set([...(this.fieldsAt.get(key) ?? []), ...fields]));
  }

  text(key: string): string | undefined {
    return new Expansion(this).lookup(key);
  }

  expand(entry: Entry): string {
    return new Expansion(this).entry(entry);
  }

  /** A value fit to print: expanded where it can be, with every secret masked. */
  show(entry: Entry, key: string = entry.key): string {
    if (this.isSecret(key) || this.#declared.has(entry)) return MASK;
    try {
      return this.mask(new Expansion(this.#quietly(this.#shown), true).entry(entry));
    } catch {
      return this.mask(entry.text);
    }
  }

  isSecret(key: string): boolean {
    return isSecretKey(key) || (this.#secretKeys.size > 0 && this.#secretKeys.has(canonical(key)));
  }

  /** The values that a stronger source hides are secrets too. */
  declareSecret(key: string, hits: Cursor, texts: readonly unknown[]): void {
    const before = this.#declared.size;
    this.#secretKeys.add(canonical(key));
    for (const entry of hits.flatMap(entriesAt)) this.#declared.add(entry);
    for (const text of texts) if (typeof text === 'string') this.#declared.add(text);
    if (this.#declared.size > before) this.#masker = undefined;
  }

  mask(text: string): string {
    return (this.#masker ??= this.#newMasker()).mask(text);
  }

  #newMasker(): Masker {
    const masker = new Masker();
    const quiet = this.#quietly(new Map());
    const textOf = (entry: Entry): string => {
      try {
        return new Expansion(quiet).entry(entry);
      } catch {
        // Whoever reads the value gets this error. The placeholder is no secret, and the error must name it.
        return /^\$\{[^:]*\}$/.test(entry.text) ? '' : entry.text;
      }
    };
    for (const source of this.sources)
      for (const entry of source.traits.isVariables ? source.variables.values() : source.root.entries()) {
        const text = textOf(entry);
        if (isSecretKey(entry.key)) masker.add(text.trim(), false);
        for (const [start, end] of secretSpans(text)) {
          const part = text.slice(start, end).replace(/^(["'])(.*)\1$/s, '$2');
          if (!part.startsWith('${')) for (const form of [part, unescape(part)]) masker.add(form, false);
        }
      }
    for (const each of this.#declared) masker.add((typeof each === 'string' ? each : textOf(each)).trim(), true);
    return masker;
  }

  #quietly(expanded: Map<Entry, string>): ExpansionHost {
    return { entriesOf: (key) => this.winnerOf(key), expanded, drawn: this.drawn };
  }
}
