import { isPropertiesClass } from '../config/binding/properties-class.js';
import { isAsync } from '../metadata/signature.js';
import type { Candidate } from '../plan/candidate.js';
import { NONE } from '../plan/candidate.js';
import type { Workings } from '../plan/plan.js';
import type { Blueprint, Injection, Supplies } from '../plan/planned-bean.js';
import { isInjected } from '../plan/wire.js';
import { VernalError } from '../problems/problem.js';
import type { Provider } from '../tokens/dependency.js';
import type { BeanPostProcessor } from './extensions.js';
import type { Explainer } from '../plan/explain.js';
import { initHooks, membersOfInstance, methodOf, namedMethod } from './hooks.js';
import { boxed, drive, Pending } from './pending.js';

/** A bean as it was made, before any post-processor replaced it. */
export interface Made {
  readonly bean: Blueprint;
  instance?: unknown;
  state: 'unmade' | 'made' | 'initialised';
  injected?: unknown[];
}

export interface Source {
  /** The bean, or a `Pending`. */
  obtain(bean: Blueprint): unknown;
  obtainNow(bean: Blueprint): unknown;
  warn(message: string): void;
  readonly context: unknown;
  readonly processors: readonly BeanPostProcessor[];
}

/** Makes one bean from the beans that it needs: constructs it, injects it, and initialises it. */
export class Builder {
  /** A bean method may return another bean, which must not be initialised or closed a second time. */
  readonly #seen = new WeakSet<object>();
  /** The bean methods that have returned a promise, whose callers therefore expect one. */
  readonly #promising = new Set<Candidate>();
  readonly #doubted = new Set<string>();
  #methods: Map<Candidate, Blueprint> | undefined;

  constructor(
    private readonly source: Source,
    private readonly workings: Workings,
    private readonly explainer: Explainer,
  ) {}

