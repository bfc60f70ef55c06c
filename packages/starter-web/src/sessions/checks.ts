import type { PlannedBean, PlanView, Problem } from '@vernal/core';
import { peerModules } from '../optional-module.js';
import { Session } from './session.js';

const URL_KEY = 'vernal.session.redis.url';

/** Falling back to memory would look fine until a second instance starts. */
export function checkRedisIsInstalled({ environment, modules }: PlanView): Problem[] {
  if (!environment.containsProperty(URL_KEY) || peerModules(modules).isPresent('ioredis')) return [];
  return [
    {
      description: `${URL_KEY} (${environment.originOf(URL_KEY)}) is set, but its driver ioredis is not installed.`,
      action: 'Run npm install ioredis',
    },
  ];
}

export const NO_SECRET: Problem = {
  description:
    'Sessions are shared through Redis, but vernal.session.secret is not set, so no instance could read the cookie of another.',
  action: 'Set the variable VERNAL_SESSION_SECRET to the same 32 or more random characters on every instance.',
};

export function checkSecret({ environment }: PlanView): Problem[] {
  return environment.containsProperty('vernal.session.secret') ? [] : [NO_SECRET];
}

/** `#private` fields cannot be read from outside their class, so they could only be lost. */
export function checkSessionBeans(plan: PlanView): Problem[] {
  const hasPrivateFields = (type: unknown): boolean =>
    typeof type === 'function' &&
    /this\.#[\w$]+\b(?!\s*\()|__classPrivateField[GS]et|__private[GS]et/.test(String(type));
  return plan.beans
    .filter(({ scope, types }) => scope === 'session' && types.some(hasPrivateFields))
    .map((bean) => ({
      description: `${plan.describeBean(bean)} has the session scope and #private fields, which cannot be stored.`,
      action: 'Declare them with the keyword private instead.',
    }));
}

/** The beans that have the session scope, or are given the `Session`. */
export function sessionUsersIn({ beans }: PlanView): PlannedBean[] {
  return beans.filter(
    ({ scope, dependencies }) => scope === 'session' || dependencies.some(({ types }) => types.includes(Session)),
  );
}
