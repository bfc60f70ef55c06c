import { type Class, VernalError } from '@vernal/core';
import { abridge } from '@vernal/core/internal';
import { placementOf } from './auto-configuration.js';

export interface Named {
  /** The export name. */
  readonly name: string;
  readonly type: Class;
}

/** Sorts by name, then by `order`, and then moves each behind those that it must follow. */
export function sortAutoConfigurations<T extends Named>(given: readonly T[]): T[] {
  const byName = given.toSorted((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
  const base = byName.sort((a, b) => placementOf(a.type).order - placementOf(b.type).order);

  const named = new Map<Class | string, T[]>();
  for (const each of base)
    for (const key of new Set([each.type, each.name, each.type.name]))
      named.set(key, [...(named.get(key) ?? []), each]);
  const follows = new Map(base.map((each) => [each, new Set<T>()]));
  for (const each of base) {
    const { before, after } = placementOf(each.type);
    for (const earlier of after.flatMap((key) => named.get(key) ?? [])) follows.get(each)!.add(earlier);
    for (const later of before.flatMap((key) => named.get(key) ?? [])) follows.get(later)!.add(each);
  }

  const positions = new Map(base.map((each, position) => [each, position]));
  const sorted = new Set<T>();
  const path = new Set<T>();
  const place = (each: T): void => {
    if (sorted.has(each)) return;
    if (path.has(each)) throw cycleError([...path].slice([...path].indexOf(each)));
    path.add(each);
    for (const earlier of [...follows.get(each)!].sort((a, b) => positions.get(a)! - positions.get(b)!)) place(earlier);
    path.delete(each);
    sorted.add(each);
  };
  base.forEach(place);
  return [...sorted];
}

function cycleError(ring: readonly Named[]): VernalError {
  return new VernalError({
    description: `Auto-configurations are ordered in a cycle, each after the next: ${abridge(
      [...ring, ring[0]!].map(({ name }) => name),
      ' → ',
    )}.`,
    action: 'Remove one before or after. Bean conditions wait for the beans that they ask about, so they need none.',
  });
}
