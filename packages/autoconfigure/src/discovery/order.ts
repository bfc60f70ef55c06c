import { type Class, VernalError } from '@vernal/core';
import { abridge } from '@vernal/core/internal';
import { type Placement, placementOf } from './auto-configuration.js';

export interface Named {
  /** The export name. */
  readonly name: string;
  readonly type: Class;
}

/** What is known of an auto-configuration's place without its class. */
export interface Placed extends Pick<Placement, 'before' | 'after'> {
  readonly name: string;
}

/**
 * Sorts by name, then by `order`, and then moves each behind those that it must follow. One that is only `stated` takes
 * no part, but still orders those on either side of it.
 */
export function sortAutoConfigurations<T extends Named>(given: readonly T[], stated: readonly Placed[]): T[] {
  type Node = T | { readonly name: string; readonly type?: undefined };
  const byName = (a: Node, b: Node): number => Number(a.name > b.name) - Number(a.name < b.name);
  const present = given.toSorted(byName).sort((a, b) => placementOf(a.type).order - placementOf(b.type).order);
  const names = new Set(given.map(({ name }) => name));
  const absent = [...new Set(stated.map(({ name }) => name))].filter((name) => !names.has(name)).sort();
  const base: Node[] = [...present, ...absent.map((name) => ({ name }))];
  const named = new Map<Class | string, Node[]>();
  for (const each of base)
    for (const key of new Set(each.type ? [each.type, each.name, each.type.name] : [each.name]))
      named.set(key, [...(named.get(key) ?? []), each]);
  const nodesOf = (key: Class | string): Node[] =>
    named.get(key) ?? (typeof key === 'string' ? [] : (named.get(key.name) ?? []).filter(({ type }) => !type));

  const follows = new Map(base.map((each) => [each, new Set<Node>()]));
  const order = (each: Node, { before, after }: Pick<Placement, 'before' | 'after'>): void => {
    for (const earlier of after.flatMap(nodesOf)) follows.get(each)!.add(earlier);
    for (const later of before.flatMap(nodesOf)) follows.get(later)!.add(each);
  };
  for (const each of present) order(each, placementOf(each.type));
  for (const placed of stated) for (const each of nodesOf(placed.name)) order(each, placed);

  const positions = new Map(base.map((each, position) => [each, position]));
  const sorted = new Set<Node>();
  const path = new Set<Node>();
  const place = (each: Node): void => {
    if (sorted.has(each)) return;
    if (path.has(each)) throw cycleError([...path].slice([...path].indexOf(each)));
    path.add(each);
    for (const earlier of [...follows.get(each)!].sort((a, b) => positions.get(a)! - positions.get(b)!)) place(earlier);
    path.delete(each);
    sorted.add(each);
  };
  present.forEach(place);
  return [...sorted].filter((each): each is T => each.type !== undefined);
}

function cycleError(cycle: readonly { name: string }[]): VernalError {
  return new VernalError({
    description: `Auto-configurations are ordered in a cycle, each after the next: ${abridge(
      [...cycle, cycle[0]!].map(({ name }) => name),
      ' → ',
    )}.`,
    action: 'Remove one before or after. Bean conditions wait for the beans that they ask about, so they need none.',
  });
}
