import { type Annotation, NONE } from '../metadata/declaration.js';
import { emittedFor, membersOf } from '../metadata/inheritance.js';
import type { Problem } from '../problems/problem.js';
import { didYouMean } from '../problems/suggest.js';
import { isAsync } from '../resources/source-text.js';
import { isToken } from '../tokens/token.js';
import type { WiredBean } from '../wire/wired-bean.js';
import type { Explainer } from './explainer.js';

const NEEDS_BEAN = new Set([
  'Conditional',
  'Primary',
  'Fallback',
  'Lazy',
  'Order',
  'Scope',
  'DependsOn',
  'ProvidesScope',
]);

/** Adds what is wrong with a bean's own definition, whatever it depends on. `scopes` are the custom ones that exist. */
export function definitionProblems(
  bean: WiredBean,
  scopes: readonly string[],
  explainer: Explainer,
  problems: Problem[],
): void {
  const { candidate, declaration, type } = bean;
  const report = (what: string, action: string): unknown =>
    problems.push({ description: `${explainer.describe(bean)} ${what}.`, action });
  const { member } = candidate;
  const stated: unknown = declaration.bean?.type;
  if (member && typeof stated === 'string') {
    report(
      `has the text '${stated}' as its type`,
      `Write the class or token itself: @Bean({ type: ${stated} }). For the bean's name, write name.`,
    );
  } else if (member && type === undefined) {
    report(
      'does not state its type, and it cannot be known: the method has no return type, is async, returns an interface, or was compiled without decorator metadata',
      "State the type, as in @Bean({ type: Mailer }) or @Bean(Mailer), with a class or a token('…').",
    );
  }
  if (declaration.bean && 'provides' in declaration.bean && ![declaration.bean.provides].flat().every(isToken)) {
    report(
      'provides something that is not a class or token',
      'If it is undefined, two files import each other: move the token into a file of its own.',
    );
  }
  for (const each of candidate.recipe.kind === 'class' ? candidate.heritage.members : NONE) {
    const isStray = ({ name }: Annotation): boolean => NEEDS_BEAN.has(name) && !(name === 'Order' && each.listeners);
    const stray = each.bean ? undefined : each.annotations.find(isStray);
    if (stray === undefined) continue;
    const name = stray.name === 'Conditional' ? 'a condition' : `@${stray.name}`;
    report(
      `has ${name} on its method ${String(each.key)}, which is not a bean method`,
      'Add @Bean(), or move the decorator to the class.',
    );
  }
  if (!bean.isScoped) return;

  if (!scopes.includes(bean.scope)) {
    const known = ['singleton', 'prototype', ...scopes];
    const hint = ['request', 'session'].includes(bean.scope)
      ? ' It comes with @vernal/starter-web, in a web application.'
      : didYouMean(bean.scope, known);
    report(`has the unknown scope ${bean.scope}`, `Use one of ${known.join(', ')}.${hint}`);
  }
  const consumer = isPrimitive(bean) && explainer.directConsumerOf(bean);
  if (consumer)
    report(
      `has the scope ${bean.scope} and is not an object, so no proxy can stand for it in ${explainer.describe(consumer)}`,
      'Inject it as provider(…), and call get() for each use.',
    );
  const slow = asynchronousPart(bean);
  if (slow) {
    report(
      `has the scope ${bean.scope}, so it is created in the middle of a call, but ${slow.label} is initialised asynchronously`,
      'Move the asynchronous work into a singleton, or into a method that callers await.',
    );
  }
}

function isPrimitive({ type, candidate: { member } }: WiredBean): boolean {
  const known = [type, member && emittedFor('design:returntype', member)];
  return [Boolean, Number, String, BigInt, Symbol].some((each) => known.includes(each));
}

/** The scoped bean itself, or a prototype that is made along with it, if its creation awaits something. */
function asynchronousPart(scoped: WiredBean): WiredBean | undefined {
  const parts = new Set([scoped]);
  for (const part of parts) {
    const { recipe, member } = part.candidate;
    const hooks = membersOf(part.type).filter(({ postConstruct }) => postConstruct);
    if (
      [recipe.kind === 'function' && recipe.create, member?.method, ...hooks.map(({ method }) => method)].some(isAsync)
    )
      return part;
    for (const need of part.wiring.needs) if (need.scope === 'prototype') parts.add(need);
  }
  return undefined;
}
