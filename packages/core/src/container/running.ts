import { hardNeeds, reaches, sortBeans } from '../plan/order.js';
import { type Blueprint, inOrder } from '../plan/planned-bean.js';
import { messageOf } from '../problems/problem.js';
import type { Container } from './container.js';
import { ApplicationRunner, type BeanPostProcessor, Lifecycle } from './extensions.js';
import { destroyHooks } from './hooks.js';
import { boxed, Pending } from './pending.js';

/** The life of a container's singletons: create, start, run, and then stop and close in reverse. */
export class Running {
  /** Once set, the start goes no further than the step that it is in. */
  isStopping = false;
  readonly #started: { bean: Blueprint; lifecycle: Lifecycle }[] = [];

  constructor(
    private readonly container: Container,
    private readonly warn: (message: string) => void,
  ) {}

  async create(): Promise<void> {
    const { container } = this;
    for (const bean of container.workings.processors) {
      container.processors.push((await boxed(container.obtain(bean)))[0] as BeanPostProcessor);
    }
    for (const bean of container.workings.creationOrder) {
      if (this.isStopping) return;
      const result = container.obtain(bean);
      if (result instanceof Pending) await result.promise;
    }
  }

  /** By phase, and within a phase each after those that it depends on. */
  async start(): Promise<void> {
    const { catalog, creationOrder } = this.container.workings;
    const beans = catalog.index.by('type', Lifecycle);
    if (beans.length === 0) return;
    const lifecycles: { bean: Blueprint; lifecycle: Lifecycle }[] = [];
    for (const bean of new Set([...creationOrder.filter(({ types }) => types.includes(Lifecycle)), ...beans])) {
      if (!this.isStopping)
        lifecycles.push({ bean, lifecycle: (await boxed(this.container.obtain(bean)))[0] as Lifecycle });
    }
    for (const each of lifecycles.sort((a, b) => (a.lifecycle.phase ?? 0) - (b.lifecycle.phase ?? 0))) {
      if (this.isStopping) return;
      await this.#naming(each.bean, 'start', () => each.lifecycle.start());
      this.#started.push(each);
    }
  }

  async run(args: readonly string[]): Promise<void> {
    for (const bean of inOrder(this.container.workings.catalog.index.by('type', ApplicationRunner))) {
      if (this.isStopping) return;
      const [runner] = await boxed(this.container.obtain(bean));
      await this.#naming(bean, 'run', () => (runner as ApplicationRunner).run(args));
    }
  }

  async close(): Promise<void> {
    const { container } = this;
    for (const { bean, lifecycle } of this.#started.toReversed()) {
      try {
        await lifecycle.stop();
      } catch (error) {
        this.warn(`${bean.label} failed to stop: ${messageOf(error)}`);
      }
    }
    // A closing hook may itself bring a lazy bean to life.
    const closed = new Set<unknown>();
    do {
      await Promise.allSettled(container.pending);
      for (const made of this.#consumersFirst()) {
        if (made.state === 'unmade' || closed.has(made.instance)) continue;
        const hooks = destroyHooks(made.bean, made.instance, made.state === 'initialised');
        if (hooks.length === 0) continue;
        closed.add(made.instance);
        await container.destroy(made, hooks);
      }
    } while (container.made.length > 0);
    container.isClosed = true;
  }

  /** The reverse of creation, except that a bean made later through a provider still outlives its consumer. */
  #consumersFirst(): Container['made'] {
    const made = this.container.made.splice(0);
    if (made.every(({ bean }) => bean.provided === undefined)) return made.reverse();
    const edgesOf = (bean: Blueprint): Blueprint[] => [
      ...hardNeeds(bean),
      ...(bean.provided ?? []).filter((later) => !reaches(later, bean)),
    ];
    const { sorted } = sortBeans(
      made.map(({ bean }) => bean),
      this.container.workings.catalog.beans.length,
      edgesOf,
    );
    const positions = new Map(sorted.map((bean, position) => [bean, position]));
    return made.sort((a, b) => positions.get(b.bean)! - positions.get(a.bean)!);
  }

  async #naming(bean: Blueprint, verb: string, work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      throw this.container.failure(bean, verb, error);
    }
  }
}
