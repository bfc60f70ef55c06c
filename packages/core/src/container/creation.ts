import type { Environment } from '../config/environment.js';
import type { Explainer } from '../explain/explainer.js';
import type { BeanPostProcessor } from '../extensions/lifecycle.js';
import { NONE } from '../metadata/declaration.js';
import type { Catalog } from '../wire/catalog.js';
import type { WiredBean } from '../wire/wired-bean.js';
import type { ScopedBean } from './scoped.js';

/** They yield a bean that they need, or a result to await, and are resumed with its value. */
export type Steps<T = void> = Generator<unknown, T, any>;

/** The making of one instance. It stays synchronous until a step has to wait. */
export class Creation {
  declare readonly bean: WiredBean;
  /** `running`: its code is on the call stack. */
  declare state: 'running' | 'waiting' | 'done' | 'failed';
  declare progress: 'unmade' | 'made' | 'initialised';
  /** As it was made, before any post-processor replaced it. */
  declare instance: unknown;
  /** The bean, or the error. */
  declare result: unknown;
  /** What was given to it. Only a scope asks. */
  declare injected?: unknown[];
  /** What is left to do, once something may have to wait. */
  declare steps?: Steps;
  /** The creations that it cannot finish before. */
  declare waitsFor?: Set<Creation>;
  declare startedAt?: number;
  declare private waiters?: (() => void)[];

  constructor(bean: WiredBean) {
    this.bean = bean;
    this.state = 'running';
    this.progress = 'unmade';
    this.instance = this.result = undefined;
  }

  /** Never rejects, and carries no value, since a bean may itself have a `then`. */
  get ended(): Promise<void> {
    return new Promise((resolve) => (this.hasEnded ? resolve() : (this.waiters ??= []).push(resolve)));
  }

  get hasEnded(): boolean {
    return this.state === 'done' || this.state === 'failed';
  }

  /** The bean, once the creation has ended. */
  get value(): unknown {
    if (this.state === 'failed') throw this.result;
    return this.result;
  }

  end(state: 'done' | 'failed', result: unknown): void {
    this.state = state;
    this.result = result;
    if (this.steps) this.steps = this.waitsFor = undefined;
    if (this.waiters) for (const resolve of this.waiters) resolve();
  }

  /** The creations from this one to the first that it waits for, at any remove, and that passes the test. */
  pathTo(test: (creation: Creation) => boolean): Creation[] | undefined {
    const cameFrom = new Map<Creation, Creation | undefined>([[this, undefined]]);
    for (const each of cameFrom.keys()) {
      if (test(each)) {
        const path = [];
        for (let at: Creation | undefined = each; at; at = cameFrom.get(at)) path.push(at);
        return path.reverse();
      }
      for (const next of each.waitsFor ?? NONE) if (!cameFrom.has(next)) cameFrom.set(next, each);
    }
    return undefined;
  }
}

/** What the parts of a container ask of it. */
export interface BeanSource {
  readonly catalog: Catalog;
  readonly explainer: Explainer;
  readonly environment: Environment;
  readonly processors: readonly BeanPostProcessor[];
  /** What to inject for a bean, if that exists already: a singleton, or the proxy of a scoped bean. */
  existing(bean: WiredBean): unknown;
  /** The instance itself; for a scoped bean, the current one. */
  get(bean: WiredBean): unknown;
  /** The same in a list of one, once it is ready. */
  getAsync(bean: WiredBean): Promise<[unknown]>;
  scoped(bean: WiredBean): ScopedBean;
  warnOnce(message: string): void;
}
