import type {
  BeanQuestion,
  Condition,
  ConditionContext,
  ConditionLike,
  ConditionOutcome,
} from '../conditions/condition.js';
import { BoundCondition } from '../conditions/evaluate.js';
import type { AnnotatedMetadata } from '../metadata/annotated.js';
import { eitherOf } from '../problems/problem.js';
import { Conditional, declaredConditions } from './conditional.js';
import type { Decorator } from './target.js';

type Rule = 'anyOf' | 'allOf' | 'noneOf';

const OPPOSITE = { presence: 'absence', absence: 'presence' } as const;

/** Holds if one member does. Use it as a decorator, or inside `@Conditional` or another combination. */
export function anyOf(...members: ConditionLike[]): Decorator {
  return Conditional(combined('anyOf', members));
}

/** Holds if every member does. */
export function allOf(...members: ConditionLike[]): Decorator {
  return Conditional(combined('allOf', members));
}

/** Holds if no member does. */
export function noneOf(...members: ConditionLike[]): Decorator {
  return Conditional(combined('noneOf', members));
}

function combined(rule: Rule, given: readonly ConditionLike[]): Condition {
  if (given.length === 0) throw new TypeError(`${rule}() needs at least one condition.`);
  // A member that is a composed decorator may bring several conditions, which must all hold.
  const members = given.map((member) => BoundCondition.sorted(declaredConditions(rule, [member])));
  const everyCondition = members.flat();

  const asksAbout = (context: ConditionContext, metadata: AnnotatedMetadata): BeanQuestion[] =>
    everyCondition
      .flatMap((condition) => condition.questions(context, metadata))
      .map((question) =>
        rule === 'noneOf' && question.expects ? { ...question, expects: OPPOSITE[question.expects] } : question,
      );

  return {
    name: rule,
    phase: everyCondition.some(({ phase }) => phase === 'REGISTER_BEAN') ? 'REGISTER_BEAN' : undefined,
    asksAbout: everyCondition.some(({ waits }) => waits) ? asksAbout : undefined,
    async matches(context, metadata) {
      const outcomes: ConditionOutcome[] = [];
      for (const member of members) {
        const outcome = await evaluateAll(member, context, metadata);
        if (outcome.match !== (rule === 'allOf')) return verdict(rule === 'anyOf', [outcome]);
        outcomes.push(outcome);
      }
      return verdict(rule !== 'anyOf', outcomes);
    },
  };
}

async function evaluateAll(
  conditions: readonly BoundCondition[],
  context: ConditionContext,
  metadata: AnnotatedMetadata,
): Promise<ConditionOutcome> {
  const outcomes: ConditionOutcome[] = [];
  for (const condition of conditions) {
    const outcome = await condition.evaluate(context, metadata);
    if (!outcome.match) return outcome;
    outcomes.push(outcome);
  }
  return verdict(true, outcomes);
}

/** The outcomes that decided the matter, as one. Changing any of them would change it. */
function verdict(match: boolean, reasons: readonly ConditionOutcome[]): ConditionOutcome {
  return {
    match,
    message: reasons.map(({ message }) => message).join(', and '),
    action: eitherOf(reasons.flatMap(({ action }) => action ?? [])) || undefined,
    missing: reasons.flatMap(({ missing = [] }) => missing),
    beans: reasons.flatMap(({ beans = [] }) => beans),
  };
}
