import { type AnnotatedMetadata, type Class, type Invocation, metadataOf } from '@vernal/core';
import type { Principal } from '../callers/principal.js';
import { SecurityContext } from '../callers/security-context.js';
import { AccessDeniedError } from './access-denied-error.js';

/** What one decorator asks. With neither roles nor a check, it lets anyone in. */
export interface Rule {
  readonly roles?: readonly string[];
  readonly check?: (principal: Principal, ...args: any[]) => unknown;
}

export const RULE = 'AccessRule';
export const isOpen = ({ roles, check }: Rule): boolean => roles === undefined && check === undefined;
export const rulesIn = (metadata: AnnotatedMetadata): Rule[] =>
  metadata.getAllAnnotationAttributes(RULE).map(({ rule }) => rule);

const known = new WeakMap<Class, Map<string | symbol, readonly Rule[]>>();

/** A method's own rules, or else its class's. Those leave out the container's hooks, and a controller's helpers. */
export function rulesOf(type: Class, method: string | symbol): readonly Rule[] {
  const byMethod = known.get(type) ?? known.set(type, new Map()).get(type)!;
  if (!byMethod.has(method)) {
    const [ofClass, ofMethod] = [metadataOf(type), metadataOf(type, method)];
    const isHelper = ofClass.isAnnotated('RestController') && !ofMethod.isAnnotated('RequestMapping');
    const isCovered = !isHelper && !ofMethod.isAnnotated('PostConstruct') && !ofMethod.isAnnotated('PreDestroy');
    byMethod.set(method, ofMethod.isAnnotated(RULE) ? rulesIn(ofMethod) : isCovered ? rulesIn(ofClass) : []);
  }
  return byMethod.get(method)!;
}

/** Enforces rules. */
export class AccessControl {
  /** The checks that a request has passed before its body was read. */
  readonly passed = new WeakMap<object, Rule[]>();

  constructor(
    private readonly context: SecurityContext,
    readonly challenge: string,
  ) {}

  /** Throws unless the principal is there and has a role of the rule. */
  admit(principal: Principal | undefined, { roles }: Rule = {}): Principal {
    if (principal === undefined) throw new AccessDeniedError('You need to sign in.', this.challenge);
    if (roles && !roles.some((role) => principal.roles.includes(role))) throw new AccessDeniedError();
    return principal;
  }

  guard(rule: Rule, proceed: () => unknown, { target, method, args, isAsync, metadata }: Invocation): unknown {
    if (!rulesOf(target.constructor, method).includes(rule) && !this.#isUnknown(target, method)) return proceed();
    const onAnswer = (answer: unknown): unknown => {
      if (answer !== true) throw new AccessDeniedError();
      return proceed();
    };
    try {
      const principal = this.admit(this.context.principal, rule);
      const answer: any =
        rule.check === undefined ||
        this.passed.get(args[0] as object)?.includes(rule) ||
        rule.check(principal, ...args);
      if (typeof answer?.then !== 'function') return onAnswer(answer);
      const pending = Promise.resolve(answer);
      if (isAsync || metadata.isAnnotated('RequestMapping')) return pending.then(onAnswer);
      pending.catch(() => undefined);
      throw new TypeError(
        `The check of ${target.constructor.name}#${String(method)} returns a promise, so declare the method async.`,
      );
    } catch (error) {
      if (isAsync) return Promise.reject(error);
      throw error;
    }
  }

  /** A private method, or an object that hides its class: nothing can have replaced the rule. */
  #isUnknown(target: object, method: string | symbol): boolean {
    const type = target.constructor as Class;
    return !metadataOf(type, method).isAnnotated(RULE) && !metadataOf(type).isAnnotated(RULE);
  }
}
