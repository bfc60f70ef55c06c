// A record's key may hold dots, as `example.org` does, and a variable's name has no dots at all. So the schema of the
// values decides where the key ends: at a point from which the rest of what was written leads to a value.
import type { Cursor, Hit } from '../cursor.js';
import { canonical, isIndex } from '../keys.js';
import type { Entry, KeyNode } from '../source.js';
import { definitionOf, formOf, type Schema, unwrap } from './schema.js';

/** One value under a node, with the nodes on the way to it. */
export interface Leaf {
  readonly entry: Entry;
  readonly path: readonly KeyNode[];
}

export function leavesUnder(node: KeyNode, path: readonly KeyNode[] = [], leaves: Leaf[] = []): Leaf[] {
  if (node.entry) leaves.push({ entry: node.entry, path });
  if (node.children) for (const inner of node.children.values()) leavesUnder(inner, [...path, inner], leaves);
  return leaves;
}

/** Whether the steps of a leaf, from the one at `from`, lead through the schema to a value. */
export function fits(
  schema: Schema,
  leaf: Leaf,
  from: number,
  known = new Map<Schema, (boolean | undefined)[]>(),
): boolean {
  const answers = known.get(schema) ?? known.set(schema, []).get(schema)!;
  return (answers[from] ??= leadsOn(unwrap(schema), leaf, from, (inner, next) => fits(inner, leaf, next, known)));
}

function leadsOn(
  schema: Schema,
  { entry, path }: Leaf,
  from: number,
  onFrom: (schema: Schema, from: number) => boolean,
): boolean {
  const definition = definitionOf(schema);
  const { isVariables } = entry.source.traits;
  const [step, form] = [path[from], formOf(schema)];
  if (definition.type === 'union') return definition.options.some((option) => onFrom(option, from));
  if (definition.type === 'intersection') return onFrom(definition.left, from) || onFrom(definition.right, from);
  if (definition.type === 'record' || definition.type === 'map')
    return step ? path.some((_, at) => at >= from && onFrom(definition.valueType, at + 1)) : entry.empty === 'map';
  if (step === undefined || form === 'open') return form !== 'object' || entry.empty === 'map';
  if (form === 'list') {
    const { element, valueType, items, rest } = definition as {
      element?: Schema;
      valueType?: Schema;
      items?: Schema[];
      rest?: Schema;
    };
    const item = element ?? valueType ?? items?.[Number(step.name)] ?? rest;
    return (isVariables ? isIndex(step.name) : step.isItem) && item != null && onFrom(item, from + 1);
  }
  if (definition.type !== 'object') return false;
  const fields = Object.entries(definition.shape).map(([field, inner]) => [canonical(field), inner] as const);
  for (let [to, spelled] = [from, '']; to < (isVariables ? path.length : from + 1); to++) {
    spelled += canonical(path[to]!.name);
    if (fields.some(([field, inner]) => field === spelled && onFrom(inner, to + 1))) return true;
  }
  return !isVariables && definition.catchall !== undefined && onFrom(definition.catchall, from + 1);
}

/** How many steps of a leaf make up the record's key; 0 if the leaf is none of the record's business. */
function keyLength(leaf: Leaf, values: Schema | undefined): number {
  const { entry, path } = leaf;
  // Where its writer ended a key: by nesting in YAML, or with brackets.
  const written = path.findIndex(({ depth }, at) => at === path.length - 1 || entry.ends.includes(depth)) + 1;
  if (values === undefined || isUntyped(values)) {
    // Dots make sections here, unless one key is then both a value and a section.
    const clashes = path.slice(0, written).some((node) => node.entry && !node.entry.empty && node.children);
    return clashes && !entry.source.traits.isVariables ? written : 1;
  }
  if (formOf(values) === 'scalar') {
    const item = path.findIndex(({ isItem }, at) => isItem && at > 0);
    return item < 0 ? path.length : item;
  }
  const known = new Map();
  // An index ends the name before it, which says nothing of where the record's key ends.
  if (written < path.length && !path[written]!.isItem && fits(values, leaf, written, known)) return written;
  for (let length = 1; length <= written; length++) if (fits(values, leaf, length, known)) return length;
  // Most likely a field is misspelt.
  return entry.source.traits.isVariables ? 0 : Math.min(written, Math.max(1, path.length - 1));
}

function isUntyped(schema: Schema): boolean {
  return formOf(schema) === 'open' && !/^(record|map|union)$/.test(definitionOf(unwrap(schema)).type);
}

/**
 * The keys of a record, weakest source's first. Each gets trees of its own, since `example.com` and `example.com.au`
 * share nodes in their source.
 */
export function recordKeys(
  cursor: Cursor,
  values: Schema | undefined,
  keyOf: (written: string) => unknown,
  isTaken: (leaf: Leaf) => boolean,
): Map<unknown, Hit[]> {
  const found: { key: string; hit: Hit }[] = [];
  for (const { source, node } of cursor.toReversed()) {
    const roots = new Map<string, KeyNode>();
    for (const leaf of leavesUnder(node)) {
      const length = leaf.path.length === 0 || isTaken(leaf) ? 0 : keyLength(leaf, values);
      if (length === 0) continue;
      const key = leaf.path
        .slice(0, length)
        .map(({ name }) => name)
        .join('.');
      if (!roots.has(key))
        found.push({ key, hit: { source, node: roots.set(key, leaf.path[length - 1]!.copy()).get(key)! } });
      leaf.path
        .slice(length)
        .reduce((parent, step) => parent.children?.get(step.name) ?? parent.adopt(step.copy()), roots.get(key)!).entry =
        leaf.entry;
    }
  }

  // A variable has no spelling of its own, so it takes that of a key written elsewhere.
  const loose = (key: string): string => canonical(key).replaceAll('.', '');
  const spellings = new Map(
    found.filter(({ hit }) => !hit.source.traits.isVariables).map(({ key }) => [loose(key), key]),
  );
  const keys = new Map<unknown, Hit[]>();
  for (const { key, hit } of found) {
    const name = keyOf(hit.source.traits.isVariables ? (spellings.get(loose(key)) ?? key) : key);
    // zod would drop it without a word; left alone here, it gets the warning for an unknown key.
    if (name !== '__proto__') (keys.get(name) ?? keys.set(name, []).get(name)!).unshift(hit);
  }
  return keys;
}
