import { VernalError } from '../problems/problem.js';
import { splitList } from './scalars.js';
import { descend, entriesAt } from './cursor.js';
import type { Source } from './source.js';
import type { PropertyStore } from './store.js';

export interface Profiles {
  /** Weakest first, with included profiles and groups spelled out. */
  readonly active: readonly string[];
  /** The active ones, or the default ones while none is. */
  readonly effective: readonly string[];
}

export interface ProfileChoice {
  /** From `setActiveProfiles`; beats everything. */
  readonly forced?: readonly string[];
  /** From the `profiles` option; beats files, but not the sources in `outranking`. */
  readonly preferred?: readonly string[];
  readonly outranking?: readonly Source[];
}

/** A setting that holds a list, with where each item was written. */
export function settingOf(store: PropertyStore, key: string, source?: Source): { item: string; origin: string }[] {
  const entries = source ? descend([{ source, node: source.root }], key).flatMap(entriesAt) : store.entriesOf(key);
  return entries.flatMap((entry) => {
    const items = splitList(store.expand(entry)).filter(Boolean);
    return items.map((item) => ({ item, origin: entry.origin }));
  });
}

export function resolveProfiles(store: PropertyStore, { forced, preferred, outranking = [] }: ProfileChoice): Profiles {
  const names = (key: string, source?: Source): string[] =>
    settingOf(store, key, source).map(({ item, origin }) => checkName(item, origin));
  const given = (profiles: readonly string[] | undefined, origin: string): string[] | undefined =>
    profiles?.flatMap(splitList).map((name) => checkName(name, origin));

  const [setting] = store.entriesOf('vernal.profiles.active');
  const isOutranked = setting !== undefined && outranking.includes(setting.source) && setting.text.trim() !== '';
  const chosen =
    given(forced, 'setActiveProfiles') ??
    (isOutranked || !preferred?.length ? undefined : given(preferred, 'the profiles option')) ??
    names('vernal.profiles.active');
  const included = store.sources.toReversed().flatMap((source) => names('vernal.profiles.include', source));

  const withGroups = (profiles: readonly string[]): string[] => {
    const found = new Set<string>();
    const pending = profiles.toReversed();
    for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
      if (found.has(name)) continue;
      found.add(name);
      pending.push(...names(`vernal.profiles.group.${name}`).reverse());
    }
    return [...found];
  };

  // A profile that is both included and chosen keeps the stronger place.
  const active = Object.freeze(withGroups([...included.filter((name) => !chosen.includes(name)), ...chosen]));
  const defaults = names('vernal.profiles.default');
  return { active, effective: active.length > 0 ? active : withGroups(defaults.length > 0 ? defaults : ['default']) };
}

function checkName(name: string, origin: string): string {
  if (/^[\p{L}\p{N}][\p{L}\p{N}_.+@-]*$/u.test(name)) return name;
  throw new VernalError({
    description: `"${name}" (${origin}) is not a profile name.`,
    action: 'Use letters, digits and - _ . + @, and separate profiles with commas.',
  });
}
