import type { BeanQuestion, BeanRegistry, ConditionContext } from '../conditions/condition.js';
import { BoundCondition } from '../conditions/evaluate.js';
import type { Environment } from '../config/environment.js';
import { locate, thrownAt } from '../problems/locate.js';
import { messageOf, type Problem, VernalError, withDetail } from '../problems/problem.js';
import type { Modules } from '../resources/modules.js';
import { BeanIndex } from './bean-index.js';
import { type Candidate, NONE, type RecordedOutcome } from './candidate.js';
import { Registry } from './registry.js';

/** Told how long each phase, import and bean took. */
export type TimingListener = (kind: 'phase' | 'import' | 'bean', name: string, milliseconds: number) => void;

export function placeOf(candidate: Candidate, root: string): string | undefined {
  const { code } = candidate;
  return candidate.place ?? (code && locate(code, root));
}

/** `SignupService (src/signup.ts:12)`. */
export function describeCandidate(candidate: Candidate, root: string): string {
  const place = placeOf(candidate, root);
  return place ? `${candidate.label} (${place})` : candidate.label;
}

/** What the stages of one planning share: the candidates, the registry so far, and the problems so far. */
export class Planning {
  /** Every candidate met, dropped ones too. */
  readonly candidates: Candidate[] = [];
  readonly problems: Problem[] = [];
  readonly warnings: string[] = [];
  readonly #listed = new BeanIndex<Candidate>();
  readonly #context: ConditionContext & { registry: Registry };
  readonly #latest = new Map<BoundCondition, RecordedOutcome>();
  readonly #broken = new Set<Candidate>();

  constructor(
    readonly environment: Environment,
    readonly modules: Modules,
    parent: BeanRegistry | undefined,
    readonly onTiming: TimingListener | undefined,
  ) {
    this.#context = {
      registry: new Registry(this.#listed, parent),
      environment,
      resources: environment.resources,
      modules,
    };
  }

  describe(candidate: Candidate): string {
    return describeCandidate(candidate, this.environment.resources.root);
  }

  list(candidate: Candidate): void {
    if (!candidate.isListed) this.#listed.add(candidate);
    candidate.isListed = true;
  }

  unlist(candidate: Candidate): void {
    if (candidate.isListed) this.#listed.remove(candidate);
    candidate.isListed = false;
  }

  /** The candidate's conditions in the order that they run; `undefined` if one of them cannot even be made. */
  conditionsOf(candidate: Candidate): readonly BoundCondition[] | undefined {
    try {
      return (candidate.conditions ??= BoundCondition.sorted(candidate.declaration.conditions ?? NONE));
    } catch (error) {
      return this.#conditionThrew(candidate, 'A condition', error);
    }
  }

  questionsOf(
    candidate: Candidate,
    conditions: readonly BoundCondition[],
    check: (question: BeanQuestion) => unknown,
  ): BeanQuestion[] | undefined {
    const questions: BeanQuestion[] = [];
    for (const condition of conditions) {
      try {
        questions.push(...condition.questions(this.#context, candidate.metadata));
        questions.forEach(check);
      } catch (error) {
        return this.#conditionThrew(candidate, condition.name, error);
      }
    }
    return questions;
  }

  /** Whether all the conditions hold. Each outcome replaces the one that the same condition gave before. */
  async holds(candidate: Candidate, conditions: readonly BoundCondition[]): Promise<boolean> {
    const { store } = this.environment;
    this.#context.registry.asking = candidate.isListed ? candidate : undefined;
    for (const condition of conditions) {
      const properties = (store.recording = []);
      try {
        const outcome = await condition.evaluate(this.#context, candidate.metadata);
        this.#record(candidate, condition, { ...outcome, condition: condition.name, properties });
        if (!outcome.match) return false;
      } catch (error) {
        return this.#conditionThrew(candidate, condition.name, error) ?? false;
      } finally {
        store.recording = undefined;
      }
    }
    return true;
  }

  #record(candidate: Candidate, condition: BoundCondition, outcome: RecordedOutcome): void {
    this.#latest.set(condition, outcome);
    candidate.outcomes = candidate.conditions!.flatMap((each) => this.#latest.get(each) ?? []);
  }

  #conditionThrew(candidate: Candidate, name: string, error: unknown): undefined {
    candidate.outcomes = [
      ...(candidate.outcomes ?? []),
      { condition: name, match: false, message: 'its condition failed with an error', isError: true },
    ];
    if (this.#broken.has(candidate)) return undefined;
    this.#broken.add(candidate);
    const guarded = this.describe(candidate);
    const at = thrownAt(error, this.environment.resources.root);
    if (error instanceof VernalError)
      this.problems.push(...withDetail(error.problems, `In ${name}, which guards ${guarded}`));
    else
      this.problems.push({
        description: `${name} on ${guarded} threw: ${messageOf(error)}`,
        details: at ? [`Thrown at ${at}`] : [],
        action: 'Mend the condition, so that it answers true or false.',
      });
    return undefined;
  }
}
