import { AsyncResource } from 'node:async_hooks';
import type { TimingListener } from '../candidates/sources.js';
import type { Environment } from '../config/environment.js';
import type { Explainer } from '../explain/explainer.js';
import type { BeanPostProcessor, CustomScope, ScopedInstance } from '../extensions/lifecycle.js';
import { NONE } from '../metadata/declaration.js';
import type { Plan } from '../plan/plan.js';
import { EndlessWait, isThenable } from '../problems/endless.js';
import { messageOf, VernalError } from '../problems/problem.js';
import { thrownAt } from '../resources/locate.js';
import type { Catalog } from '../wire/catalog.js';
import type { Surroundings } from '../wire/wire.js';
import { WiredBean } from '../wire/wired-bean.js';
import { BeanCalls } from './bean-calls.js';
import { Builder } from './builder.js';
import { type BeanSource, Creation } from './creation.js';
import { destroyHooks } from './hooks.js';
import { Initializer } from './initializer.js';
import { ScopedBean } from './scoped.js';
import { awaitHook, waitWatching } from './waiting.js';

export interface ContainerOptions extends Surroundings {
  readonly parent: Container | undefined;
  readonly scopes: ReadonlyMap<string, CustomScope>;
  readonly warn: (message: string) => void;
  readonly onTiming: TimingListener | undefined;
}

/** Holds the instances of one plan, and creates those that are asked for along with what they need. */
export class Container implements BeanSource {
  readonly catalog: Catalog;
  readonly explainer: Explainer;
  readonly environment: Environment;
  readonly initializer: Initializer;
  readonly processors: BeanPostProcessor[] = [];
  /** The creations of singletons, in the order that they ended. */
  readonly ended: Creation[] = [];
  /** The creations that wait for something. */
  readonly unfinished = new Set<Creation>();
  isClosed = false;
  readonly #builder: Builder;
  /** By turn. One that fails is taken out, so that the next caller tries again. */
  readonly #singletons: (Creation | undefined)[];
  readonly #scoped = new Map<WiredBean, ScopedBean>();
  readonly #warnings = new Set<string>();
  /** A singleton outlives its first caller, so it must not see that caller's transaction, request or principal. */
  readonly #outside = new AsyncResource('Vernal');

  constructor(
    readonly plan: Plan,
    private readonly options: ContainerOptions,
  ) {
    this.catalog = plan.wired.catalog;
    this.explainer = plan.explained.explainer;
    this.environment = options.environment;
    const calls = new BeanCalls(this);
    this.initializer = new Initializer(this, calls, options);
    this.#builder = new Builder(this, calls, this.initializer);
    this.#singletons = new Array<undefined>(this.catalog.beans.length).fill(undefined);
  }

  existing(bean: WiredBean): unknown {
    if (bean.isScoped) return this.scoped(bean).proxy;
    if (bean.depth !== this.catalog.depth) return this.options.parent!.existing(bean);
    const creation = this.#singletons[bean.turn];
    return creation?.state === 'done' && !this.isClosed ? creation.result : undefined;
  }

  /** The creation of a singleton or a new prototype, taken as far as it goes without waiting. `isOutside`: the start asks. */
  create(bean: WiredBean, isOutside = false): Creation {
    if (this.isClosed) throw closedError();
    if (bean.depth !== this.catalog.depth) return this.options.parent!.create(bean, isOutside);
    const begun = this.#singletons[bean.turn];
    if (begun) return begun;
    const creation = this.#begin(bean);
    if (isOutside || bean.scope !== 'singleton') this.#advance(creation, isOutside);
    else this.#outside.runInAsyncScope(this.#advance.bind(this), undefined, creation, true);
    return creation;
  }

  get(bean: WiredBean): unknown {
    return bean.isScoped && !this.isClosed ? this.scoped(bean).current() : this.#now(this.create(bean));
  }

