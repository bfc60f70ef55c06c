// Tells a decorator that was written without its parentheses.
import { isClass } from '../resources/source-text.js';
import type { Decorator } from './target.js';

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
  const call = someCallIsDoubtful ? doubtful.get(value as object) : undefined;
  if (call && (exportName === undefined || exportName === call.className)) throw uncalled(call.name);
}
