import type { BeanQuestion, ConditionContext, ConditionOutcome } from '../conditions/condition.js';
import { BoundCondition } from '../conditions/evaluate.js';
import { NONE } from '../metadata/declaration.js';
import { messageOf, type Problem, VernalError, withDetail } from '../problems/problem.js';
import { thrownAt } from '../resources/locate.js';
import { BeanIndex, facetOf } from './bean-index.js';
import type { Candidate } from './candidate.js';
import { Registry } from './registry.js';
import type { Sources } from './sources.js';

export interface RecordedOutcome extends ConditionOutcome {
  readonly condition: string;
  /** The condition's position among those of its candidate. */
  readonly position?: number;
  /** The keys that the condition read. */
  readonly properties?: readonly string[];
  /** The profile expressions of a section in an `@ImportResource` file. */
  readonly profiles?: readonly string[];
  /** The condition threw, which is reported as a problem of its own. */
  readonly isError?: boolean;
}

/** A candidate while one stage is working on it. */
export interface Evaluation {
  readonly candidate: Candidate;
  /** In the order that they run. */
  conditions?: readonly BoundCondition[];
  outcomes?: readonly RecordedOutcome[];
  /** Conditions can see it in the registry. */
  isListed: boolean;
}

/** Runs conditions against a registry that grows, and collects the problems of those that throw. */
export class ConditionEvaluator {
  readonly problems: Problem[] = [];
  readonly context: ConditionContext & { readonly registry: Registry };
  readonly #listed: BeanIndex<Candidate>;

  /** `listed` are in the registry from the start. */
  constructor(
    { environment, modules, parentRegistry }: Sources,
    listed: Candidate[],
    turnOf: (candidate: Candidate) => number,
  ) {
    this.#listed = new BeanIndex(listed);
    const registry = new Registry(this.#listed, parentRegistry, turnOf as never);
    this.context = { registry, environment, resources: environment.resources, modules };
  }

  get listed(): readonly Candidate[] {
    return this.#listed.beans;
  }

  setListed(subject: Evaluation, isListed: boolean): void {
    if (subject.isListed === isListed || subject.candidate.recipe.kind === 'importer') return;
    subject.isListed = isListed;
    if (isListed) this.#listed.add(subject.candidate);
    else this.#listed.remove(subject.candidate);
  }

  /** `undefined` if one of them cannot even be made. */
  conditionsOf(subject: Evaluation): readonly BoundCondition[] | undefined {
    try {
      return (subject.conditions ??= BoundCondition.sorted(subject.candidate.declaration.conditions ?? NONE));
    } catch (error) {
      return this.#threw(subject, 'A condition', error);
    }
  }

  questionsOf(subject: Evaluation, conditions: readonly BoundCondition[]): BeanQuestion[] | undefined {
    const questions: BeanQuestion[] = [];
    for (const condition of conditions) {
      try {
        questions.push(...condition.questions(this.context, subject.candidate.metadata));
        questions.forEach(facetOf);
      } catch (error) {
        return this.#threw(subject, condition.name, error);
      }
    }
    return questions;
  }

  /** Whether all the conditions hold. Each outcome replaces the one that the same condition gave before. */
  async holds(subject: Evaluation, conditions: readonly BoundCondition[]): Promise<boolean> {
    const { registry, environment } = this.context;
    registry.asking = subject.isListed ? subject.candidate : undefined;
    for (const condition of conditions) {
      const properties = (environment.store.recording = []);
      try {
        const outcome = await condition.evaluate(this.context, subject.candidate.metadata);
        const position = subject.conditions!.indexOf(condition);
        const others = (subject.outcomes ?? NONE).filter((each) => (each.position ?? position) !== position);
        subject.outcomes = [...others, { ...outcome, condition: condition.name, position, properties }].sort(
          (a, b) => a.position! - b.position!,
        );
        if (!outcome.match) return false;
      } catch (error) {
        return this.#threw(subject, condition.name, error) ?? false;
      } finally {
        environment.store.recording = undefined;
      }
    }
    return true;
  }

  #threw(subject: Evaluation, name: string, error: unknown): undefined {
    if (subject.outcomes?.some(({ isError }) => isError)) return undefined;
    const failure = { condition: name, match: false, message: 'its condition failed with an error', isError: true };
    subject.outcomes = [...(subject.outcomes ?? NONE), failure];
    const { root } = this.context.resources;
    const [guarded, at] = [subject.candidate.describeIn(root), thrownAt(error, root)];
    if (error instanceof VernalError)
      this.problems.push(...withDetail(error.problems, `In ${name}, which guards ${guarded}`));
    else
      this.problems.push({
        description: `${name} on ${guarded} threw: ${messageOf(error)}`,
        details: at ? [`Thrown at ${at}`] : [],
        action: 'Fix the condition, so that it answers true or false.',
      });
    return undefined;
  }
}
