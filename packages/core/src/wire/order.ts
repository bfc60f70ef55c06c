import type { WiredBean } from './wired-bean.js';

export interface Ordering {
  /** Every bean that was reached, each after those that it waits for. */
  readonly sorted: WiredBean[];
  readonly cycles: WiredBean[][];
}

const [OPEN, DONE] = [1, 2];

/** Sorts depth first with a stack of its own, so a chain may be of any length. Parents' beans are left out. */
export function sortBeans(
  roots: readonly WiredBean[],
  size: number,
  edgesOf: (bean: WiredBean) => readonly WiredBean[],
): Ordering {
  const sorted: WiredBean[] = [];
  const cycles: WiredBean[][] = [];
  const marks = new Uint8Array(size);
  const inCycle = new Set<WiredBean>();
  const path: WiredBean[] = [];
  const edges: (readonly WiredBean[])[] = [];
  const taken: number[] = [];

  for (const root of roots) {
    if (marks[root.turn] === DONE) continue;
    let next: WiredBean | undefined = root;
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
      } else if (!inCycle.has(next) && !inCycle.has(path.at(-1)!)) {
        // One cycle of a tangle is enough to show, and keeps the report linear in size.
        cycles.push(path.slice(path.lastIndexOf(next)));
        for (const bean of cycles.at(-1)!) inCycle.add(bean);
      }
      const top = path.length - 1;
      next = top < 0 ? undefined : edges[top]![taken[top]!++];
    } while (path.length > 0);
  }
  return { sorted, cycles };
}

/** The beans that must exist before this one. One of a custom scope arrives as a proxy, so it need not. */
export function hardNeeds({ wiring: { needs } }: WiredBean): readonly WiredBean[] {
  return needs.some(isScoped) ? needs.filter((need) => !isScoped(need)) : needs;
}

function isScoped(bean: WiredBean): boolean {
  return bean.isScoped;
}

export function isEager(bean: WiredBean): boolean {
  return bean.scope === 'singleton' && !bean.isLazy;
}

/** Also puts first the bean methods that a method calls, since a call cannot wait for one that is asynchronous. */
export function needsAndCalls(bean: WiredBean): readonly WiredBean[] {
  const { calls } = bean.wiring;
  return calls.length === 0 ? hardNeeds(bean) : [...hardNeeds(bean), ...calls.filter(isEager)];
}

/** Whether `from` is given `target`, at any remove. */
export function reaches(from: WiredBean, target: WiredBean): boolean {
  const seen = new Set([from]);
  for (const bean of seen) for (const next of bean.dependencies) seen.add(next);
  return seen.has(target);
}