  async getAsync(bean: WiredBean): Promise<[unknown]> {
    if (bean.isScoped) return [this.get(bean)];
    const creation = this.create(bean);
    if (!creation.hasEnded)
      await waitWatching(creation.ended, (waiter) => {
        if (!(waiter instanceof Creation)) return true;
        const path = creation.pathTo((each) => each === waiter);
        if (path)
          throw new VernalError(
            this.explainer.cycle(
              path.map((each) => each.bean),
              'await',
            ),
          );
        return Boolean((waiter.waitsFor ??= new Set()).add(creation));
      });
    return [creation.value];
  }

  scoped(bean: WiredBean): ScopedBean {
    const owner = this.#ownerOf(bean);
    let scoped = owner.#scoped.get(bean);
    if (scoped) return scoped;
    let scope: CustomScope | undefined;
    const create = (): ScopedInstance => owner.#createScoped(bean);
    scoped = new ScopedBean(
      bean,
      () => (scope ??= owner.#scopeNamed(bean.scope)).get(bean.name, create).instance,
      owner.explainer,
    );
    owner.#scoped.set(bean, scoped);
    return scoped;
  }

  get scopeNames(): string[] {
    const provided = this.catalog.beans.flatMap(({ declaration }) => declaration.providesScope ?? []);
    return [...this.options.scopes.keys(), ...provided, ...(this.options.parent?.scopeNames ?? [])];
  }

  warnOnce(message: string): void {
    if (!this.#warnings.has(message)) this.options.warn(message);
    this.#warnings.add(message);
  }

  /** Runs a hook of the closing, and goes on if it fails. */
  async attempt(bean: WiredBean, verb: string, hook: () => unknown): Promise<void> {
    try {
      await awaitHook(this, hook());
    } catch (error) {
      this.options.warn(`${bean.label} failed to ${verb}: ${messageOf(error)}`);
    }
  }

  async destroy({ bean, instance }: Creation, hooks: readonly Function[]): Promise<void> {
    for (const hook of hooks) await this.attempt(bean, 'close', () => hook.call(instance));
  }

  /** Names the bean that failed, unless the error already says what is wrong. */
  failure(bean: WiredBean, verb: string, error: unknown): VernalError {
    if (error instanceof VernalError) return error;
    const { environment, explainer } = this;
    const at = thrownAt(error, environment.resources.root);
    const description = environment.mask(`${explainer.describe(bean)} failed to ${verb}: ${messageOf(error)}`);
    const waiting = error instanceof EndlessWait ? [...this.unfinished].filter((each) => each.bean !== bean) : NONE;
    const details = [
      ...(at ? [`Thrown at ${at}`] : []),
      ...waiting.map((each) => `${explainer.describe(each.bean)} is waiting too`),
      ...explainer.chain(bean),
    ];
    return new VernalError({ description, details, action: `Fix the cause in ${bean.label}.` }, { cause: error });
  }

  #ownerOf(bean: WiredBean): Container {
    return bean.depth === this.catalog.depth ? this : this.options.parent!.#ownerOf(bean);
  }

  #begin(bean: WiredBean): Creation {
    const creation = new Creation(bean);
    if (this.options.onTiming) creation.startedAt = performance.now();
    if (bean.scope === 'singleton') this.#singletons[bean.turn] = creation;
    return creation;
  }

