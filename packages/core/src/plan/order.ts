import { NONE } from './candidate.js';
import type { Blueprint } from './planned-bean.js';

export interface Ordering {
  /** Every bean that was reached, each after those that it waits for. */
  readonly sorted: Blueprint[];
  readonly rings: Blueprint[][];
}

const [OPEN, DONE] = [1, 2];

/** Sorts depth first with a stack of its own, so a chain may be of any length. Parents' beans are left out. */
export function sortBeans(
  roots: readonly Blueprint[],
  size: number,
  edgesOf: (bean: Blueprint) => readonly Blueprint[],
): Ordering {
  const sorted: Blueprint[] = [];
  const rings: Blueprint[][] = [];
  const marks = new Uint8Array(size);
  const inRing = new Set<Blueprint>();
  const path: Blueprint[] = [];
  const edges: (readonly Blueprint[])[] = [];
  const taken: number[] = [];

  const isDone = (bean: Blueprint): boolean => marks[bean.turn] === DONE;

  for (const root of roots) {
    // Most beans are declared after what they need.
    if (!isDone(root) && edgesOf(root).every(isDone)) {
      marks[root.turn] = DONE;
      sorted.push(root);
    }
    if (isDone(root)) continue;
    let next: Blueprint | undefined = root;
    do {
      if (next === undefined) {
        const bean = path.pop()!;
        edges.pop();
        taken.pop();
        marks[bean.turn] = DONE;
        sorted.push(bean);
      } else if (next.depth !== root.depth || marks[next.turn] === DONE) {
        // Nothing to wait for.
      } else if (marks[next.turn] !== OPEN) {
        marks[next.turn] = OPEN;
        path.push(next);
        edges.push(edgesOf(next));
        taken.push(0);
      } else if (!inRing.has(next) && !inRing.has(path.at(-1)!)) {
        // One ring of a tangle is enough to show, and keeps the report linear in size.
        rings.push(path.slice(path.lastIndexOf(next)));
        for (const bean of rings.at(-1)!) inRing.add(bean);
      }
      const top = path.length - 1;
      next = top < 0 ? undefined : edges[top]![taken[top]!++];
    } while (path.length > 0);
  }
  return { sorted, rings };
}

/** The beans that must exist before this one. One of a custom scope arrives as a proxy, so it need not. */
export function hardNeeds({ needs }: Blueprint): readonly Blueprint[] {
  return needs.some(isScoped) ? needs.filter((need) => !isScoped(need)) : needs;
}

function isScoped(bean: Blueprint): boolean {
  return bean.isScoped;
}

export function isEager(bean: Blueprint): boolean {
  return bean.scope === 'singleton' && !bean.isLazy;
}

/** Also puts first the bean methods that a method calls, since a call cannot wait for one that is asynchronous. */
export function needsAndCalls(bean: Blueprint): readonly Blueprint[] {
  if (bean.calls === undefined) return hardNeeds(bean);
  return [...hardNeeds(bean), ...(bean.calls ?? NONE).filter(isEager)];
}

/** Whether `from` is given `target`, at any remove. */
export function reaches(from: Blueprint, target: Blueprint): boolean {
  const seen = new Set([from]);
  for (const bean of seen) for (const next of bean.dependencies) seen.add(next);
  return seen.has(target);
}
