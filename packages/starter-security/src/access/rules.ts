import {
  type AnnotationRules,
  type Decorator,
  defineAnnotation,
  intercept,
  type Interceptor,
  InterceptorOrder,
} from '@vernal/core';
import type { Principal } from '../callers/principal.js';
import { AccessControl, isOpen, type Rule, RULE } from './access-control.js';

const ON: AnnotationRules = { on: ['class', 'method'] };

// All three decorators are one kind, so that any of them replaces an inherited one.
const AccessRule = defineAnnotation(RULE, ON, (rule: Rule) => {
  const guard: Interceptor<AccessControl> = (control, proceed, invocation) => control.guard(rule, proceed, invocation);
  const guards = isOpen(rule)
    ? []
    : [intercept(RULE, AccessControl, guard, { order: InterceptorOrder.ACCESS, aroundPlain: guard })];
  return { attributes: { rule }, decorators: guards };
});

/** Lets anyone call a handler, or all of a controller. A method's rule replaces its class's. */
export const PermitAll: () => Decorator = defineAnnotation('PermitAll', ON, () => ({ decorators: [AccessRule({})] }));

/** Lets in a caller who has any of the roles. It works on any bean. */
export const RolesAllowed: (...roles: string[]) => Decorator = defineAnnotation(
  'RolesAllowed',
  ON,
  (...given: string[]) => {
    const roles = given.flat();
    if (roles.length === 0 || roles.some((role) => typeof role !== 'string' || role === ''))
      throw new TypeError("@RolesAllowed() takes one or more roles, as in @RolesAllowed('admin').");
    return { attributes: { value: roles }, decorators: [AccessRule({ roles })] };
  },
);

/** Lets in a caller for whom `check`, given the principal and the method's arguments, gives `true`. It works on any bean. */
export const PreAuthorize: (check: (principal: Principal, ...args: any[]) => boolean | Promise<boolean>) => Decorator =
  defineAnnotation('PreAuthorize', { ...ON, takesClass: true }, (check) => {
    if (typeof check !== 'function')
      throw new TypeError("@PreAuthorize() takes a function, as in (principal) => principal.roles.includes('admin').");
    return { decorators: [AccessRule({ check })] };
  });
