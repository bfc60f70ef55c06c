import type { Candidate } from '../candidates/candidate.js';
import type { RecordedOutcome } from '../candidates/evaluator.js';
import type { Problem } from '../problems/problem.js';

/** Whether a candidate takes part, and why. */
export interface Decision {
  readonly candidate: Candidate;
  readonly isAccepted: boolean;
  /** Absent if no condition of its own was asked. */
  readonly outcomes: readonly RecordedOutcome[] | undefined;
  /** Its importers, or a method's class. */
  readonly parents: readonly Candidate[];
  /** An auto-configuration. */
  readonly isDeferred: boolean;
  readonly isExcluded: boolean;
}

export interface Registered {
  /** The beans, in turn order. */
  readonly accepted: readonly Candidate[];
  readonly rejected: readonly Candidate[];
  /** One for every candidate, in the order that they were met. */
  readonly decisions: readonly Decision[];
  readonly problems: readonly Problem[];
}
