/** One named cache. A key is any plain data, and is compared by its value. */
export interface Cache {
  /** Gives a copy of the kept value, or else of what `load` gives. Inside a transaction it always loads, and keeps nothing. */
  get<T>(key: unknown, load: () => T | PromiseLike<T>): Promise<T>;
  /** Inside a transaction, this follows the commit. */
  evict(key: unknown): Promise<void>;
  /** Inside a transaction, this follows the commit. */
  clear(): Promise<void>;
}

/** Counts since the start, on this instance. */
export interface CacheStatistics {
  readonly name: string;
  readonly hits: number;
  readonly misses: number;
}

/** The application's caches. */
export abstract class CacheManager {
  abstract getCache(name: string): Cache;

  statistics(): CacheStatistics[] {
    return [];
  }
}

/** The method on whose behalf a cache is read. */
export interface Reader {
  /** Such as `Books#find`. */
  readonly method: string;
  /** The same where the key means nothing to another method, and otherwise empty. */
  readonly owner: string;
  /** Only callers with the same id share a load, so that none waits for the load that it is part of. */
  readonly id: number;
}

/** What the decorators use. A cache of the application's own ignores the reader. */
export interface MethodCache extends Cache {
  get<T>(key: unknown, load: () => T | PromiseLike<T>, reader?: Reader): Promise<T>;
}

export function checkCacheName(name: unknown): void {
  if (typeof name !== 'string' || !/^[\w.:/-]{1,100}$/.test(name))
    throw new TypeError(
      `The name of a cache has up to 100 letters, digits and any of _ . : / -, unlike ${JSON.stringify(name)}.`,
    );
}
