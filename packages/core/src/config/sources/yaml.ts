import type { Alias, Node, Pair, Scalar, YAMLError } from 'yaml';
import { VernalError } from '../../problems/problem.js';
import { loadLibrary } from '../../resources/libraries.js';
import { MAX_DOCUMENTS, MAX_KEY_DEPTH, MAX_KEYS, pastLimit, tooManyDocuments, tooManyKeys } from '../limits.js';
import { isSecretKey } from '../secrets/names.js';
import { type KeyNode, Source, type SourceTraits, type Spot } from '../source.js';

const MAX_ALIASED_VALUES = 200_000;
const MAX_TOKENS = 10 * MAX_KEYS;

type Yaml = typeof import('yaml');

const ACTIONS: Readonly<Record<string, string>> = {
  TAB_AS_INDENT: 'Indent with spaces, not tabs.',
  BAD_INDENT: 'Line up the keys of one section, and close every bracket.',
  MISSING_CHAR: 'Close the quote or bracket, and put a space after each colon.',
};

/** One source for each document. Scalars stay the text that was typed. `origin` words a line's place. */
export function readYaml(
  text: string,
  name: string,
  origin = (line: number): string => `${name}:${line}`,
  traits?: SourceTraits,
): Source[] {
  const yaml = loadLibrary<Yaml>('yaml', import.meta.url);
  if (text.length > MAX_KEYS) checkSize(yaml, text, name);
  const lineCounter = new yaml.LineCounter();
  const placeOf = (offset: number): string => origin(lineCounter.linePos(offset).line);
  // The library's own search for duplicate keys is quadratic, and does not know that `a.b` is `a: { b }`.
  const documents = quietly(() =>
    yaml.parseAllDocuments(text, { schema: 'failsafe', uniqueKeys: false, prettyErrors: false, lineCounter }),
  );
  if (documents.length > MAX_DOCUMENTS) throw tooManyDocuments(name);
  const budget = { left: MAX_ALIASED_VALUES, keys: MAX_KEYS };
  return documents.map((document) => {
    const [error] = document.errors;
    if (error) throw syntaxError(error, text, placeOf(openingOf(error, text)));
    return new DocumentReader(yaml, new Source(name, traits, budget), placeOf, budget).read(document.contents);
  });
}

/** The library prints what it parses, secrets too, when one of these variables is set for whatever reason. */
export function quietly<T>(parse: () => T): T {
  const set = ['LOG_STREAM', 'LOG_TOKENS'].flatMap((name) =>
    process.env[name] ? [[name, process.env[name]] as const] : [],
  );
  for (const [name] of set) delete process.env[name];
  try {
    return parse();
  } finally {
    for (const [name, value] of set) process.env[name] = value;
  }
}

/** The parser needs a kilobyte for each value, so they are counted first. */
function checkSize({ Lexer }: Yaml, text: string, name: string): void {
  let [keys, items, depth, tokens, documents] = [0, 0, 0, 0, 0];
  for (const token of new Lexer().lex(text)) {
    if (token === '---' && ++documents > MAX_DOCUMENTS) throw tooManyDocuments(name);
    if (token === ':' || token === '?') keys++;
    else if (token === '-' || token === ',') items++;
    else if (token === '[' || token === '{') depth++;
    else if (token === ']' || token === '}') depth--;
    if (Math.max(keys, items) > MAX_KEYS || ++tokens > MAX_TOKENS) throw tooManyKeys(name);
    if (depth > MAX_KEY_DEPTH) throw pastLimit(name, `nests deeper than the limit of ${MAX_KEY_DEPTH} levels`);
  }
}

