// Who waits for whom. A candidate waits for questions, and a question for the candidates that could answer it. With
// that node in between, n defaults that compete for one type make 2n edges rather than n².
import type { BeanQuery } from '../conditions/condition.js';
import { BeanIndex, facetOf } from './bean-index.js';
import type { Candidate } from './candidate.js';

/** One set of beans that conditions ask about. */
export class Question {
  readonly waiters: Candidate[] = [];
  /** No ring through here can close before this turn has come. */
  openUntil = -1;

  /** `suppliers` holds the candidates that could supply such a bean and are not decided yet. */
  constructor(
    readonly suppliers: Set<Candidate>,
    readonly ignored: readonly unknown[],
  ) {
    for (const supplier of suppliers) {
      (supplier.supplies ??= []).push(this);
      this.openUntil = Math.max(this.openUntil, supplier.turn);
    }
  }

  get isDecided(): boolean {
    return this.suppliers.size === 0;
  }

  holdsUp(candidate: Candidate): boolean {
    return this.suppliers.size > Number(this.suppliers.has(candidate));
  }
}

export class Questions {
  readonly #candidates: BeanIndex<Candidate>;
  readonly #asked = new Map<string, Map<unknown, Question[]>>();

  constructor(turns: Candidate[]) {
    this.#candidates = new BeanIndex(turns);
  }

  about(query: BeanQuery): Question {
    const [facet, key] = facetOf(query);
    const { ignored = [] } = query;
    const byKey = this.#asked.get(facet) ?? this.#asked.set(facet, new Map()).get(facet)!;
    const variants = byKey.get(key) ?? byKey.set(key, []).get(key)!;
    const same = variants.find(
      (each) => each.ignored.length === ignored.length && each.ignored.every((type, i) => type === ignored[i]),
    );
    if (same) return same;
    variants.push(new Question(new Set(this.#candidates.find(query).filter(({ isDecided }) => !isDecided)), ignored));
    return variants.at(-1)!;
  }
}

export type Waiter = Candidate | Question;

function awaited(waiter: Waiter): Iterator<Waiter> {
  if (waiter instanceof Question) return waiter.suppliers.values();
  const all: readonly Waiter[] = waiter.state === 'waiting' ? waiter.questions! : waiter.parents!;
  return all.filter(({ isDecided }) => !isDecided).values();
}

/**
 * Looks from `start` for a ring that waits for nothing outside itself: the first strongly connected component that a
 * depth-first search completes. `visited` ends with the ring. There is no answer while the search can reach a
 * candidate whose turn is after `now`.
 */
export function findClosedRing(start: Waiter, now: number): { ring: Waiter[]; visited: Waiter[] } | undefined {
  const visited: Waiter[] = [];
  const positions = new Map<Waiter, number>();
  const componentStarts: number[] = [];
  const path: { position: number; next: Iterator<Waiter> }[] = [];

  for (let next: Waiter | undefined = start; ; next = path.at(-1)!.next.next().value) {
    if (next === undefined) {
      const { position } = path.pop()!;
      if (componentStarts.at(-1) === position) return { ring: visited.slice(position), visited };
    } else if (positions.has(next)) {
      while (componentStarts.at(-1)! > positions.get(next)!) componentStarts.pop();
    } else {
      const openUntil = !(next instanceof Question) && next.state === 'unasked' ? next.turn : (next.openUntil ?? -1);
      if (openUntil > now) {
        for (const waiter of visited) waiter.openUntil = openUntil;
        return undefined;
      }
      const position = visited.push(next) - 1;
      positions.set(next, position);
      componentStarts.push(position);
      path.push({ position, next: awaited(next) });
    }
  }
}
