import type { Attributes, Declaration, TargetKind } from './declaration.js';
import { type Decorator, describeTarget, type Target, targetOf } from './target.js';

export const ON_CLASS: readonly TargetKind[] = ['class'];
export const ON_METHOD: readonly TargetKind[] = ['method'];
export const ON_BEAN: readonly TargetKind[] = ['class', 'method'];

const NO_ATTRIBUTES: Attributes = Object.freeze({});

// A composed annotation hands its own target to the decorators inside it through this slot.
let handedOver: Target | undefined;

/** Makes a decorator that checks where it stands, records itself as an annotation, and then calls `apply`. */
export function decorator(
  name: string,
  kinds: readonly TargetKind[],
  attributes: Attributes | undefined,
  apply: (target: Target) => void,
): Decorator {
  return (subject, second, third) => {
    if (someCallIsDoubtful) refuseUncalled(subject);
    const outer = handedOver;
    const target = outer ?? targetOf(subject, second, third);
    if (!kinds.includes(target.kind)) {
      throw new TypeError(`@${name}() belongs on a ${kinds.join(' or ')}, but stands on ${describeTarget(target)}.`);
    }
    const original = target.method;
    current = [subject, second, third];
    apply(target);
    if (target.kind !== 'parameter') annotate(target.declaration, name, attributes ?? NO_ATTRIBUTES);
    if (outer !== undefined || target.method === original) return undefined;
    return typeof second === 'object' ? target.method : replaceMethod(subject, second, third, target.method!);
  };
}

/** Decorators run from the bottom up. `unshift` would reserve room for sixteen more on every class. */
export function annotate(declaration: Declaration, name: string, attributes: Attributes): void {
  const annotation = { name, attributes };
  declaration.annotations =
    declaration.annotations.length === 0 ? [annotation] : [annotation, ...declaration.annotations];
}

let current: [unknown, unknown, unknown];

/** Applies `decorators` to the target now being decorated, as if they were stacked on it in that order. */
export function applyInside(target: Target, decorators: readonly Decorator[]): void {
  const [outer, call] = [handedOver, current];
  handedOver = target;
  try {
    for (const inner of decorators.toReversed()) inner(...call);
  } finally {
    handedOver = outer;
  }
}

function replaceMethod(
  subject: object,
  key: string | symbol,
  descriptor: PropertyDescriptor | undefined,
  value: Function,
): PropertyDescriptor {
  const replaced = { writable: true, configurable: true, ...descriptor, value };
  Object.defineProperty(subject, key, replaced);
  return replaced;
}

/** The error for `@Name` written where `@Name()` was meant. */
export function uncalled(name: string): TypeError {
  return new TypeError(`@${name} is used without its call. Write @${name}(), with its arguments if it takes any.`);
}

/** Throws if a decorator factory got the arguments of a decorator. Set `takesClass` where a lone class is valid. */
export function requireCall(name: string, args: readonly unknown[], takesClass = false): void {
  const second = args[1];
  const isStandard = typeof second === 'object' && second !== null && 'addInitializer' in second;
  if (isStandard || isLegacyMemberCall(args) || (!takesClass && args.length === 1 && isClass(args[0]))) {
    throw uncalled(name);
  }
}

function isLegacyMemberCall(args: readonly unknown[]): boolean {
  const [subject, key, third] = args;
  if (args.length < 2 || args.length > 3) return false;
  if (typeof subject === 'object' && subject !== null) return subject.constructor?.prototype === subject;
  if (typeof subject !== 'function') return false;
  return typeof third === 'number' || (typeof key === 'string' && typeof third === 'object');
}

export function isClass(value: unknown): boolean {
  return typeof value === 'function' && /^class\b/.test(Function.prototype.toString.call(value));
}

// `@Import` without its call looks like `Import(SomeClass)`, and the decorator it returns then replaces the class.
// Such a decorator is remembered, so that the mistake can be named when it turns up where a class should be.
const doubtful = new WeakMap<object, { readonly name: string; readonly className: string }>();
let someCallIsDoubtful = false;

export function rememberCall(name: string, args: readonly unknown[], made: Decorator): Decorator {
  if (args.length === 1 && typeof args[0] === 'function') {
    doubtful.set(made, { name, className: args[0].name });
    someCallIsDoubtful = true;
  }
  return made;
}

/** Throws if `value` is a decorator standing in for its class. With `exportName`, only if that was the class's name. */
export function refuseUncalled(value: unknown, exportName?: string): void {
  const call = doubtful.get(value as object);
  if (call && (exportName === undefined || exportName === call.className)) throw uncalled(call.name);
}
