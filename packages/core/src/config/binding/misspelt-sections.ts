import type { Problem } from '../../problems/problem.js';
import { nearest } from '../../problems/suggest.js';
import { canonical } from '../keys.js';
import type { Entry } from '../source.js';
import { objectSource } from '../sources/given.js';
import { PropertyStore } from '../store.js';
import { acknowledge } from './bind.js';
import type { Schema } from './schema.js';
import { unknownKey } from './unknown-keys.js';

/** An unread key whose start is close to a prefix, and the key that it would then be. */
export interface NearMiss {
  readonly entry: Entry;
  readonly meant: string;
}

export function nearMisses(store: PropertyStore, prefixes: readonly string[]): NearMiss[] {
  const entries = store.sources.flatMap(({ traits, root }) => (traits.isShared ? [] : root.entries()));
  const unread = entries.filter((entry) => !store.known.has(entry));
  return [...new Set(prefixes)].filter(Boolean).flatMap((prefix) => {
    const depth = prefix.split('.').length;
    const verdicts = new Map<string, boolean>();
    return unread.flatMap((entry) => {
      const head = entry.key.split('.', depth).join('.');
      if (!verdicts.has(head))
        verdicts.set(head, canonical(head) !== canonical(prefix) && nearest(head, [prefix]) !== undefined);
      return verdicts.get(head) && head !== entry.key ? { entry, meant: prefix + entry.key.slice(head.length) } : [];
    });
  });
}

/** `sever.port` is a mistake because `server.port` is in a schema. `servers.list` may well be the application's own. */
export function misspeltSections(
  misses: readonly NearMiss[],
  classes: readonly { prefix: string; schema: Schema }[],
): Problem[] {
  // A key that is close to two prefixes is reported once.
  const found = new Map(amongKnown(misses, classes).map(({ entry, meant }) => [entry, meant]));
  return [...found].map(([entry, meant]) => unknownKey(entry, meant));
}

/** Those whose meant key one of the schemas would read. */
export function amongKnown(
  misses: readonly NearMiss[],
  classes: readonly { prefix: string; schema: Schema }[],
): NearMiss[] {
  if (misses.length === 0) return [];
  const trial = new PropertyStore([objectSource(Object.fromEntries(misses.map(({ meant }) => [meant, ''])), 'trial')]);
  for (const { prefix, schema } of classes) acknowledge(trial, prefix, schema);
  return misses.filter(({ meant }) =>
    trial.peek(meant).some(({ node }) => node.entry !== undefined && trial.known.has(node.entry)),
  );
}
