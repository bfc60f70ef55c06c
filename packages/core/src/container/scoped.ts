import type { Explainer } from '../explain/explainer.js';
import { emittedFor } from '../metadata/inheritance.js';
import { VernalError } from '../problems/problem.js';
import type { Class } from '../tokens/token.js';
import type { WiredBean } from '../wire/wired-bean.js';

type Shape = 'object' | 'list' | 'function';

/** A bean of a custom scope. Its consumers outlive its instances, so they get a proxy that finds the current one. */
export class ScopedBean {
  readonly proxies: Readonly<Record<Shape, object>>;
  /** The one to inject, as far as the bean's type tells. */
  readonly proxy: object;
  readonly #isShapeKnown: boolean;

  constructor(
    private readonly bean: WiredBean,
    readonly current: () => any,
    private readonly explainer: Explainer,
  ) {
    const { type, candidate } = bean;
    const stated = [type, candidate.member && emittedFor('design:returntype', candidate.member)];
    const prototype = (stated.find((each) => typeof each === 'function') ?? Object).prototype as object;
    const isA = (base: Class): boolean => prototype === base.prototype || prototype instanceof base;
    const instance = (): object => this.#object(current());
    this.proxies = {
      object: proxyOf(Object.create(prototype), prototype, instance),
      list: proxyOf([], Object.prototype, instance),
      function: proxyOf(() => undefined, Object.prototype, instance),
    };
    this.proxy = this.proxies[isA(Array) ? 'list' : isA(Function) ? 'function' : 'object'];
    this.#isShapeKnown = candidate.recipe.kind === 'class';
  }

  /**
   * No proxy can be falsy, or become a list or a function later. So where only the instance tells what the bean is, a
   * field that holds the proxy looks at the instance whenever it is read.
   */
  watchFieldsOf(consumer: object): void {
    if (this.#isShapeKnown) return;
    for (const [key, { value, configurable, enumerable }] of Object.entries(
      Object.getOwnPropertyDescriptors(consumer),
    )) {
      if (value !== this.proxy || !configurable) continue;
      const set = (other: unknown): unknown => Object.defineProperty(consumer, key, { value: other, writable: true });
      Object.defineProperty(consumer, key, { get: () => this.#fitting(), set, enumerable });
    }
  }

  #fitting(): object {
    let instance: unknown;
    try {
      instance = this.current();
    } catch {
      // Outside its scope the field may be read. Using the proxy gives the error.
      return this.proxy;
    }
    this.#object(instance);
    return this.proxies[Array.isArray(instance) ? 'list' : typeof instance === 'function' ? 'function' : 'object'];
  }

  #object(instance: unknown): object {
    if (Object(instance) === instance) return instance as object;
    throw new VernalError({
      description: `${this.explainer.describe(this.bean)} has the scope ${this.bean.scope} and is ${instance === null ? 'null' : `a ${typeof instance}`}, so no proxy can stand for it.`,
      action: 'Inject it as provider(…), and call get() for each use.',
    });
  }
}

/** Each use goes to the current instance itself, so `#private` fields work. */
function proxyOf(shape: object, prototype: object, current: () => any): object {
  // A method that is taken from the proxy, as a callback is, belongs to no one instance.
  const methods = new Map<PropertyKey, unknown>(
    prototype === Object.prototype ? [] : [['constructor', prototype.constructor]],
  );
  for (let holder = prototype; holder !== Object.prototype && holder !== null; holder = Object.getPrototypeOf(holder)) {
    for (const key of Reflect.ownKeys(holder)) {
      if (methods.has(key) || typeof Object.getOwnPropertyDescriptor(holder, key)!.value !== 'function') continue;
      methods.set(key, (...args: unknown[]) => current()[key](...args));
    }
  }
  return new Proxy(shape, {
    get(_, key) {
      const method = methods.get(key);
      // Awaiting the proxy, or returning it from an async function, must not count as a use.
      if (method !== undefined || key === 'then') return method;
      if (key === 'constructor') return shape.constructor;
      const instance = current();
      const value: unknown = instance[key];
      if (key === 'toJSON' && value === undefined && Array.isArray(instance)) return () => instance;
      return typeof value === 'function' && !Object.hasOwn(instance, key) ? value.bind(instance) : value;
    },
    apply: (_, self, args) => Reflect.apply(current(), self, args),
    set: (_, key, value) => Reflect.set(current(), key, value),
    has: (_, key) => key in current(),
    deleteProperty: (_, key) => Reflect.deleteProperty(current(), key),
    defineProperty: (_, key, descriptor) => Reflect.defineProperty(current(), key, descriptor),
    ownKeys: () => Reflect.ownKeys(current()),
    getOwnPropertyDescriptor(_, key) {
      const descriptor = Reflect.getOwnPropertyDescriptor(current(), key);
      const isListLength = key === 'length' && Array.isArray(shape);
      return descriptor && { ...descriptor, ...(isListLength ? { writable: true } : { configurable: true }) };
    },
  });
}
