import { entriesAt } from './cursor.js';
import { canonical } from './keys.js';
import type { Entry } from './source.js';
import type { PropertyStore } from './store.js';

/** A value as it may be printed, and where it was set. */
export interface PropertyValue {
  readonly value: string;
  readonly origin: string;
}

/** An effective property. Secrets are masked. */
export interface PropertyDescription extends PropertyValue {
  readonly key: string;
  /** The weaker values that it hides, strongest first. */
  readonly overrides: readonly PropertyValue[];
}

export function describeProperty(store: PropertyStore, key: string): PropertyDescription | undefined {
  const winner = store.winnerOf(key);
  if (winner.length === 0) return undefined;
  const shown = (entries: readonly Entry[]): PropertyValue => ({
    value: entries.map((entry) => store.show(entry, key)).join(','),
    origin: entries[0]!.origin,
  });
  const weaker = store.peek(key).map(entriesAt);
  const overrides = weaker.filter((entries) => entries.length > 0 && entries[0] !== winner[0]).map(shown);
  return { key, ...shown(winner), overrides };
}

/** Every key that a file or argument sets, and each variable that something has read. The rest are not ours to show. */
export function listProperties(store: PropertyStore): PropertyDescription[] {
  const written = store.sources.toReversed().filter((source) => !source.traits.isVariables);
  const keys = [...written.flatMap((source) => source.root.entries().map((entry) => entry.key)), ...store.asked];
  const listed = new Map<Entry, PropertyDescription>();
  for (const key of new Set(keys.map((each) => each.replace(/\[\d+\]$/, '')))) {
    const [first] = store.winnerOf(key);
    if (first && !listed.has(first)) listed.set(first, describeProperty(store, key)!);
  }
  return [...listed.values()].sort((a, b) => (canonical(a.key) < canonical(b.key) ? -1 : 1));
}
