import type { Candidate } from '../candidates/candidate.js';
import { ConditionEvaluator } from '../candidates/evaluator.js';
import type { Sources } from '../candidates/sources.js';
import type { Parsed, ParsedCandidate } from '../parse/parse.js';
import { findClosedCycle, Pending, Questions, type Waiter } from './waiting.js';

/** Stands for each parent that parsing has settled. */
const SETTLED = { state: 'accepted', isDecided: true } as Pending;

/**
 * A condition runs at its candidate's turn, unless it asks about beans that are still undecided; then it waits for them.
 * What lies inside a candidate waits for that candidate, so the two form a cycle and need no rule of their own.
 */
export class Decider {
  /** The candidates that parsing has not settled, in turn order. */
  readonly open: ReadonlyMap<ParsedCandidate, Pending>;
  readonly evaluator: ConditionEvaluator;
  readonly #questions: Questions;
  /** Something that these were waiting for has been decided. */
  readonly #woken: Pending[] = [];
  /** These may now lead to a closed cycle. */
  readonly #suspects: Waiter[] = [];

  constructor({ turns, open, listed }: Parsed, sources: Sources) {
    this.open = new Map(open.map((entry) => [entry, new Pending(entry)]));
    for (const [{ parents }, pending] of this.open)
      pending.parents = parents.map((parent) => this.open.get(parent) ?? SETTLED);
    this.#questions = new Questions([...this.open.values()]);
    let turnsOf: Map<Candidate, number> | undefined;
    const turnOf = (candidate: Candidate): number =>
      (turnsOf ??= new Map(turns.map((entry) => [entry.candidate, entry.turn]))).get(candidate) ?? -1;
    this.evaluator = new ConditionEvaluator(sources, [...listed], turnOf);
  }

  async decideAll(): Promise<void> {
    for (const pending of this.open.values()) {
      const asking = pending.state === 'unasked' && this.#ask(pending);
      if (asking) await asking;
      if (this.#woken.length > 0 || this.#suspects.length > 0) await this.#settle(pending.turn);
    }
    for (const pending of this.open.values()) if (!pending.isDecided) this.#suspects.push(pending);
    await this.#settle(Infinity);
  }

  /** Gives a promise only if there is something to wait for. */
  #ask(pending: Pending): Promise<void> | undefined {
    pending.state = 'blocked';
    return pending.isRoot || pending.parents[0]!.state === 'accepted' ? this.#test(pending) : this.#askParents(pending);
  }

  async #askParents(pending: Pending): Promise<void> {
    const undecided: Pending[] = [];
    for (const parent of pending.parents) {
      // Asking from a fresh stack lets a chain of imports be of any length.
      if (parent.state === 'unasked') await Promise.resolve().then(() => this.#ask(parent));
      if (parent.state === 'accepted') return this.#test(pending);
      if (!parent.isDecided) undecided.push(parent);
    }
    if (undecided.length === 0) return this.#decide(pending, false);
    for (const parent of undecided) (parent.dependents ??= new Set()).add(pending);
    this.#suspects.push(pending);
  }

  /** For a candidate whose class or importer is live. */
  #test(pending: Pending): Promise<void> | undefined {
    return pending.candidate.declaration.conditions ? this.#runOrWait(pending) : this.#decide(pending, true);
  }

  async #runOrWait(pending: Pending): Promise<void> {
    const { evaluator } = this;
    const conditions = evaluator.conditionsOf(pending)?.filter(({ phase }) => phase !== 'PARSE_CONFIGURATION');
    const asked = conditions && evaluator.questionsOf(pending, conditions);
    if (!conditions || !asked) return this.#decide(pending, false);
    const questions = asked
      .map((query) => this.#questions.about(query))
      .filter((question) => question.holdsUp(pending));
    const holds = await evaluator.holds(
      pending,
      conditions.filter(({ waits }) => !waits || questions.length === 0),
    );
    if (questions.length === 0 || !holds) return this.#decide(pending, holds);
    pending.state = 'waiting';
    pending.questions = questions;
    pending.asksOnlyPresence = asked.every(({ expects }) => expects === 'presence');
    for (const question of questions) question.waiters.push(pending);
    this.#suspects.push(pending);
  }

  #decide(pending: Pending, isAccepted: boolean): undefined {
    pending.state = isAccepted ? 'accepted' : 'rejected';
    this.evaluator.setListed(pending, isAccepted);
    if (pending.dependents) for (const dependent of pending.dependents) this.#woken.push(dependent);
    if (pending.supplies === undefined) return undefined;
    for (const question of pending.supplies) {
      question.suppliers.delete(pending);
      if (question.isDecided) for (const waiter of question.waiters) this.#woken.push(waiter);
      else if (question.waiters.length > 0) this.#suspects.push(question);
    }
    return undefined;
  }

  /** Decides all that can be decided once every candidate up to the turn `now` has been asked. */
  async #settle(now: number): Promise<void> {
    for (;;) {
      for (const pending of this.#woken) await this.#resume(pending);
      this.#woken.length = 0;
      const suspect = this.#suspects.pop();
      if (suspect === undefined) return;
      const found = suspect.isDecided ? undefined : findClosedCycle(suspect, now);
      if (found === undefined) continue;
      // Going on from the deepest keeps a long chain of cycles from being searched from its start each time.
      for (const waiter of found.visited) this.#suspects.push(waiter);
      await this.#breakCycle(found.cycle.filter((waiter) => waiter instanceof Pending).sort((a, b) => a.turn - b.turn));
    }
  }

  async #resume(pending: Pending): Promise<void> {
    if (pending.state === 'blocked') return this.#ask(pending);
    if (pending.state !== 'waiting') return;
    if (pending.questions.some((question) => question.holdsUp(pending))) this.#suspects.push(pending);
    else this.#decide(pending, await this.#holdsNow(pending));
  }

  /** Takes one step among candidates that wait only for each other. */
  async #breakCycle(cycle: readonly Pending[]): Promise<void> {
    const waiting = cycle.filter(({ state }) => state === 'waiting');
    // More beans cannot turn these false, so accepting all that hold is the same as accepting them one at a time.
    for (const pending of waiting)
      if (pending.asksOnlyPresence && (await this.#holdsNow(pending))) this.#decide(pending, true);
    if (waiting.some(({ isDecided }) => isDecided)) return;
    const holding: Pending[] = [];
    for (const pending of waiting)
      if (!pending.asksOnlyPresence && (await this.#holdsNow(pending)) && holding.push(pending) === 2) break;
    if (holding[1]) noteTie(holding[0]!, holding[1]);
    if (holding[0]) return this.#decide(holding[0], true);
    // The blocked members fall with their classes, unless a cycle of imports is all that there is.
    for (const pending of waiting.length > 0 ? waiting : cycle) this.#decide(pending, false);
  }

  #holdsNow(pending: Pending): Promise<boolean> {
    return this.evaluator.holds(
      pending,
      pending.conditions!.filter(({ waits }) => waits),
    );
  }
}

function noteTie(winner: Pending, rival: Pending): void {
  const noted = winner.outcomes!.findLast(({ position }) => winner.conditions![position!]!.waits);
  const note = `turn order broke a tie with ${rival.candidate.label}`;
  winner.outcomes = winner.outcomes!.map((each) =>
    each === noted ? { ...each, message: `${each.message}; ${note}` } : each,
  );
}
