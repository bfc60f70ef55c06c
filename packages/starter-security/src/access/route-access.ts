import type { Class, PlanView, Problem } from '@vernal/core';
import { type PlannedRoute, routesOf } from '@vernal/starter-web';
import { isOpen, type Rule, RULE, rulesIn, rulesOf } from './access-control.js';

const PERMIT = 'vernal.security.permit';
const HEALTH = /^\/actuator\/health(\/liveness|\/readiness)?$/;

/** The rules that a caller must pass after signing in, or `undefined` where anyone may call. */
export type Access = readonly Rule[] | undefined;

const normal = (path: string): string => path.replace(/\{\w+\}|(?<!:):\w+/g, ':').replace(/(?<=.)\/$/, '');

function permits(pattern: string, method: string, declared: string): boolean {
  const [, only = method, path, rest] = /^(?:([A-Z]+) )?([^*]*)(\**)$/.exec(pattern) ?? [];
  if (path === undefined || (only !== method && !(only === 'GET' && method === 'HEAD'))) return false;
  const [wanted, route] = [normal(path), normal(declared)];
  return (
    route === wanted || (rest !== '' && route.startsWith(path.endsWith('/') ? wanted.replace(/\/?$/, '/') : wanted))
  );
}

export const rulesOfRoute = ({ bean, handler }: PlannedRoute): readonly Rule[] => rulesOf(bean.type as Class, handler);

/** The one answer to who may call a route, for the server and for `vernal routes` alike. `declared` is never a URL as sent. */
export function accessOf(
  method: string,
  declared: string,
  rules: readonly Rule[],
  permitted: readonly string[],
): Access {
  if (rules.length > 0) return rules.every(isOpen) ? undefined : rules.filter((rule) => !isOpen(rule));
  const isHealth = HEALTH.test(declared) && (method === 'GET' || method === 'HEAD');
  return isHealth || permitted.some((pattern) => permits(pattern, method, declared)) ? undefined : [];
}

const permittedIn = ({ environment }: PlanView): string[] => environment.getProperty(PERMIT, [] as string[]);

export function describeAccess(route: PlannedRoute, plan: PlanView): string {
  const access = accessOf(route.method, route.url, rulesOfRoute(route), permittedIn(plan));
  const parts = access?.map(({ roles }) => (roles ? `role ${roles.join(' or ')}` : 'a check'));
  return parts ? parts.join(', and ') || 'signed in' : 'anyone';
}

/** Plugins add their routes only when the server starts. */
export function describeOtherRoutes(plan: PlanView): Record<string, string>[] {
  return [...permittedIn(plan).map((pattern) => [pattern, 'anyone'] as const), ['any other', 'signed in'] as const].map(
    ([route, Access]) => ({ "Plugins' routes": route, Access }),
  );
}

export function checkRules(plan: PlanView): (Problem & { isWarning?: boolean })[] {
  const holders = [
    ...plan.beans.map((bean) => ({ bean, method: undefined, metadata: bean.metadata.beanClass ?? bean.metadata })),
    ...plan.annotatedMethods(RULE),
  ];
  const mixed = holders.filter(({ metadata }) => rulesIn(metadata).some(isOpen) && !rulesIn(metadata).every(isOpen));
  const overruled = routesOf(plan).filter(
    (route) =>
      !rulesOfRoute(route).every(isOpen) &&
      permittedIn(plan).some((pattern) => !pattern.endsWith('*') && permits(pattern, route.method, route.url)),
  );
  // By name, since the jobs starter may be absent.
  const callerless = ['Scheduled', 'JobHandler']
    .flatMap((name) => plan.annotatedMethods(name))
    .filter(({ bean, method }) => !rulesOf(bean.type as Class, method).every(isOpen));
  const where = `${PERMIT} (${plan.environment.originOf(PERMIT)})`;
  return [
    ...mixed.map(({ bean, method }) => ({
      description: `${plan.describeBean(bean, method)} has @PermitAll() beside another rule.`,
      action: 'Keep one of them.',
    })),
    ...callerless.map(({ bean, method }) => ({
      description: `${plan.describeBean(bean, method)} is closed by a rule, but a schedule or a job has no principal.`,
      action: 'Put @PermitAll() on it, and call what is closed inside SecurityContext#runAs.',
    })),
    ...overruled.map(({ bean, handler, method, url }) => ({
      description: `${where} opens ${method} ${url}, which ${plan.describeBean(bean, handler)} closes by a rule.`,
      action: 'Remove one of the two.',
    })),
    ...permittedIn(plan)
      .filter((pattern) => /^\/\*+$/.test(pattern))
      .map((pattern) => ({
        isWarning: true,
        description: `${where} has ${pattern}, which opens every route that has no rule, the actuator's too.`,
        action: 'For static files, give them a prefix, and permit that.',
      })),
  ];
}
