import { NONE } from '../metadata/declaration.js';
import { isThenable } from '../problems/endless.js';
import { isTelling } from '../tokens/token.js';
import { WiredBean } from '../wire/wired-bean.js';
import { type BeanCalls, beanMethodOf } from './bean-calls.js';
import type { BeanSource, Creation, Steps } from './creation.js';
import type { Initializer } from './initializer.js';
import { supply } from './supply.js';

/**
 * Makes one bean: obtains what it needs, calls its constructor or method, and hands it to the initializer. Each part
 * runs at once, and gives steps only if something is left that may have to wait.
 */
export class Builder {
  /** A bean method may return another bean, which must not be initialised or closed a second time. */
  readonly #singletons = new Set<unknown>();
  /** Those that have yet to go into the set. Hashing an object is slow, and only a bean method asks. */
  readonly #latest: unknown[] = [];

  constructor(
    private readonly source: BeanSource,
    private readonly calls: BeanCalls,
    private readonly initializer: Initializer,
  ) {}

  begin(creation: Creation): Steps | undefined {
    const { needs } = creation.bean.wiring;
    const values = new Array<unknown>(needs.length);
    for (let slot = 0; slot < needs.length; slot++)
      if ((values[slot] = this.source.existing(needs[slot]!)) === undefined)
        return this.#obtain(creation, values, slot);
    return this.#make(creation, values);
  }

  *#obtain(creation: Creation, values: unknown[], from: number): Steps {
    const { needs } = creation.bean.wiring;
    for (let slot = from; slot < needs.length; slot++) values[slot] = yield needs[slot];
    yield* this.#make(creation, values) ?? NONE;
  }

  /** The arguments before `from` are worked out already. */
  #make(creation: Creation, values: unknown[], args?: unknown[], from = 0): Steps | undefined {
    const { candidate, wiring } = creation.bean;
    args ??= new Array(wiring.args.length);
    for (let index = from; index < args.length; index++) {
      const injection = wiring.args[index]!;
      const arg = (args[index] =
        typeof injection === 'number' ? values[injection] : supply(injection, values, this.source));
      if (typeof injection !== 'number' && arg instanceof WiredBean)
        return this.#makeAfter(arg, creation, values, args, index);
    }
    creation.injected?.push(...args);
    const { recipe } = candidate;
    if (recipe.kind === 'instance') return void (creation.result = recipe.instance);
    if (recipe.kind !== 'class') return this.#produce(creation, values, args);
    return this.#adopt(creation, Reflect.construct(candidate.type as Function, args), values);
  }

  *#makeAfter(lazy: WiredBean, creation: Creation, values: unknown[], args: unknown[], from: number): Steps {
    yield lazy;
    yield* this.#make(creation, values, args, from) ?? NONE;
  }

  *#produce(creation: Creation, values: unknown[], args: unknown[]): Steps {
    const result = (creation.result = yield* this.#call(creation.bean, args, values));
    for (const each of this.#latest.splice(0)) this.#singletons.add(each);
    const isOtherBean = Object(result) === result && (this.#singletons.has(result) || values.includes(result));
    if (!isOtherBean) yield* this.#adopt(creation, result, values) ?? NONE;
  }

  #adopt(creation: Creation, instance: unknown, values: unknown[]): Steps | undefined {
    if (creation.bean.scope === 'singleton') this.#latest.push(instance);
    creation.instance = creation.result = instance;
    return this.initializer.begin(creation, values);
  }

  *#call({ candidate, type }: WiredBean, args: unknown[], values: unknown[]): Steps<unknown> {
    const { recipe } = candidate;
    const undo =
      recipe.kind === 'method' && recipe.member.isStatic ? this.calls.redirectStatics(recipe.owner) : undefined;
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
        this.calls.promising.add(candidate);
        result = yield result;
      }
      if (result === undefined)
        throw new TypeError('it returned undefined. Return the bean, or put a condition on the method.');
      return result;
    } finally {
      undo?.();
    }
  }
}
