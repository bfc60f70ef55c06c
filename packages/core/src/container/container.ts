import type { Explainer } from '../plan/explain.js';
import type { Workings } from '../plan/plan.js';
import type { Blueprint } from '../plan/planned-bean.js';
import type { TimingListener } from '../plan/planning.js';
import { thrownAt } from '../problems/locate.js';
import { messageOf, VernalError } from '../problems/problem.js';
import { Builder, type Made, type Source } from './builder.js';
import type { BeanPostProcessor, CustomScope, ScopedInstance } from './extensions.js';
import { destroyHooks } from './hooks.js';
import { Pending } from './pending.js';
import { scopedProxy } from './proxy.js';

// Stands for a singleton while its constructor or method is running. `undefined` stands for one not yet begun.
const BEGUN = Symbol('begun');

interface Frame {
  readonly bean: Blueprint;
  readonly values: unknown[];
  readonly made?: Made;
}

export interface Surroundings {
  readonly context: unknown;
  readonly parent: Container | undefined;
  readonly scopes: ReadonlyMap<string, CustomScope>;
  readonly warn: (message: string) => void;
  readonly onTiming: TimingListener | undefined;
}

/** Holds the instances of one plan, and creates those that are asked for along with what they need. */
export class Container implements Source {
  readonly processors: BeanPostProcessor[] = [];
  /** The singletons made so far, in the order that they were finished. */
  readonly made: Made[] = [];
  isClosed = false;
  /** By turn: a singleton, its `Pending`, or a scoped bean's proxy. */
  readonly #instances: unknown[];
  readonly #isFinished: Uint8Array;
  readonly #lookups = new Map<Blueprint, () => unknown>();
  readonly #builder: Builder;
  readonly #depth: number;

  constructor(
    readonly workings: Workings,
    readonly explainer: Explainer,
    private readonly surroundings: Surroundings,
  ) {
    this.#builder = new Builder(this, workings, explainer);
    this.#depth = workings.catalog.depth;
    this.#instances = workings.catalog.beans.map(() => undefined);
    this.#isFinished = new Uint8Array(this.#instances.length);
  }

  get context(): unknown {
    return this.surroundings.context;
  }

  warn(message: string): void {
    this.surroundings.warn(message);
  }

  /** What to inject for a bean: its instance, its proxy, or a `Pending`. */
  obtain(bean: Blueprint): unknown {
    if (this.isClosed) throw closedError();
    const existing = this.#existing(bean);
    return existing === undefined ? this.#create(bean) : existing;
  }

