import { ApplicationReadyEvent, ContextClosedEvent } from '../extensions/events.js';
import { ApplicationRunner, type BeanPostProcessor, Lifecycle } from '../extensions/lifecycle.js';
import { NONE } from '../metadata/declaration.js';
import { hardNeeds, reaches, sortBeans } from '../wire/order.js';
import { inOrder, type WiredBean } from '../wire/wired-bean.js';
import type { Container } from './container.js';
import type { Creation } from './creation.js';
import { destroyHooks } from './hooks.js';
import type { Publisher } from './publisher.js';
import { awaitHook } from './waiting.js';

/** The life of a container's singletons: create, start, run, and then stop and close in reverse. */
export class Running {
  /** Once set, the start goes no further than the step that it is in. */
  isStopping = false;
  readonly #started: { bean: WiredBean; lifecycle: Partial<Lifecycle> }[] = [];

  constructor(
    private readonly container: Container,
    private readonly publisher: Publisher,
  ) {}

  async create(): Promise<void> {
    const { container } = this;
    const { processors, creationOrder } = container.plan.wired;
    for (const bean of processors) container.processors.push((await container.getAsync(bean))[0] as BeanPostProcessor);
    for (let at = 0; at < creationOrder.length && !this.isStopping; at++) {
      const bean = creationOrder[at]!;
      if (bean.scope !== 'singleton') continue;
      const creation = container.create(bean, true);
      if (!creation.hasEnded) await creation.ended;
      if (creation.state === 'failed') throw creation.result;
    }
  }

  async start(): Promise<void> {
    const { container } = this;
    if (!this.isStopping)
      await this.publisher.open(container, ({ bean }, call) => this.#naming(bean, 'handle an event', call));
    const beans = container.catalog.index.by('type', Lifecycle);
    if (beans.length > 0) await this.#startLifecycles(beans);
  }

  /** By phase, and within a phase each after those that it depends on. */
  async #startLifecycles(beans: readonly WiredBean[]): Promise<void> {
    const { container } = this;
    // One object may be several beans.
    const lifecycles = new Map<Partial<Lifecycle>, WiredBean>();
    for (const bean of new Set([
      ...container.plan.wired.creationOrder.filter(
        ({ scope, types }) => scope === 'singleton' && types.includes(Lifecycle),
      ),
      ...beans,
    ])) {
      if (this.isStopping) return;
      const lifecycle = (await container.getAsync(bean))[0] as Lifecycle;
      if (!lifecycles.has(lifecycle)) lifecycles.set(lifecycle, bean);
    }
    for (const [lifecycle, bean] of [...lifecycles].sort(([a], [b]) => (a.phase ?? 0) - (b.phase ?? 0))) {
      if (this.isStopping) return;
      if (has(bean, lifecycle, 'start')) await this.#naming(bean, 'start', () => lifecycle.start!());
      this.#started.push({ bean, lifecycle });
    }
  }

  async run(args: readonly string[]): Promise<void> {
    const { container, publisher } = this;
    const done = new Set<unknown>();
    for (const bean of inOrder(container.catalog.index.by('type', ApplicationRunner))) {
      if (this.isStopping) return;
      const runner = (await container.getAsync(bean))[0] as ApplicationRunner;
      if (!done.has(runner) && has(bean, runner, 'run')) await this.#naming(bean, 'run', () => runner.run(args), false);
      done.add(runner);
    }
    const ready = new ApplicationReadyEvent();
    for (const listener of publisher.listenersOf(ready))
      if (!this.isStopping)
        await this.#naming(listener.bean, 'handle ApplicationReadyEvent', () => publisher.call(listener, ready), false);
  }

  async close(): Promise<void> {
    const { container, publisher } = this;
    const event = new ContextClosedEvent();
    for (const listener of publisher.listenersOf(event))
      await container.attempt(listener.bean, 'handle ContextClosedEvent', () => publisher.call(listener, event));
    for (const { bean, lifecycle } of this.#started.toReversed())
      if (has(bean, lifecycle, 'stop')) await container.attempt(bean, 'stop', () => lifecycle.stop!());
    // A closing hook may itself bring a lazy bean to life.
    const closed = new Set<unknown>();
    do {
      await Promise.all(
        [...container.unfinished].filter(({ bean }) => bean.scope === 'singleton').map(({ ended }) => ended),
      );
      for (const creation of this.#consumersFirst()) {
        const hooks = closed.has(creation.instance) ? NONE : destroyHooks(creation);
        if (hooks.length === 0) continue;
        closed.add(creation.instance);
        await container.destroy(creation, hooks);
      }
    } while (container.ended.length > 0);
    container.isClosed = true;
  }

  /** The reverse of creation, except that a bean which is made after its consumer still outlives it. */
  #consumersFirst(): Creation[] {
    const creations = this.container.ended.splice(0);
    const edgesOf = (bean: WiredBean): WiredBean[] => [
      ...hardNeeds(bean),
      ...[...bean.wiring.provided, ...(bean.wiring.scoped ?? NONE)].filter((later) => !reaches(later, bean)),
    ];
    const { sorted } = sortBeans(
      creations.map(({ bean }) => bean),
      this.container.catalog.beans.length,
      edgesOf,
    );
    const positions = new Map(sorted.map((bean, position) => [bean, position]));
    return creations.sort((a, b) => positions.get(b.bean)! - positions.get(a.bean)!);
  }

  /** `holdsUpClose`: closing waits for this work, so the work cannot wait for the closing. */
  async #naming(bean: WiredBean, verb: string, work: () => unknown, holdsUpClose = true): Promise<void> {
    try {
      await (holdsUpClose ? awaitHook(this.container, work()) : work());
    } catch (error) {
      throw this.container.failure(bean, verb, error);
    }
  }
}

/** A stand-in needs only the methods that its test uses. */
function has(bean: WiredBean, instance: object, method: string): boolean {
  return !bean.isReplacement || typeof Reflect.get(Object(instance), method) === 'function';
}
