import type { Candidate } from '../candidates/candidate.js';
import type { RecordedOutcome } from '../candidates/evaluator.js';
import type { Decision, Registered } from '../register/decision.js';

/** The conditions that keep a candidate out. */
export interface Failure {
  /** The class or importer that they stand on, if that is not the candidate itself. */
  readonly of: Candidate | undefined;
  readonly outcomes: readonly RecordedOutcome[];
}

/** Looks up what was decided, and follows an absence to its cause. */
export class Reasons {
  #byCandidate: Map<Candidate, Decision> | undefined;

  constructor(private readonly registered: Registered) {}

  get decisions(): readonly Decision[] {
    return this.registered.decisions;
  }

  decisionOn(candidate: Candidate): Decision | undefined {
    return (this.#byCandidate ??= new Map(this.decisions.map((each) => [each.candidate, each]))).get(candidate);
  }

  failureOf(candidate: Candidate): Failure {
    const seen = new Set([candidate]);
    for (const each of seen) {
      const { outcomes = [], parents } = this.decisionOn(each)!;
      const failed = outcomes.filter(({ match }) => !match);
      if (failed.length > 0) return { of: each === candidate ? undefined : each, outcomes: failed };
      for (const parent of parents) if (!this.decisionOn(parent)!.isAccepted) seen.add(parent);
    }
    return { of: undefined, outcomes: [] };
  }

  /** The failed outcomes, each message saying whose condition it is about. */
  whyAbsent(candidate: Candidate): readonly RecordedOutcome[] {
    const { of, outcomes } = this.failureOf(candidate);
    return of ? outcomes.map((each) => ({ ...each, message: `${of.label} is off: ${each.message}` })) : outcomes;
  }
}
