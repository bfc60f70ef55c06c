import type { ZodType } from 'zod';
import type { Token, TypedToken } from './token.js';

/** Fetches a bean on demand, so it need not exist when its consumer is constructed. */
export interface Provider<T> {
  /** The bean; a new one each time for a prototype. */
  get(): T;
  /** Like `get`, for a bean whose creation is asynchronous. */
  getAsync(): Promise<T>;
}

/** What a configuration value can be converted to: one of these constructors, or a zod schema. */
export type ValueType =
  | StringConstructor
  | NumberConstructor
  | BooleanConstructor
  | BigIntConstructor
  | ArrayConstructor
  | DateConstructor
  | typeof URL
  | ZodType;

type ValueOf<V> = V extends StringConstructor
  ? string
  : V extends NumberConstructor
    ? number
    : V extends BooleanConstructor
      ? boolean
      : V extends BigIntConstructor
        ? bigint
        : V extends ArrayConstructor
          ? string[]
          : V extends ZodType<infer T>
            ? T
            : V extends { prototype: infer T }
              ? T
              : never;

/** A dependency, as data. */
export interface Wanted {
  /** Unchecked: `undefined` here is how a circular import shows. */
  readonly token?: unknown;
  readonly qualifiers?: readonly string[];
  readonly optional?: boolean;
  readonly all?: boolean;
  /** `if present` gives `undefined` in place of a provider that has no bean. */
  readonly provider?: 'always' | 'if present';
  readonly value?: { readonly text: string; readonly type: unknown; readonly isUntyped?: boolean };
}

declare const supplied: unique symbol;

/** A dependency that says more than a token does. Made by `optional`, `all`, `qualified`, `provider` and `value`. */
export class Requirement<T = unknown> {
  declare readonly [supplied]: T;
  /** @internal */
  readonly wanted: Wanted;

  /** @internal */
  constructor(wanted: Wanted) {
    this.wanted = wanted;
  }
}

/** Anything that can stand in an `inject` list. */
export type Dependency<T = unknown> = Token<T> | Requirement<T>;

/** What is injected for a dependency. */
export type Injected<D> =
  D extends Requirement<infer T>
    ? T
    : D extends TypedToken<infer T>
      ? T
      : D extends StringConstructor | NumberConstructor | BooleanConstructor
        ? ValueOf<D>
        : D extends { readonly prototype: infer T }
          ? T
          : never;

export function wantedBy(dependency: unknown): Wanted {
  return dependency instanceof Requirement ? dependency.wanted : { token: dependency };
}

/** The bean, or `undefined` when there is none. */
export function optional<D extends Dependency>(dependency: D): Requirement<Injected<D> | undefined> {
  const wanted = wantedBy(dependency);
  return new Requirement({ ...wanted, optional: true, provider: wanted.provider && 'if present' });
}

/** Every matching bean, by `@Order` and then as declared. */
export function all<D extends Dependency>(dependency: D): Requirement<Injected<D>[]> {
  const wanted = wantedBy(dependency);
  if (wanted.provider) throw new TypeError('all(provider(X)) is not supported. Write provider(all(X)).');
  return new Requirement({ ...wanted, all: true });
}

/** Narrows to the beans that carry every one of the qualifiers. A bean's name counts as one. */
export function qualified<D extends Dependency>(dependency: D, ...qualifiers: string[]): Requirement<Injected<D>> {
  const wanted = wantedBy(dependency);
  return new Requirement({ ...wanted, qualifiers: [...(wanted.qualifiers ?? []), ...qualifiers] });
}

/** A `Provider` of the bean, which breaks a cycle and leaves a lazy bean uncreated. */
export function provider<D extends Dependency>(dependency: D): Requirement<Provider<Injected<D>>> {
  return new Requirement({ ...wantedBy(dependency), provider: 'always' });
}

/** A text with `${…}` placeholders and `#{…}` expressions, converted to `type` if one is given. */
export function value<V extends ValueType>(text: string, type: V): Requirement<ValueOf<V>>;
export function value(text: `${string}#{${string}`): Requirement<any>;
export function value(text: string): Requirement<string>;
export function value(text: string, type?: ValueType): Requirement {
  return new Requirement({ value: { text, type } });
}