  /**
   * Runs a creation until it ends or has to wait. Those of the beans that it needs go on a stack of our own, so that a
   * chain may be of any length. `resume` gives the value of what it last waited for, or throws.
   */
  #advance(first: Creation, isOutside: boolean, resume?: () => unknown): void {
    const wanted = this.#step(first, resume);
    if (!first.hasEnded) this.#follow([first], wanted, isOutside);
  }

  #follow(stack: Creation[], yielded: unknown, isOutside: boolean): void {
    for (let resume: (() => unknown) | undefined; ; yielded = this.#step(stack.at(-1)!, resume)) {
      const creation = stack.at(-1)!;
      const wanted = yielded;
      let awaited: Creation | undefined;
      if (wanted instanceof WiredBean) {
        const isNew = wanted.depth === this.catalog.depth && !this.#singletons[wanted.turn] && !this.isClosed;
        if (wanted.isScoped) resume = () => this.scoped(wanted).proxy;
        else if (isNew && (isOutside || wanted.scope === 'prototype')) {
          stack.push(this.#begin(wanted));
          resume = undefined;
        } else if (this.isClosed || this.#ownerOf(wanted).isClosed) resume = () => this.create(wanted);
        else awaited = this.create(wanted);
      } else if (creation.hasEnded) awaited = stack.pop();
      else if (isThenable(wanted)) {
        this.#suspend(creation, isOutside, awaitHook(creation, wanted));
        awaited = stack.pop();
      } else resume = () => wanted;
      // Whatever needs a creation that waits must wait too.
      for (; awaited && !awaited.hasEnded && stack.length > 0; awaited = stack.pop()) {
        const needed = awaited;
        (stack.at(-1)!.waitsFor ??= new Set()).add(needed);
        this.#suspend(
          stack.at(-1)!,
          isOutside,
          needed.ended.then(() => [needed.value]),
        );
      }
      if (stack.length === 0) return;
      if (awaited) resume = () => awaited.value;
    }
  }

  /** Gives what the next step yields, or else ends the creation. */
  #step(creation: Creation, resume: (() => unknown) | undefined): unknown {
    const { bean } = creation;
    const isSingleton = bean.scope === 'singleton';
    try {
      const steps = creation.steps ?? this.#builder.begin(creation);
      if (steps) {
        const step = (creation.steps = steps).next(resume?.());
        if (!step.done) return step.value;
      }
      creation.end('done', creation.result);
      if (isSingleton) this.options.onTiming?.('bean', bean.label, performance.now() - creation.startedAt!);
    } catch (error) {
      creation.steps?.return(undefined);
      // A scoped bean is made inside the application's own call, which should see its own error.
      creation.end('failed', bean.isScoped ? error : this.failure(bean, 'start', error));
      if (isSingleton) this.#singletons[bean.turn] = undefined;
    }
    if (isSingleton) this.ended.push(creation);
    if (this.unfinished.size > 0) this.unfinished.delete(creation);
    return undefined;
  }

  #suspend(creation: Creation, isOutside: boolean, awaited: Promise<unknown[]>): void {
    const goOn = (resume: () => unknown): void => {
      creation.state = 'running';
      creation.waitsFor = undefined;
      this.#advance(creation, isOutside, resume);
    };
    creation.state = 'waiting';
    this.unfinished.add(creation);
    awaited.then(
      ([value]) => goOn(() => value),
      (error: unknown) =>
        goOn(() => {
          throw error;
        }),
    );
  }

  #now(creation: Creation): unknown {
    if (creation.hasEnded) return creation.value;
    const path = creation.pathTo(({ state }) => state === 'running')?.map(({ bean }) => bean);
    const running = this.#singletons.filter((each) => each?.state === 'running').map((each) => each!.bean);
    if (path) throw new VernalError(this.explainer.cycle([...new Set([...path, ...running])]));
    throw new VernalError({
      description: `${this.explainer.describe(creation.bean)} is not ready: it, or something that it needs, is created asynchronously.`,
      action: 'Inject it as a parameter, or await getBeanAsync(…) or the getAsync() of its provider.',
    });
  }

  #createScoped(bean: WiredBean): ScopedInstance {
    const creation = this.#begin(bean);
    creation.injected = [];
    this.#advance(creation, false);
    const instance = this.#now(creation);
    const hooks = destroyHooks(creation);
    return {
      instance,
      injected: creation.injected,
      destroy: hooks.length > 0 ? () => this.destroy(creation, hooks) : undefined,
    };
  }

  #scopeNamed(name: string): CustomScope {
    const keeper = this.catalog.beans.find(({ declaration }) => declaration.providesScope === name);
    return (
      this.options.scopes.get(name) ??
      (keeper ? (this.get(keeper) as CustomScope) : this.options.parent!.#scopeNamed(name))
    );
  }
}

function closedError(): VernalError {
  return new VernalError({
    description: 'The context is closed.',
    action: 'Ask for beans before close(), or make a new context.',
  });
}
