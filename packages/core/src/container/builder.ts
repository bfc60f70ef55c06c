import { isPropertiesClass } from '../config/binding/properties-class.js';
import { NONE } from '../metadata/declaration.js';
import { heritageOf, membersOf } from '../metadata/inheritance.js';
import { activate, interceptionOf } from '../metadata/interception.js';
import { isThenable } from '../problems/endless.js';
import { VernalError } from '../problems/problem.js';
import { isAsync, isClass, sourceOf, tokensOf } from '../resources/source-text.js';
import { type Class, isTelling } from '../tokens/token.js';
import type { Surroundings } from '../wire/wire.js';
import { type Injection, WiredBean, type Wiring } from '../wire/wired-bean.js';
import { Wirer } from '../wire/wirer.js';
import { BeanCalls, beanMethodOf } from './bean-calls.js';
import type { BeanSource, Creation } from './creation.js';
import { classOf, initHooks, membersOfInstance, methodOf } from './hooks.js';
import { supply } from './supply.js';

type Steps<T = void> = Generator<unknown, T, any>;

/** The steps that make one bean: obtain what it needs, construct it, fill it in, and initialise it. */
export class Builder {
  /** A bean method may return another bean, which must not be initialised or closed a second time. */
  readonly #singletons = new WeakSet<object>();
  readonly #calls: BeanCalls;
  /** For each bean with listeners, the beans that those are called through. */
  readonly deliverers = new Map<WiredBean, ReadonlyMap<unknown, unknown>>();

  constructor(
    private readonly source: BeanSource,
    private readonly surroundings: Surroundings,
  ) {
    this.#calls = new BeanCalls(source);
  }