  /** The bean, or a `Pending`. `values` are its `needs`. What must be closed is recorded in `made`. */
  build(made: Made, values: unknown[]): unknown {
    const { bean } = made;
    const { candidate } = bean;
    if (candidate.recipe?.kind === 'instance') return candidate.recipe.instance;
    const args = bean.args === undefined ? values : bean.args.map((injection) => this.#supply(injection, values));
    made.injected?.push(...args);
    if (candidate.member || candidate.recipe || candidate.members || this.source.processors.length > 0) {
      return drive(this.#steps(made, args, values));
    }
    made.instance = Reflect.construct(bean.type as Function, args);
    made.state = 'initialised';
    return made.instance;
  }

  *#steps(made: Made, args: unknown[], values: unknown[]): Generator<unknown, unknown, any> {
    const { bean } = made;
    const { member, recipe, declaringClass, methods } = bean.candidate;
    let instance: any;
    if (member) {
      const owner = member.isStatic ? declaringClass : values[0];
      const result: unknown = Reflect.apply(
        member.isStatic ? methodOf(owner, member) : originalMethod(owner, member.key),
        owner,
        args,
      );
      if (result instanceof Promise) this.#promising.add(bean.candidate);
      instance = yield result;
    } else if (recipe?.kind === 'resource' && !declaringClass)
      instance = yield Reflect.apply(recipe.target, undefined, args);
    else instance = Reflect.construct(declaringClass!, args);

    if (instance === undefined)
      throw new TypeError('it returned undefined. Return the bean, or put a condition on the method.');
    const isObject = typeof instance === 'object' && instance !== null;
    if (isObject && (member || recipe) && (this.#seen.has(instance) || values.includes(instance))) return instance;
    if (isObject && bean.scope === 'singleton') this.#seen.add(instance);
    Object.assign(made, { instance, state: 'made' });
    if (bean.declaration.bean?.destroyMethod)
      namedMethod(instance, bean.declaration.bean.destroyMethod, 'destroyMethod');

    for (const method of methods ?? NONE)
      if (method.member && !method.member.isStatic) this.#redirect(instance, method);
    yield* this.#injectMembers(made, bean, values);
    if (member && isObject && instance.constructor !== bean.type) yield* this.#injectUnplanned(made);

    for (const processor of this.source.processors)
      instance = (yield processor.postProcessBeforeInitialization?.(instance, bean.name)) ?? instance;
    for (const hook of initHooks(bean, made.instance)) yield hook.call(made.instance);
    made.state = 'initialised';
    if (!member && isPropertiesClass(bean.type)) Object.freeze(made.instance);
    for (const processor of this.source.processors)
      instance = (yield processor.postProcessAfterInitialization?.(instance, bean.name)) ?? instance;
    return instance;
  }

  *#injectMembers({ instance, injected }: Made, { members = [] }: Supplies, values: unknown[]): Generator {
    const target = instance as Record<PropertyKey, unknown>;
    for (const { member, injections } of members) {
      const initial = member.access ? undefined : Object.getOwnPropertyDescriptor(target, member.key)?.value;
      const supplied = injections.map((injection) => this.#supply(injection, values, initial));
      injected?.push(...supplied);
      // An optional dependency that is absent leaves the field's own value, and its setter uncalled.
      if (supplied.length > 0 && supplied.every((value) => value === undefined)) continue;
      if (member.kind === 'method') yield Reflect.apply(methodOf(target, member), target, supplied);
      else if (member.access) member.access.set!(target, supplied[0]);
      else if (typeof member.key === 'symbol' && !(member.key in target))
        Object.defineProperty(target, member.key, { value: supplied[0] });
      else target[member.key] = supplied[0];
    }
  }

  /** The plan knew only the method's stated type; the members of the class that it really returned are wired now. */
  *#injectUnplanned(made: Made): Generator<unknown, void, any> {
    const { wirer } = this.workings;
    const planned = new Set(made.bean.members?.map(({ member }) => member));
    const members = membersOfInstance(made.instance).filter(({ member }) => isInjected(member) && !planned.has(member));
    if (members.length === 0) return;
    const supplies = wirer.wireMembers(made.bean, members);
    if (wirer.faults.length > 0)
      throw new VernalError(wirer.faults.splice(0).flatMap((fault) => this.explainer.fault(fault)));
    const values: unknown[] = [];
    for (const need of supplies.needs) values.push(yield this.source.obtain(need));
    yield* this.#injectMembers(made, supplies, values);
  }

  #supply(injection: Injection, values: readonly unknown[], initial?: unknown): unknown {
    if (typeof injection === 'number') return values[injection];
    switch (injection.kind) {
      case 'constant':
        return injection.value;
      case 'context':
        return this.source.context;
      case 'list':
        return injection.slots.map((slot) => values[slot]);
      case 'value': {
        const value = injection.compute((name) => values[injection.slots.get(name)!], initial);
        if (injection.untyped && initial === undefined) this.#doubt(injection.untyped, value);
        return value;
      }
      case 'provider':
        return this.#provider(injection.beans, injection.isList);
    }
  }

  /** The text `false` is truthy, and nothing says whether the field was declared as a string. */
  #doubt(text: string, value: unknown): void {
    const type =
      typeof value === 'string' &&
      (/^(true|false)$/i.test(value) ? 'Boolean' : /^-?\d+(\.\d+)?$/.test(value) && 'Number');
    if (!type || this.#doubted.has(text)) return;
    this.#doubted.add(text);
    this.source.warn(
      `@Value('${text}') is injected as text, because the compiler recorded no type for it. State one: ${type}, or String, as its second argument.`,
    );
  }

  #provider(beans: readonly Blueprint[], isList: boolean): Provider<unknown> {
    const { source } = this;
    const shaped = (values: unknown[]): unknown => (isList ? values : values[0]);
    return {
      get: () => shaped(beans.map((bean) => source.obtainNow(bean))),
      async getAsync() {
        const values: unknown[] = [];
        for (const bean of beans) values.push((await boxed(source.obtain(bean)))[0]);
        return shaped(values);
      },
    };
  }

  /** Makes `this.method()` give the container's bean. For a method that stepped aside, that is the bean it gave way to. */
  #redirect(instance: object, method: Candidate): void {
    const { catalog, callRings } = this.workings;
    const { source } = this;
    this.#methods ??= new Map(catalog.beans.map((bean) => [bean.candidate, bean]));
    const planned = this.#methods.get(method);
    const call = (): unknown => {
      const matches = planned ? [planned] : method.type ? catalog.choose(method.type) : NONE;
      if (matches.length !== 1) {
        const reasons = method.failures.map(({ message }) => message).join(', and ');
        throw new VernalError({
          description: `${method.label} was called, but it is not a bean: ${reasons}.`,
          action: 'Inject the bean as optional(…) instead.',
        });
      }
      const bean = matches[0]!;
      if (!isAsync(method.member!.method) && !this.#promising.has(method)) return source.obtainNow(bean);
      const result = source.obtain(bean);
      if (result instanceof Pending && callRings.has(bean)) throw new VernalError(this.explainer.ring([...callRings]));
      return Promise.resolve(boxed(result)).then(([value]) => value);
    };
    Object.defineProperty(instance, method.member!.key, { value: call, writable: true, configurable: true });
  }
}

/** The class's own method, past the redirection that the instance carries. */
function originalMethod(owner: any, key: string | symbol): Function {
  return Object.getPrototypeOf(owner)?.[key] ?? owner[key];
}
