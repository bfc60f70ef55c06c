/** A class, abstract or not, whose instances are `T`. */
export type Class<T = unknown> = Function & { readonly prototype: T };

declare const carried: unique symbol;

/** Stands for a type that has no class, such as an interface. Made by `token()`. */
export class TypedToken<T = unknown> {
  declare readonly [carried]: T;

  constructor(readonly name: string) {}

  toString(): string {
    return this.name;
  }
}

/** What a bean is looked up by. */
export type Token<T = unknown> = Class<T> | TypedToken<T>;

/** Makes a token for an interface or a plain value. Each call makes a distinct one. */
export function token<T>(description: string): TypedToken<T> {
  return new TypedToken<T>(description);
}

export function isToken(value: unknown): value is Token {
  return typeof value === 'function' || value instanceof TypedToken;
}

// Each class has a shape of its own, so a plain `type.name` would miss V8's inline cache every time, at great cost.
export function nameOf(type: Token): string {
  return Reflect.get(type, 'name') || lineageOf(type).find(({ name }) => name)?.name || '(anonymous class)';
}

/** The class that this one extends or, as a function or proxy that shares its prototype, wraps. */
export function baseOf(type: Class): Class | undefined {
  const base: unknown = Object.getPrototypeOf(type);
  const prototype = Reflect.get(type, 'prototype') as object | undefined;
  const wrapped: unknown = prototype && Reflect.get(prototype, 'constructor');
  if (wrapped !== type && typeof wrapped === 'function' && wrapped.prototype === prototype) return wrapped;
  return typeof base === 'function' && base !== Function.prototype ? base : undefined;
}

/** The token itself and, for a class, each of its base classes, nearest first. */
export function lineageOf(type: Token): Token[] {
  const lineage = [type];
  if (typeof type !== 'function') return lineage;
  for (let base = baseOf(type); base; base = baseOf(base)) lineage.push(base);
  return lineage;
}

const VAGUE = new Set<unknown>([Object, Promise, Function, Array, String, Number, Boolean, Symbol, BigInt]);

/** Whether emitted metadata names a real class: compilers write `Object` for an interface, a union or `any`. */
export function isTelling(emitted: unknown): emitted is Class {
  return typeof emitted === 'function' && !VAGUE.has(emitted);
}
