import { isPropertiesClass } from '../config/binding/properties-class.js';
import type { BeanPostProcessor } from '../extensions/lifecycle.js';
import { NONE } from '../metadata/declaration.js';
import { heritageOf, type Member, membersOf } from '../metadata/inheritance.js';
import { activate, interceptionOf } from '../metadata/interception.js';
import { VernalError } from '../problems/problem.js';
import { isAsync, isClass, sourceOf, tokensOf } from '../resources/source-text.js';
import type { Class } from '../tokens/token.js';
import type { Surroundings } from '../wire/wire.js';
import { type Injection, WiredBean, type Wiring } from '../wire/wired-bean.js';
import { Wirer } from '../wire/wirer.js';
import type { BeanCalls } from './bean-calls.js';
import type { BeanSource, Creation, Steps } from './creation.js';
import { classOf, initHooks, membersOfInstance, methodOf } from './hooks.js';
import { supply } from './supply.js';

/** Readies a new instance: fills it in, and runs its hooks between the post-processors. */
export class Initializer {
  /** For each bean with listeners, the beans that those are called through. */
  readonly deliverers = new Map<WiredBean, ReadonlyMap<unknown, unknown>>();

  constructor(
    private readonly source: BeanSource,
    private readonly calls: BeanCalls,
    private readonly surroundings: Surroundings,
  ) {}

  /** Gives steps, unless the plan shows that none of them would have anything to do. */
  begin(creation: Creation, values: unknown[]): Steps | undefined {
    const { candidate, wiring } = creation.bean;
    const hasSteps = !candidate.isPlain || wiring.scoped !== undefined || this.source.processors.length > 0;
    creation.progress = hasSteps ? 'made' : 'initialised';
    return hasSteps ? this.#steps(creation, values) : undefined;
  }

  *#steps(creation: Creation, values: unknown[]): Steps {
    const { bean, instance } = creation;
    const { recipe, type, heritage } = bean.candidate;
    const isConstructed = recipe.kind === 'class';
    const members = isConstructed ? heritage.members : membersOfInstance(instance);
    const isProcessed = this.source.processors.length > 0;
    if (Object(instance) === instance) {
      if (!isConstructed || bean.wiring.recipients || members.some(isBeanMethod)) yield* this.#fillIn(creation, values);
      if (bean.wiring.scoped) for (const need of bean.wiring.scoped) this.#watch(creation, need);
    }
    if (isProcessed) yield* this.#process('postProcessBeforeInitialization', creation);
    for (const hook of initHooks(bean, instance, members)) {
      const result = unless(hook.call(instance), instance);
      if (result !== undefined) yield result;
    }
    creation.progress = 'initialised';
    if (isConstructed && bean.types.length > 1 && isPropertiesClass(type)) Object.freeze(instance);
    if (isProcessed) yield* this.#process('postProcessAfterInitialization', creation);
  }

  *#process(hook: keyof BeanPostProcessor, creation: Creation): Steps {
    for (const processor of this.source.processors) {
      const current: any = creation.result;
      creation.result = (yield unless(processor[hook]?.(current, creation.bean.name), current)) ?? current;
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
    if (membersOf(type).some(isBeanMethod)) this.calls.redirect(instance, bean.candidate);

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
      const value = supply(injection, values, this.source, initial);
      if (!(value instanceof WiredBean)) return value;
      yield value;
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

const isBeanMethod = ({ bean }: Member): boolean => bean !== undefined;

/** A hook's result, to be awaited. One that returns a bean, as a fluent method does, promises nothing. */
function unless(result: unknown, ...beans: unknown[]): unknown {
  return beans.includes(result) ? undefined : result;
}
