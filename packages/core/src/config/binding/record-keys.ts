import { child, type Cursor, hasItems, type Hit } from '../cursor.js';
import { canonical } from '../keys.js';
import { fieldsOf, formOf, type Schema } from './schema.js';

/**
 * The keys of a record with the hits for each, weakest source's keys first. A key may span several nodes, as
 * `example.org` and `GOLD_PLUS` do, so the schema of the values decides where it ends.
 */
export function recordKeys(cursor: Cursor, values: Schema | undefined): Map<string, Hit[]> {
  const form = values ? formOf(values) : 'open';
  const fields = values ? fieldsOf(values) : [];
  const endsAt = (hit: Hit): boolean => {
    const { source, node } = hit;
    if (form === 'open') return true;
    if (form === 'scalar') return node.entry !== undefined || node.isList;
    if (node.isWhole) return true;
    if (form === 'object') return fields.some((field) => child([hit], field).length > 0);
    return source.traits.isVariables ? node.entry !== undefined || hasItems(node) : node.isList;
  };

  const found: { key: string; hit: Hit }[] = [];
  const walk = ({ source, node }: Hit, prefix: string): void => {
    for (const inner of node.children?.values() ?? []) {
      const hit = { source, node: inner };
      const ends = endsAt(hit);
      if (ends && inner.entries().length > 0) found.push({ key: prefix + inner.name, hit });
      if (!ends || (form === 'scalar' && !inner.isList)) walk(hit, `${prefix}${inner.name}.`);
    }
  };
  for (const hit of cursor.toReversed()) walk(hit, '');

  // A variable has no spelling of its own, so it takes that of a key written elsewhere.
  const loose = (key: string): string => canonical(key).replaceAll('.', '');
  const written = found.filter(({ hit }) => !hit.source.traits.isVariables);
  const spellings = new Map(written.map(({ key }) => [loose(key), key]));
  const keys = new Map<string, Hit[]>();
  for (const { key, hit } of found) {
    const name = hit.source.traits.isVariables ? (spellings.get(loose(key)) ?? key) : key;
    // zod would drop it without a word; left alone here, it gets the warning for an unknown key.
    if (name !== '__proto__') keys.set(name, [hit, ...(keys.get(name) ?? [])]);
  }
  return keys;
}