  /** The instance itself, at once; for a scoped bean, the current one. */
  obtainNow(bean: Blueprint): unknown {
    if (bean.depth !== this.#depth) return this.surroundings.parent!.obtainNow(bean);
    return this.#ready(bean, bean.isScoped && !this.isClosed ? this.#lookupOf(bean)() : this.obtain(bean));
  }

  /** Runs closing hooks one after another, and goes on past one that fails. */
  async destroy({ bean, instance }: Made, hooks: readonly Function[]): Promise<void> {
    for (const hook of hooks) {
      try {
        await hook.call(instance);
      } catch (error) {
        this.surroundings.warn(`${bean.label} failed to close: ${messageOf(error)}`);
      }
    }
  }

  /** Names the bean that failed, unless the error already says what is wrong. */
  failure(bean: Blueprint, verb: string, error: unknown): VernalError {
    if (error instanceof VernalError) return error;
    const { environment } = this.workings.view;
    const at = thrownAt(error, environment.resources.root);
    const description = environment.mask(`${this.explainer.describe(bean)} failed to ${verb}: ${messageOf(error)}`);
    const details = [...(at ? [`Thrown at ${at}`] : []), ...this.explainer.chain(bean)];
    return new VernalError({ description, details, action: `Mend the cause in ${bean.label}.` }, { cause: error });
  }

  get scopeNames(): string[] {
    const provided = this.workings.catalog.beans.flatMap(({ declaration }) => declaration.providesScope ?? []);
    return [...this.surroundings.scopes.keys(), ...provided, ...(this.surroundings.parent?.scopeNames ?? [])];
  }

  #existing(bean: Blueprint): unknown {
    if (bean.depth !== this.#depth) return this.surroundings.parent!.obtain(bean);
    const instance = this.#instances[bean.turn];
    if (instance === BEGUN) throw this.#askedForTooEarly(bean);
    if (instance !== undefined || !bean.isScoped) return instance;
    return (this.#instances[bean.turn] = scopedProxy(bean.type, this.#lookupOf(bean)));
  }

  /** What a bean needs is nearly always there already, and then no stack is called for. */
  #create(bean: Blueprint, made?: Made): unknown {
    return bean.needs.every(this.#isMade)
      ? this.#finish({ bean, values: bean.needs.map(this.#instanceOf), made })
      : this.#run([{ bean, values: [], made }]);
  }

  readonly #isMade = (bean: Blueprint): boolean => bean.depth === this.#depth && this.#isFinished[bean.turn] === 1;

  readonly #instanceOf = (bean: Blueprint): unknown => this.#instances[bean.turn];

  /** Creates the bean at the bottom of the stack. A stack of our own lets a chain be of any length. */
  #run(stack: Frame[]): unknown {
    for (;;) {
      const frame = stack[stack.length - 1]!;
      const need = frame.bean.needs[frame.values.length];
      const result = need === undefined ? this.#finish(stack.pop()!) : this.#existing(need);
      if (stack.length === 0) return result;
      if (result === undefined) stack.push({ bean: need!, values: [] });
      else if (result instanceof Pending) {
        return result.andThen((value) => {
          stack.at(-1)!.values.push(value);
          return this.#run(stack);
        });
      } else stack[stack.length - 1]!.values.push(result);
    }
  }

  #finish({ bean, values, made = { bean, state: 'unmade', instance: undefined } }: Frame): unknown {
    const isSingleton = bean.scope === 'singleton';
    if (isSingleton) {
      // Another request may have made it while this one waited for a dependency.
      if (this.#instances[bean.turn] !== undefined) return this.#existing(bean);
      if (this.isClosed) throw closedError();
      this.#instances[bean.turn] = BEGUN;
    }
    const started = this.surroundings.onTiming && performance.now();
    let result: unknown;
    try {
      result = this.#builder.build(made, values);
    } catch (error) {
      throw this.#failed(made, error);
    }
    if (!(result instanceof Pending)) return this.#finished(made, result, started);
    const pending = new Pending(
      result.promise.then(
        ([instance]) => [this.#finished(made, instance, started)],
        (error: unknown) => Promise.reject(this.#failed(made, error)),
      ),
    );
    if (isSingleton) this.#instances[bean.turn] = pending;
    return pending;
  }

  #finished(made: Made, instance: unknown, started: number | undefined): unknown {
    if (made.bean.scope !== 'singleton') return instance;
    this.#instances[made.bean.turn] = instance;
    this.#isFinished[made.bean.turn] = 1;
    this.made.push(made);
    if (started !== undefined) this.surroundings.onTiming!('bean', made.bean.label, performance.now() - started);
    return instance;
  }

  #failed(made: Made, error: unknown): unknown {
    // A scoped bean is made inside the application's own call, which should see its own error.
    if (made.bean.isScoped) return error;
    if (made.bean.scope === 'singleton') {
      this.#instances[made.bean.turn] = undefined;
      this.made.push(made);
    }
    return this.failure(made.bean, 'start', error);
  }

  /** The singletons whose asynchronous creation is under way. */
  get pending(): Promise<unknown>[] {
    return this.#instances.flatMap((each) => (each instanceof Pending ? [each.promise] : []));
  }

  #lookupOf(bean: Blueprint): () => unknown {
    let lookup = this.#lookups.get(bean);
    if (lookup) return lookup;
    const create = (): ScopedInstance => {
      const made: Made = { bean, state: 'unmade', injected: [] };
      const instance = this.#ready(bean, this.#create(bean, made));
      const hooks = made.state === 'unmade' ? [] : destroyHooks(bean, made.instance, true);
      return {
        instance,
        injected: made.injected!,
        destroy: hooks.length > 0 ? () => this.destroy(made, hooks) : undefined,
      };
    };
    let scope: CustomScope | undefined;
    lookup = () => (scope ??= this.#scopeNamed(bean.scope)).get(bean.name, create).instance;
    this.#lookups.set(bean, lookup);
    return lookup;
  }

  #scopeNamed(name: string): CustomScope {
    const keeper = this.workings.catalog.beans.find(({ declaration }) => declaration.providesScope === name);
    return (
      this.surroundings.scopes.get(name) ??
      (keeper ? (this.obtainNow(keeper) as CustomScope) : this.surroundings.parent!.#scopeNamed(name))
    );
  }

  #ready(bean: Blueprint, result: unknown): unknown {
    if (!(result instanceof Pending)) return result;
    throw new VernalError({
      description: `${this.explainer.describe(bean)} is not ready: it, or something that it needs, is created asynchronously.`,
      action: 'Inject it as a parameter, or await getBeanAsync(…) or the getAsync() of its provider.',
    });
  }

  #askedForTooEarly(bean: Blueprint): VernalError {
    const begun = this.workings.catalog.beans.filter(
      ({ turn }) => this.#instances[turn] === BEGUN && turn !== bean.turn,
    );
    return new VernalError(this.explainer.ring([bean, ...begun]));
  }
}

function closedError(): VernalError {
  return new VernalError({
    description: 'The context is closed.',
    action: 'Ask for beans before close(), or make a new context.',
  });
}
