import { membersOf } from '../metadata/members.js';
import { isAsync } from '../metadata/signature.js';
import type { Problem } from '../problems/problem.js';
import { didYouMean } from '../problems/suggest.js';
import { isToken } from '../tokens/token.js';
import type { Explainer } from './explain.js';
import type { Blueprint } from './planned-bean.js';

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

/** A singleton class that states nothing but its name and dependencies has no definition that could be wrong. */
export function needsChecking({ candidate, declaration, scope }: Blueprint): boolean {
  const { bean, checks, providesScope } = declaration;
  if (candidate.member ?? candidate.members ?? checks ?? providesScope) return true;
  return scope !== 'singleton' || (bean !== undefined && 'provides' in bean);
}

/** What is wrong with a bean's own definition, whatever it depends on. `scopes` are the custom ones that exist. */
export function definitionProblems(bean: Blueprint, scopes: readonly string[], explainer: Explainer): Problem[] {
  const { candidate, declaration, type } = bean;
  const problems: Problem[] = [];
  const report = (what: string, action: string): unknown =>
    problems.push({ description: `${explainer.describe(bean)} ${what}.`, action });

  if (candidate.member && type === undefined && !candidate.recipe) {
    report(
      'does not state its type, and it cannot be known: the method is async, returns an interface, or was compiled without decorator metadata',
      "State the type, as in @Bean({ type: Mailer }) or @Bean(Mailer), with a class or a token('…').",
    );
  }
  if (declaration.bean && 'provides' in declaration.bean && ![declaration.bean.provides].flat().every(isToken)) {
    report(
      'provides something that is not a class or token',
      'If it is undefined, two files import each other: move the token into a file of its own.',
    );
  }
  for (const { member } of candidate.members ?? []) {
    const stray = member.bean ? undefined : member.annotations.find(({ name }) => NEEDS_BEAN.has(name));
    if (stray === undefined) continue;
    const name = stray.name === 'Conditional' ? 'a condition' : `@${stray.name}`;
    report(
      `has ${name} on its method ${String(member.key)}, which is not a bean method`,
      'Add @Bean(), or move the decorator to the class.',
    );
  }
  if (!bean.isScoped) return problems;

  if (!scopes.includes(bean.scope)) {
    const known = ['singleton', 'prototype', ...scopes];
    const hint = ['request', 'session'].includes(bean.scope)
      ? ' It comes with @vernal/starter-web, in a web application.'
      : didYouMean(bean.scope, known);
    report(`has the unknown scope ${bean.scope}`, `Use one of ${known.join(', ')}.${hint}`);
  }
  const slow = asynchronousPart(bean);
  if (slow) {
    report(
      `has the scope ${bean.scope}, so it is created in the middle of a call, but ${slow.label} is initialised asynchronously`,
      'Move the asynchronous work into a singleton, or into a method that callers await.',
    );
  }
  return problems;
}

/** The scoped bean itself, or a prototype that is made along with it, if its creation awaits something. */
function asynchronousPart(scoped: Blueprint): Blueprint | undefined {
  const parts = new Set([scoped]);
  for (const part of parts) {
    const hooks =
      typeof part.type === 'function' ? membersOf(part.type).filter(({ member }) => member.postConstruct) : [];
    if (isAsync(part.candidate.member?.method) || hooks.some(({ member }) => isAsync(member.method))) return part;
    for (const need of part.needs) if (need.scope === 'prototype') parts.add(need);
  }
  return undefined;
}
