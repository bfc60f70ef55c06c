import type { WiredBean } from './wired-bean.js';

export interface Ordering {
  /** Every bean that was reached, each after those that it waits for. */
  readonly sorted: WiredBean[];
  readonly cycles: WiredBean[][];
}

/** A bean on the path of the search, and how many of its edges have been followed. The lowest holds the roots. */
interface Frame {
  readonly bean: WiredBean | undefined;
  readonly edges: readonly WiredBean[];
  readonly taken: number;
  readonly below: Frame | undefined;
}

const UNSEEN = 0;
const OPEN = 1;
const DONE = 2;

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
  const depth = roots[0]?.depth;

  let bean: WiredBean | undefined;
  let below: Frame | undefined;

  for (let edges = roots, taken = 0; ;) {
    if (taken === edges.length) {
      if (bean === undefined) return { sorted, cycles };
      marks[bean.turn] = DONE;
      sorted.push(bean);
      ({ bean, edges, taken, below } = below!);
      continue;
    }
    const next = edges[taken++]!;
    const mark = next.depth === depth ? marks[next.turn] : DONE;
    if (mark === UNSEEN) {
      marks[next.turn] = OPEN;
      below = { bean, edges, taken, below };
      bean = next;
      edges = edgesOf(next);
      taken = 0;
    } else if (mark === OPEN && !inCycle.has(next) && !inCycle.has(bean!)) {
      // One cycle of a tangle is enough to show, and keeps the report linear in size.
      cycles.push(cycleFrom(next, { bean, edges, taken, below }, inCycle));
    }
  }
}

function cycleFrom(start: WiredBean, top: Frame, members: Set<WiredBean>): WiredBean[] {
  const path = [top.bean!];
  for (let frame = top; frame.bean !== start; path.push(frame.bean!)) frame = frame.below!;
  for (const bean of path) members.add(bean);
  return path.reverse();
}

/** The beans that must exist before this one. One of a custom scope arrives as a proxy, so it need not. */
export function hardNeeds({ wiring: { needs, scoped } }: WiredBean): readonly WiredBean[] {
  return scoped ? needs.filter(({ isScoped }) => !isScoped) : needs;
}

/** Also puts first the bean methods that a method calls, since a call cannot wait for one that is asynchronous. */
export function needsAndCalls(bean: WiredBean): readonly WiredBean[] {
  const { needs, scoped, calls } = bean.wiring;
  return calls.length === 0 && !scoped ? needs : [...hardNeeds(bean), ...calls.filter(({ isEager }) => isEager)];
}

/** Whether `from` is given `target`, at any remove. */
export function reaches(from: WiredBean, target: WiredBean): boolean {
  const seen = new Set([from]);
  for (const bean of seen) for (const next of bean.dependencies) seen.add(next);
  return seen.has(target);
}
