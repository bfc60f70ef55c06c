// Who waits for whom. A candidate waits for questions, and a question for the candidates that could answer it. With
// that node in between, n defaults that compete for one type make 2n edges rather than n².
import { BeanIndex, facetOf } from '../candidates/bean-index.js';
import type { Candidate } from '../candidates/candidate.js';
import type { Evaluation } from '../candidates/evaluator.js';
import type { BeanQuery } from '../conditions/condition.js';
import { NONE } from '../metadata/declaration.js';
import type { ParsedCandidate } from '../parse/parse.js';

/** A candidate on its way to a decision. `blocked` waits for its class or importer, and `waiting` for other beans. */
export class Pending implements Evaluation {
  declare readonly candidate: Candidate;
  declare readonly turn: number;
  declare readonly isRoot: boolean;
  declare conditions: Evaluation['conditions'];
  declare outcomes: Evaluation['outcomes'];
  declare isListed: boolean;
  state: 'unasked' | 'blocked' | 'waiting' | 'accepted' | 'rejected' = 'unasked';
  parents: readonly Pending[] = NONE;
  /** What it waits for. */
  questions: readonly Question[] = NONE;
  asksOnlyPresence = false;
  /** The questions that wait for it, and the candidates that it blocks. */
  supplies: Question[] | undefined;
  dependents: Set<Pending> | undefined;
  openUntil = -1;

  constructor({ candidate, turn, isRoot, conditions, outcomes, isListed }: ParsedCandidate) {
    this.candidate = candidate;
    this.turn = turn;
    this.isRoot = isRoot;
    this.conditions = conditions;
    this.outcomes = outcomes;
    this.isListed = isListed;
  }

  get isDecided(): boolean {
    return this.state === 'accepted' || this.state === 'rejected';
  }
}

/** One set of beans that conditions ask about. */
export class Question {
  readonly waiters: Pending[] = [];
  /** No cycle through here can close before this turn has come. */
  openUntil = -1;

  /** `suppliers` holds the candidates that could supply such a bean and are not decided yet. */
  constructor(
    readonly suppliers: Set<Pending>,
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

  holdsUp(pending: Pending): boolean {
    return this.suppliers.size > Number(this.suppliers.has(pending));
  }
}

export class Questions {
  #candidates: BeanIndex<Candidate> | undefined;
  #pending: Map<Candidate, Pending> | undefined;
  readonly #asked = new Map<string, Map<unknown, Question[]>>();

  constructor(private readonly turns: readonly Pending[]) {}

  #pendingOf(candidate: Candidate): Pending | undefined {
    return (this.#pending ??= new Map(this.turns.map((each) => [each.candidate, each]))).get(candidate);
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
    this.#candidates ??= new BeanIndex(this.turns.map(({ candidate }) => candidate));
    const suppliers = this.#candidates.find(query).map((each) => this.#pendingOf(each)!);
    variants.push(new Question(new Set(suppliers.filter(({ isDecided }) => !isDecided)), ignored));
    return variants.at(-1)!;
  }
}

export type Waiter = Pending | Question;

function awaited(waiter: Waiter): Iterator<Waiter> {
  if (waiter instanceof Question) return waiter.suppliers.values();
  const all: readonly Waiter[] = waiter.state === 'waiting' ? waiter.questions : waiter.parents;
  return all.filter(({ isDecided }) => !isDecided).values();
}

/**
 * Looks from `start` for a cycle that waits for nothing outside itself: the first strongly connected component that a
 * depth-first search completes. `visited` ends with the cycle. There is no answer while the search can reach a
 * candidate whose turn is after `now`.
 */
export function findClosedCycle(start: Waiter, now: number): { cycle: Waiter[]; visited: Waiter[] } | undefined {
  const visited: Waiter[] = [];
  const positions = new Map<Waiter, number>();
  const componentStarts: number[] = [];
  const path: { position: number; next: Iterator<Waiter> }[] = [];

  for (let next: Waiter | undefined = start; ; next = path.at(-1)!.next.next().value) {
    if (next === undefined) {
      const { position } = path.pop()!;
      if (componentStarts.at(-1) === position) return { cycle: visited.slice(position), visited };
    } else if (positions.has(next)) {
      while (componentStarts.at(-1)! > positions.get(next)!) componentStarts.pop();
    } else {
      const openUntil = !(next instanceof Question) && next.state === 'unasked' ? next.turn : next.openUntil;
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
