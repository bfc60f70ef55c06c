import type { BoundCondition } from '../conditions/evaluate.js';
import { facetOf } from './bean-index.js';
import { Candidate, NONE } from './candidate.js';
import type { Planning } from './planning.js';
import { findClosedRing, Questions, type Waiter } from './waiting.js';

/**
 * The register phase: decides every candidate. A condition runs at its candidate's turn, unless it asks about beans
 * that are still undecided; then it waits for them.
 *
 * What lies inside a candidate waits for that candidate, so the two form a ring and need no rule of their own.
 */
export class Registrar {
  readonly #questions: Questions;
  /** Something that these were waiting for has been decided. */
  readonly #woken: Candidate[] = [];
  /** These may now lead to a closed ring. */
  readonly #suspects: Waiter[] = [];

  constructor(
    private readonly planning: Planning,
    private readonly turns: Candidate[],
  ) {
    this.#questions = new Questions(turns);
  }

  async register(): Promise<void> {
    for (const candidate of this.turns) {
      if (candidate.state === 'unasked') {
        const isLive = candidate.isDirect || candidate.parents![0]!.state === 'accepted';
        if (isLive && candidate.declaration.conditions === undefined) this.#decide(candidate, true);
        else await this.#ask(candidate);
      }
      if (this.#woken.length > 0 || this.#suspects.length > 0) await this.#settle(candidate.turn);
    }
    for (const candidate of this.turns) if (!candidate.isDecided) this.#suspects.push(candidate);
    await this.#settle(Infinity);
  }

  async #ask(candidate: Candidate): Promise<void> {
    candidate.state = 'blocked';
    if (candidate.isDirect) return this.#test(candidate);
    const undecided: Candidate[] = [];
    for (const parent of candidate.parents!) {
      // Asking from a fresh stack lets a chain of imports be of any length.
      if (parent.state === 'unasked') await Promise.resolve().then(() => this.#ask(parent));
      if (parent.state === 'accepted') return this.#test(candidate);
      if (!parent.isDecided) undecided.push(parent);
    }
    if (undecided.length === 0) return this.#decide(candidate, false);
    for (const parent of undecided) (parent.dependents ??= new Set()).add(candidate);
    this.#suspects.push(candidate);
  }

  /** Runs the conditions of a candidate whose class or importer is live, or lets it wait. */
  async #test(candidate: Candidate): Promise<void> {
    const { planning } = this;
    const conditions = planning.conditionsOf(candidate)?.filter(({ phase }) => phase !== 'PARSE_CONFIGURATION');
    const asked = conditions && planning.questionsOf(candidate, conditions, facetOf);
    if (!conditions || !asked) return this.#decide(candidate, false);

    const questions = asked
      .map((query) => this.#questions.about(query))
      .filter((question) => question.holdsUp(candidate));
    if (questions.length === 0) return this.#decide(candidate, await planning.holds(candidate, conditions));
    if (
      !(await planning.holds(
        candidate,
        conditions.filter(({ waits }) => !waits),
      ))
    )
      return this.#decide(candidate, false);

    candidate.state = 'waiting';
    candidate.questions = questions;
    candidate.asksOnlyPresence = asked.every(({ expects }) => expects === 'presence');
    for (const question of questions) question.waiters.push(candidate);
    this.#suspects.push(candidate);
  }

  #decide(candidate: Candidate, isAccepted: boolean): void {
    candidate.state = isAccepted ? 'accepted' : 'rejected';
    if (isAccepted) this.planning.list(candidate);
    else this.planning.unlist(candidate);
    if (candidate.dependents) for (const dependent of candidate.dependents) this.#woken.push(dependent);
    if (candidate.supplies === undefined) return;
    for (const question of candidate.supplies) {
      question.suppliers.delete(candidate);
      if (question.isDecided) for (const waiter of question.waiters) this.#woken.push(waiter);
      else if (question.waiters.length > 0) this.#suspects.push(question);
    }
  }

  /** Decides all that can be decided once every candidate up to the turn `now` has been asked. */
  async #settle(now: number): Promise<void> {
    for (;;) {
      for (const candidate of this.#woken) await this.#resume(candidate);
      this.#woken.length = 0;
      const suspect = this.#suspects.pop();
      if (suspect === undefined) return;
      const found = suspect.isDecided ? undefined : findClosedRing(suspect, now);
      if (found === undefined) continue;
      // Going on from the deepest keeps a long chain of rings from being searched from its start each time.
      for (const waiter of found.visited) this.#suspects.push(waiter);
      await this.#step(found.ring.filter((waiter) => waiter instanceof Candidate).sort((a, b) => a.turn - b.turn));
    }
  }

  async #resume(candidate: Candidate): Promise<void> {
    if (candidate.state === 'blocked') return this.#ask(candidate);
    if (candidate.state !== 'waiting') return;
    if (candidate.questions!.some((question) => question.holdsUp(candidate))) this.#suspects.push(candidate);
    else this.#decide(candidate, await this.#holdsNow(candidate));
  }

  async #step(ring: readonly Candidate[]): Promise<void> {
    const waiting = ring.filter(({ state }) => state === 'waiting');

    // More beans cannot turn these false, so accepting all that hold is the same as accepting them one at a time.
    let isAnyAccepted = false;
    for (const candidate of waiting) {
      if (!candidate.asksOnlyPresence || !(await this.#holdsNow(candidate))) continue;
      this.#decide(candidate, true);
      isAnyAccepted = true;
    }
    if (isAnyAccepted) return;

    let first: Candidate | undefined;
    for (const candidate of waiting) {
      if (candidate.asksOnlyPresence || !(await this.#holdsNow(candidate))) continue;
      if (first !== undefined) {
        noteTie(first, candidate);
        break;
      }
      first = candidate;
    }
    if (first) return this.#decide(first, true);

    // The blocked members fall with their classes, unless a ring of imports is all that there is.
    for (const candidate of waiting.length > 0 ? waiting : ring) this.#decide(candidate, false);
  }

  #holdsNow(candidate: Candidate): Promise<boolean> {
    return this.planning.holds(
      candidate,
      (candidate.conditions ?? NONE).filter(({ waits }: BoundCondition) => waits),
    );
  }
}

function noteTie(winner: Candidate, rival: Candidate): void {
  const at = winner.conditions!.filter(({ waits }) => waits).map(({ name }) => name);
  const noted = winner.outcomes!.findLast(({ condition }) => at.includes(condition));
  const note = `turn order broke a tie with ${rival.label}`;
  winner.outcomes = winner.outcomes!.map((each) =>
    each === noted ? { ...each, message: `${each.message}; ${note}` } : each,
  );
}
