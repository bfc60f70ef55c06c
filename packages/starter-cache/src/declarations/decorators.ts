import {
  type Decorator,
  defineAnnotation,
  intercept,
  type Interceptor,
  InterceptorOrder,
  type Invocation,
} from '@vernal/core';
import { keyOfArguments, settledKey } from '../entries/keys.js';
import { CacheManager, checkCacheName, type MethodCache, type Reader } from './cache.js';

/** The options of `@Cacheable`. */
export interface CacheableOptions {
  /** Gets the method's arguments. Without it, they are the key. */
  readonly key?: (...args: any[]) => unknown;
}

/** The options of `@CacheEvict`. */
export interface CacheEvictOptions extends CacheableOptions {
  /** Clears the whole cache. */
  readonly all?: boolean;
}

/** Keeps what a method's promise gives, and gives each later caller a copy. */
export const Cacheable: (cache: string, options?: CacheableOptions) => Decorator = defineAnnotation(
  'Cacheable',
  { on: ['method'] },
  (cache: string, options: CacheableOptions = {}) => {
    checkOptions('Cacheable', cache, options, ['key']);
    const readers = new WeakMap<object, Reader>();
    const around: Interceptor<CacheManager> = (manager, proceed, call) => {
      let reader = readers.get(call.target);
      if (!reader) readers.set(call.target, (reader = readerOf(call, options)));
      const { method } = reader;
      const load = (): PromiseLike<unknown> => {
        const result = proceed();
        if (isThenable(result)) return result;
        // Its caller has been given a promise, and does not expect one. A rejection that nobody handles would end the process.
        const error = new TypeError(`${method} is @Cacheable, but has returned no promise. Make it async.`);
        process.emitWarning(error);
        queueMicrotask(() => void answer.catch(() => undefined));
        throw error;
      };
      let key: unknown;
      try {
        key = keyFor(call, options);
      } catch (error) {
        return Promise.reject(error);
      }
      const answer = (manager.getCache(cache) as MethodCache).get(key, load, reader);
      return answer;
    };
    return {
      attributes: { cache, ...options },
      decorators: [intercept('Cacheable', CacheManager, around, { order: InterceptorOrder.CACHE })],
    };
  },
);

/** Removes an entry, or all, once a method has succeeded and the transaction around it, if any, has committed. */
export const CacheEvict: (cache: string, options?: CacheEvictOptions) => Decorator = defineAnnotation(
  'CacheEvict',
  { on: ['method'] },
  (cache: string, options: CacheEvictOptions = {}) => {
    checkOptions('CacheEvict', cache, options, ['key', 'all']);
    if (options.all && options.key) throw new TypeError('@CacheEvict() takes key or all, not both.');
    const around: Interceptor<CacheManager> = (manager, proceed, call) => {
      let key: unknown;
      try {
        // Before the method, which may change its arguments, and must not write what cannot be evicted.
        if (!options.all) key = settledKey(keyFor(call, options), nameOf(call));
      } catch (error) {
        if (call.isAsync) return Promise.reject(error);
        throw error;
      }
      const evict = (): Promise<void> =>
        options.all ? manager.getCache(cache).clear() : manager.getCache(cache).evict(key);
      const result = proceed();
      if (isThenable(result)) return Promise.resolve(result).then((outcome) => evict().then(() => outcome));
      void evict();
      return result;
    };
    return {
      attributes: { cache, ...options },
      decorators: [intercept('CacheEvict', CacheManager, around, { order: InterceptorOrder.CACHE - 1 })],
    };
  },
);

let lastReader = 0;

/** Two classes that inherit a method, as from a base repository, mean different things by one key. */
function readerOf(call: Invocation, { key }: CacheableOptions): Reader {
  const isShared = key && call.metadata.declaringClass?.name === call.target.constructor.name;
  return { method: nameOf(call), owner: isShared ? '' : nameOf(call), id: ++lastReader };
}

const nameOf = ({ target, method }: Invocation): string => `${target.constructor.name}#${String(method)}`;

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

function keyFor(call: Invocation, { key }: CacheableOptions): unknown {
  const { args } = call;
  if (!key) return args.length < 2 ? args[0] : keyOfArguments(args);
  const made = key(...args);
  // All calls would share one entry.
  if (made === undefined)
    throw new TypeError(`The key function of ${nameOf(call)} has returned undefined. It gets the method's arguments.`);
  return made;
}

function checkOptions(decorator: string, cache: string, options: CacheEvictOptions, known: readonly string[]): void {
  checkCacheName(cache);
  if (typeof options !== 'object' || options === null)
    throw new TypeError(`@${decorator}() takes the name of one cache, and then options such as { key: (id) => id }.`);
  const stray = Object.keys(options).find((key) => !known.includes(key));
  if (stray)
    throw new TypeError(
      `@${decorator}() has the unknown option ${stray}. Use ${known.join(' or ')}. Limits are set under vernal.cache.caches.`,
    );
  if (options.key !== undefined && typeof options.key !== 'function')
    throw new TypeError(
      `The key of @${decorator}() is a function of the method's arguments, such as (book) => book.id.`,
    );
}