/** An unclosed quote is noticed at the end of the file, far from the line to fix. */
function openingOf({ message, pos }: YAMLError, text: string): number {
  const quote = /^Missing closing (["'])quote/.exec(message)?.[1];
  return quote ? Math.max(0, text.lastIndexOf(quote, pos[0])) : pos[0];
}

function syntaxError({ code, message, pos: [at] }: YAMLError, text: string, place: string): VernalError {
  if (text.slice(Math.max(0, at - 1), at + 1) === '${')
    return new VernalError({
      description: `${place} has a placeholder inside [ ] or { }, where YAML takes its brace for the start of a map.`,
      action: 'Put the placeholder in quotes, as in ["${NAME}"].',
    });
  // After a colon the library may quote the file's text, which could be a secret.
  const cause =
    code === 'RESOURCE_EXHAUSTION'
      ? `It nests deeper than the limit of ${MAX_KEY_DEPTH} levels`
      : message.split(': ')[0];
  return new VernalError({
    description: `${place} is not valid YAML. ${cause}.`,
    action:
      ACTIONS[code] ?? 'Check the indentation, and quote a value that holds ": " or starts with a sign such as @ or *.',
  });
}

type Way = 'written' | 'aliased' | 'merged';

class DocumentReader {
  readonly #anchors = new Map<Alias, Node | undefined>();
  readonly #open = new Set<Node>();
  readonly #merged = new Set<KeyNode>();

  constructor(
    private readonly yaml: Yaml,
    private readonly source: Source,
    private readonly placeOf: (offset: number) => string,
    private readonly budget: { left: number },
  ) {}

  read(contents: Node | null): Source {
    if (this.#isNull(contents)) return this.source;
    if (!this.yaml.isMap(contents)) {
      this.#refuse(contents!, 'holds no keys', 'Write "key: value" lines, with a space after each colon.');
    }
    this.#findAnchors(contents, new Map());
    this.#value(contents, this.source.top, this.#place(contents), 'written');
    return this.source;
  }

  /** One pass for all aliases; the library would search the document anew for each. */
  #findAnchors(node: unknown, named: Map<string, Node>): void {
    if (this.yaml.isAlias(node)) this.#anchors.set(node, named.get(node.source));
    else if (this.yaml.isPair(node)) for (const part of [node.key, node.value]) this.#findAnchors(part, named);
    else if (this.yaml.isNode(node)) {
      if (node.anchor) named.set(node.anchor, node);
      if (this.yaml.isCollection(node)) for (const item of node.items) this.#findAnchors(item, named);
    }
  }

  #value(written: Node | null, spot: Spot, origin: string, way: Way): void {
    const at = spot.node;
    const node = this.#follow(written, at);
    const how = way === 'written' && node !== written ? 'aliased' : way;
    if (how !== 'written') this.#spend(written);
    if (node?.tag && !/^tag:yaml.org,2002:(str|int|float|bool|null|map|seq|timestamp|binary)$/.test(node.tag)) {
      this.#refuse(node, `starts the value of ${at.key} with !, which YAML reads as a tag`, 'Put the value in quotes.');
    }
    if (this.#isNull(node)) return;
    if (!this.yaml.isMap(node) && !this.#claim(at, origin, how, this.yaml.isSeq(node))) return;
    if (this.yaml.isScalar(node)) return this.source.put(spot, node.source ?? '', origin);

    this.#open.add(node!);
    if (this.yaml.isSeq(node)) {
      if (node.items.length === 0) this.source.put(spot, '', origin, { empty: 'list' });
      (node.items as Node[]).forEach((item, index) => {
        const place = this.#place(item);
        this.#value(item, this.source.enter(spot, index, place), place, how);
      });
    } else {
      const pairs = this.#pairs(node!, at);
      if (pairs.size === 0 && at.depth > 0 && !at.entry) this.source.put(spot, '', origin, { empty: 'map' });
      for (const [key, { pair, isMerged }] of pairs) {
        const place = this.#place(pair.key);
        this.#value(pair.value, this.source.enter(spot, key, place), place, isMerged ? 'merged' : how);
      }
    }
    this.#open.delete(node!);
  }

  /** A map's own pairs, and those that `<<` merges in and it does not set itself. */
  #pairs(map: Node, at: KeyNode, depth = 0): Map<string, { pair: Pair<Node, Node>; isMerged: boolean }> {
    if (!this.yaml.isMap(map)) this.#refuse(map, 'is merged with <<, but is not a map', 'Merge maps only.');
    if (depth > MAX_KEY_DEPTH) this.#refuse(map, `merges deeper than the limit of ${MAX_KEY_DEPTH}`, 'Merge less.');
    const pairs = new Map<string, { pair: Pair<Node, Node>; isMerged: boolean }>();
    const merges: Node[] = [];
    for (const pair of map.items as Pair<Node, Node>[]) {
      const key = this.#follow(pair.key, at);
      if (!this.yaml.isScalar(key))
        this.#refuse(key ?? map, 'has a key that is a list or map', 'Put the key in quotes.');
      const name = key.source ?? '';
      const earlier = pairs.get(name);
      if (earlier)
        this.#duplicate(at.key ? `${at.key}.${name}` : name, this.#place(key), this.#place(earlier.pair.key));
      if (name !== '<<' || key.type !== 'PLAIN') pairs.set(name, { pair, isMerged: false });
      else {
        const merged = this.#follow(pair.value, at) ?? key;
        for (const each of this.yaml.isSeq(merged) ? (merged.items as Node[]) : [merged]) merges.push(each);
      }
    }
    for (const merge of merges) {
      this.#spend(merge);
      for (const [name, { pair }] of this.#pairs(this.#follow(merge, at)!, at, depth + 1)) {
        this.#spend(merge);
        if (!pairs.has(name)) pairs.set(name, { pair, isMerged: true });
      }
    }
    return pairs;
  }

  #follow(node: Node | null, at: KeyNode): Node | null {
    if (!this.yaml.isAlias(node)) return node;
    const target = this.#anchors.get(node);
    const alias = isSecretKey(at.key) ? 'an alias' : `the alias *${node.source}`;
    if (!target)
      this.#refuse(node, `uses ${alias}, which has no anchor`, 'Define it first, or quote a value that starts with *.');
    if (this.#open.has(target)) this.#refuse(node, `uses ${alias} inside its own anchor`, 'Break the cycle.');
    return target;
  }

  /** Whether a value or list may go here. What `<<` brings gives way to any other spelling of its key. */
  #claim(at: KeyNode, origin: string, way: Way, isList: boolean): boolean {
    const isTaken =
      (at.entry !== undefined && (isList || at.entry.empty !== 'map')) || (at.isList && (isList || at.isSequence));
    if (isTaken && way === 'merged') return false;
    if (isTaken && !this.#merged.delete(at)) this.#duplicate(at.key, origin, at.entry?.origin ?? at.origin);
    if (isTaken)
      Object.assign(
        at,
        { entry: undefined },
        at.isList && { children: undefined, alike: undefined, isList: false, isSequence: false },
      );
    if (way === 'merged') this.#merged.add(at);
    return true;
  }

  #spend(node: Node | null): void {
    if (--this.budget.left >= 0) return;
    this.#refuse(node, `expands aliases past the limit of ${MAX_ALIASED_VALUES} values`, 'Nest fewer aliases.');
  }

  #isNull(node: Node | null): boolean {
    if (!this.yaml.isScalar(node)) return node === null;
    const { type, tag, source = '' } = node as Scalar;
    return tag ? tag.endsWith(':null') : type === 'PLAIN' && /^(|~|null|Null|NULL)$/.test(source);
  }

  #place(node: Node | null): string {
    return this.placeOf(node?.range?.[0] ?? 0);
  }

  #duplicate(key: string, origin: string, first: string): never {
    const description = `${origin} has the duplicate key ${key}, which ${first} sets already.`;
    throw new VernalError({ description, action: 'Keep one of them, or merge the two sections.' });
  }

  #refuse(node: Node | null, what: string, action: string): never {
    throw new VernalError({ description: `${this.#place(node)} ${what}.`, action });
  }
}
