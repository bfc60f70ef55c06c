import type { Token } from '../tokens/token.js';

/** Stands in for a scoped bean. Each use goes to the current instance itself, so `#private` fields work. */
export function scopedProxy(type: Token | undefined, current: () => any): object {
  const prototype = (typeof type === 'function' ? type.prototype : Object.prototype) as object;
  const methods = new Map<PropertyKey, unknown>([['constructor', prototype.constructor]]);
  for (let holder = prototype; holder !== Object.prototype && holder !== null; holder = Object.getPrototypeOf(holder)) {
    for (const key of Reflect.ownKeys(holder)) {
      if (methods.has(key) || typeof Object.getOwnPropertyDescriptor(holder, key)!.value !== 'function') continue;
      methods.set(key, (...args: unknown[]) => current()[key](...args));
    }
  }
  // Awaiting the proxy, or returning it from an async function, must not count as a use.
  if (!methods.has('then')) methods.set('then', undefined);

  return new Proxy(Object.create(prototype) as object, {
    get(_, key) {
      const method = methods.get(key);
      if (method !== undefined || key === 'then') return method;
      const instance = current();
      const value: unknown = instance[key];
      return typeof value === 'function' && !Object.hasOwn(instance, key) ? value.bind(instance) : value;
    },
    set: (_, key, value) => Reflect.set(current(), key, value),
    has: (_, key) => key in current(),
    deleteProperty: (_, key) => Reflect.deleteProperty(current(), key),
    defineProperty: (_, key, descriptor) => Reflect.defineProperty(current(), key, descriptor),
    ownKeys: () => Reflect.ownKeys(current()),
    getOwnPropertyDescriptor(_, key) {
      const descriptor = Reflect.getOwnPropertyDescriptor(current(), key);
      return descriptor && { ...descriptor, configurable: true };
    },
  });
}