  /**
   * Makes a class that only takes beans which exist, as most do, and gives `undefined` for any other. Sparing those the
   * steps takes a third off the time to create them.
   */
  plain({ candidate: { recipe, type, heritage }, wiring: { needs, args, recipients } }: WiredBean): unknown {
    if (recipe.kind !== 'class' || recipients || heritage.members.length > 0 || this.source.processors.length > 0)
      return undefined;
    const values = needs.map(this.#existing);
    const isPlain = values.length === args.length && args.every(isInPlace) && !values.includes(undefined);
    return isPlain ? Reflect.construct(type as Function, values) : undefined;
  }

  readonly #existing = (bean: WiredBean): unknown => (bean.isScoped ? undefined : this.source.existing(bean));

  *steps(creation: Creation): Steps<unknown> {
    const { source } = this;
    const { bean } = creation;
    const { recipe, type } = bean.candidate;
    const { needs, args: injections } = bean.wiring;
    if (recipe.kind === 'instance') return recipe.instance;
    const values: unknown[] = [];
    for (const need of needs) values.push(source.existing(need) ?? (yield need));
    const args: unknown[] = [];
    for (const each of injections)
      args.push(typeof each === 'number' ? values[each] : yield* this.#supply(each, values));
    creation.injected?.push(...args);

    const isConstructed = recipe.kind === 'class';
    let instance: any = isConstructed
      ? Reflect.construct(type as Function, args)
      : yield* this.#call(bean, args, values);
    const isObject = Object(instance) === instance;
    if (!isConstructed && isObject && (this.#singletons.has(instance) || values.includes(instance))) return instance;
    if (isObject && bean.scope === 'singleton') this.#singletons.add(instance);
    creation.made(instance, 'made');
    const members = isConstructed ? bean.candidate.heritage.members : membersOfInstance(instance);
    if (isObject && (members.length > 0 || bean.wiring.recipients || !isConstructed))
      yield* this.#fillIn(creation, values);
    if (isObject) for (const need of needs) if (need.isScoped) this.#watch(creation, need);

    for (const processor of source.processors)
      instance = yield* replacedBy(processor.postProcessBeforeInitialization?.(instance, bean.name), instance);
    for (const hook of initHooks(bean, creation.instance, members))
      yield unless(hook.call(creation.instance), creation.instance);
    creation.progress = 'initialised';
    if (isConstructed && bean.types.length > 1 && isPropertiesClass(type)) Object.freeze(creation.instance);
    for (const processor of source.processors)
      instance = yield* replacedBy(processor.postProcessAfterInitialization?.(instance, bean.name), instance);
    return instance;
  }

  *#call({ candidate, type }: WiredBean, args: unknown[], values: unknown[]): Steps<unknown> {
    const { recipe } = candidate;
    const undo =
      recipe.kind === 'method' && recipe.member.isStatic ? this.#calls.redirectStatics(recipe.owner) : undefined;
    try {
      const owner = undo ? candidate.declaringClass : candidate.member && values[0];
      let result: unknown = Reflect.apply(
        recipe.kind === 'function' ? recipe.create : beanMethodOf(owner, candidate.member!),
        owner,
        args,
      );
      // What has a `then` and is of the stated class, or was injected, is the bean itself.
      const isBean =
        values.includes(result) ||
        (isTelling(type) && Object.prototype.isPrototypeOf.call(type.prototype, result as object));
      if (!isBean && isThenable(result)) {
        this.#calls.promising.add(candidate);
        result = yield result;
      }
      if (result === undefined)
        throw new TypeError('it returned undefined. Return the bean, or put a condition on the method.');
      return result;
    } finally {
      undo?.();
    }
  }

  /** Turns on its interceptors, and injects its fields and setters. */
  *#fillIn(creation: Creation, values: unknown[]): Steps {
    const { bean } = creation;
    const instance = creation.instance as Record<PropertyKey, unknown>;
    const type = bean.candidate.recipe.kind === 'class' ? bean.type : classOf(instance);
    const parts = [{ wiring: bean.wiring, values }];
    if (type !== bean.type) parts.push(yield* this.#ofSubclass(bean, type));
    const beans = new Map<any, unknown>();
    for (const { wiring, values: obtained } of parts)
      for (const [recipient, [injection]] of wiring.recipients ?? NONE)
        if (!('key' in recipient)) beans.set(recipient, yield* this.#supply(injection!, obtained));
    const interception = interceptionOf(type);
    if (interception.interceptors.length > 0) {
      activate(instance, interception, beans);
      this.#warnOfFields(bean, instance, type as Class, values);
    }
    if (beans.size > 0) this.deliverers.set(bean, beans);
    if (membersOf(type).some((member) => member.bean)) this.#calls.redirect(instance, bean.candidate);

    for (const { wiring, values: obtained } of parts)
      for (const [member, injections] of wiring.recipients ?? NONE) {
        if (!('key' in member)) continue;
        const initial = member.access ? undefined : Object.getOwnPropertyDescriptor(instance, member.key)?.value;
        const supplied: unknown[] = [];
        for (const each of injections) supplied.push(yield* this.#supply(each, obtained, initial));
        creation.injected?.push(...supplied);
        // An optional dependency that is absent leaves the field's own value, and its setter uncalled.
        if (supplied.length > 0 && supplied.every((value) => value === undefined)) continue;
        if (member.kind === 'method')
          yield unless(Reflect.apply(methodOf(instance, member), instance, supplied), instance, ...supplied);
        else if (member.access) member.access.set!(instance, supplied[0]);
        else instance[member.key] = supplied[0];
      }
  }

  /** The plan knows only the type that a bean method states. The class that it really returned may ask for more. */
  *#ofSubclass(bean: WiredBean, type: unknown): Steps<{ wiring: Wiring; values: unknown[] }> {
    const { catalog, explainer } = this.source;
    const wirer = new Wirer(catalog, this.surroundings);
    const wiring = wirer.wireSubclass(bean, type as Function);
    if (wirer.faults.length > 0) throw new VernalError(wirer.faults.flatMap((fault) => explainer.fault(fault)));
    for (const { key, listeners } of membersOf(type))
      if (listeners && !membersOf(bean.type).some((planned) => planned.key === key && planned.listeners))
        this.source.warnOnce(
          `${explainer.describe(bean)} returns a class whose listener ${String(key)} is never called, because the plan does not know that class. State it as the bean's type, and list the other in provides.`,
        );
    const values: unknown[] = [];
    for (const need of wiring.needs) values.push(yield need);
    return { wiring, values };
  }

  *#supply(injection: Injection, values: readonly unknown[], initial?: unknown): Steps<unknown> {
    for (;;) {
      try {
        return supply(injection, values, this.source, initial);
      } catch (error) {
        if (!(error instanceof WiredBean)) throw error;
        yield error;
      }
    }
  }

  #watch({ instance, injected }: Creation, need: WiredBean): void {
    const scoped = this.source.scoped(need);
    scoped.watchFieldsOf(instance as object);
    injected?.push(...Object.values(scoped.proxies));
  }

  #warnOfFields(bean: WiredBean, instance: object, type: Class<any>, injected: readonly unknown[]): void {
    const [interceptor] = heritageOf(type).interceptors;
    for (const [key, { value }] of interceptor ? Object.entries(Object.getOwnPropertyDescriptors(instance)) : NONE) {
      const isMethod =
        typeof value === 'function' &&
        !isClass(value) &&
        (isAsync(value) || tokensOf(sourceOf(value)).includes('this'));
      if (isMethod && !injected.includes(value) && !(key in type.prototype))
        this.source.warnOnce(
          `@${interceptor!.name}() on ${this.source.explainer.describe(bean)} does not cover ${key}, which is a field that holds a function. Make it a method.`,
        );
    }
  }
}

const isInPlace = (injection: Injection, index: number): boolean => injection === index;

/** A hook's result, to be awaited. One that returns a bean, as a fluent method does, promises nothing. */
function unless(result: unknown, ...beans: unknown[]): unknown {
  return beans.includes(result) ? undefined : result;
}

function* replacedBy(result: unknown, instance: unknown): Steps<unknown> {
  return (yield unless(result, instance)) ?? instance;
}
